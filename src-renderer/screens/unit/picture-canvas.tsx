import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { imageUrl } from '../../api/api.ts';
import { useWords } from '../../i18n/language.ts';
import type { PictureWindow } from './placing.ts';
import { levelsOf, stretchContrast, type Levels } from './stretch.ts';

/** From here on the camera's pixels are shown as squares, so that smoothing cannot pass for detail. */
const BLOCKY_SCALE = 1 / 8;

const GONE = 410;

/** Null for a picture that retention has dropped. */
async function loadPicture(hash: string): Promise<HTMLImageElement | null> {
  const picture = Object.assign(new Image(), { src: imageUrl(hash) });
  try {
    await new Promise((resolve, reject) => Object.assign(picture, { onload: resolve, onerror: reject }));
    return picture;
  } catch (error) {
    if ((await fetch(imageUrl(hash))).status === GONE) return null;
    throw error;
  }
}

/** A limit sample is stretched by the unit's levels, since its own would make the two incomparable. */
export interface SharedLevels {
  givenLevels?: Levels;
  onLevels?: (levels: Levels) => void;
}

interface PictureCanvasProps extends SharedLevels {
  hash: string;
  shown: PictureWindow;
  stretched: boolean;
}

export function PictureCanvas({ hash, shown, stretched, givenLevels, onLevels }: PictureCanvasProps) {
  const { t } = useWords();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [levels, setLevels] = useState<Levels>();
  const { data: picture, isError } = useQuery({
    queryKey: ['picture', hash],
    queryFn: () => loadPicture(hash),
    staleTime: Infinity,
    gcTime: 10_000,
  });
  const { left, top, width, height, scale } = shown;
  useEffect(() => {
    const request = requestAnimationFrame(() => {
      const context = canvas.current?.getContext('2d', { willReadFrequently: true });
      if (!context) return;
      const zoom = devicePixelRatio / scale;
      const size = { width: Math.ceil(width * zoom), height: Math.ceil(height * zoom) };
      Object.assign(context.canvas, size).dataset.drawn = picture ? hash : '';
      if (!picture) return;
      context.imageSmoothingEnabled = scale > BLOCKY_SCALE;
      context.imageSmoothingQuality = 'medium';
      // A frame's map puts (0, 0) at the centre of the first pixel.
      context.setTransform(zoom, 0, 0, zoom, -(left + 0.5) * zoom, -(top + 0.5) * zoom);
      context.drawImage(picture, 0, 0);
      if (!stretched) return;
      const pixels = context.getImageData(0, 0, size.width, size.height);
      const range = givenLevels ?? levelsOf(pixels.data);
      stretchContrast(pixels.data, range);
      setLevels(range);
      onLevels?.(range);
      context.putImageData(pixels, 0, 0);
    });
    return () => cancelAnimationFrame(request);
  }, [picture, hash, left, top, width, height, scale, stretched, givenLevels, onLevels]);
  return (
    <>
      <canvas ref={canvas} />
      {stretched && levels && <span className="pane-note pane-levels">{t('viewer.levels', { ...levels })}</span>}
      {picture === null && <span className="pane-note pane-failure">{t('viewer.dropped')}</span>}
      {isError && (
        <span role="alert" className="pane-note pane-failure">
          {t('viewer.broken')}
        </span>
      )}
    </>
  );
}
