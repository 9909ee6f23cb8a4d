import { createRequire } from 'node:module';
import sharp from 'sharp';
import { toPixel, type FrameMap } from '../../../src-shared/panel/frame-map.ts';
import type { RectMm } from '../../../src-shared/panel/geometry.ts';
import type { Frame } from './frame/decode.ts';
import { mmPerPixel } from './locate/fit-map.ts';
import { clamp } from './math/statistics.ts';

interface Mat {
  data: Uint8Array;
  data32F: Float32Array;
  delete(): void;
}

/** The little of OpenCV that is used here; the package's own types do not compile strictly. */
interface OpenCv extends Record<'CV_8UC1' | 'CV_8UC3' | 'CV_32FC1' | 'INTER_CUBIC', number> {
  Mat: new (rows: number, columns: number, type: number) => Mat;
  remap(from: Mat, to: Mat, mapX: Mat, mapY: Mat, interpolation: number): void;
}

let loaded: OpenCv | undefined;

/** Loading takes 0.15 s, a large part of a unit's analysis, so only evidence crops pay for it. */
function openCv(): OpenCv {
  loaded ??= (createRequire(import.meta.url)('opencv-wasm') as { cv: OpenCv }).cv;
  return loaded;
}

const LARGEST_SIDE_PX = 4096;

/** An upright, true-to-scale JPEG of an area of the glass. */
export async function cropGlass(frame: Frame, map: FrameMap, area: RectMm, widthPx: number): Promise<Uint8Array> {
  // Sampling no coarser than the picture, and shrinking afterwards, keeps the dots from aliasing.
  const width = Math.round(clamp(area.widthMm / mmPerPixel(map), widthPx, LARGEST_SIDE_PX));
  const height = Math.round(clamp((width * area.heightMm) / area.widthMm, 1, LARGEST_SIDE_PX));
  const cv = openCv();
  const type = frame.channels === 1 ? cv.CV_8UC1 : cv.CV_8UC3;
  const mats = [
    new cv.Mat(frame.height, frame.width, type),
    ...[type, cv.CV_32FC1, cv.CV_32FC1].map((kind) => new cv.Mat(height, width, kind)),
  ];
  const [source, crop, mapX, mapY] = mats as [Mat, Mat, Mat, Mat];
  let pixels: Uint8Array;
  try {
    source.data.set(frame.data);
    const [xs, ys] = [mapX.data32F, mapY.data32F];
    for (let at = 0; at < width * height; at++) {
      const { x, y } = toPixel(
        map,
        area.xMm + (((at % width) + 0.5) * area.widthMm) / width,
        area.yMm + ((Math.floor(at / width) + 0.5) * area.heightMm) / height,
      );
      xs[at] = x;
      ys[at] = y;
    }
    cv.remap(source, crop, mapX, mapY, cv.INTER_CUBIC);
    pixels = crop.data.slice();
  } finally {
    for (const mat of mats) mat.delete();
  }
  const raw = { width, height, channels: frame.channels === 1 ? 1 : 3 } as const;
  return sharp(pixels, { raw }).resize(Math.round(widthPx)).toColourspace('srgb').jpeg({ quality: 85 }).toBuffer();
}
