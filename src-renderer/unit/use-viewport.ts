import { useElementSize, useEventListener, useMergedRef } from '@mantine/hooks';
import { useState, type PointerEvent } from 'react';

/** In the picture's pixels. */
export interface View {
  x: number;
  y: number;
  /** What is visible at least; the window's shape may show more along one axis. */
  width: number;
  height: number;
}

/** The inspector's own moves, relative to the starting view, so that they carry over to the next pattern. */
const UNMOVED = { right: 0, down: 0, zoom: 1 };
const CLOSEST_VIEW_PX = 24;
const ZOOM_PER_WHEEL_PIXEL = 1.002;

/** Pans and zooms an SVG by pointer and wheel, from `start`. A new `subject` goes back to the start. */
export function useViewport(start: View, pictureWidthPx: number, subject: unknown) {
  const { ref: sizeRef, width: boxWidth, height: boxHeight } = useElementSize();
  const [moves, setMoves] = useState({ subject, ...UNMOVED });
  if (moves.subject !== subject) setMoves({ subject, ...UNMOVED });

  const [width, height] = [start.width / moves.zoom, start.height / moves.zoom];
  const [x, y] = [start.x + moves.right * start.width, start.y + moves.down * start.width];
  /** Picture pixels in one of the screen's. */
  const scale = boxWidth > 0 ? Math.max(width / boxWidth, height / boxHeight) : 1;

  /** Zooms about a point, given in screen pixels from the centre. */
  function zoomBy(factor: number, aboutX = 0, aboutY = 0) {
    const zoom = Math.max(start.width / pictureWidthPx, Math.min(start.width / CLOSEST_VIEW_PX, moves.zoom * factor));
    const shift = ((1 - moves.zoom / zoom) * scale) / start.width;
    setMoves({ subject, zoom, right: moves.right + aboutX * shift, down: moves.down + aboutY * shift });
  }

  // React's own wheel handlers are passive, and could not keep the page from scrolling.
  const wheelRef = useEventListener('wheel', (event) => {
    event.preventDefault();
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const [aboutX, aboutY] = [event.clientX - box.x - box.width / 2, event.clientY - box.y - box.height / 2];
    zoomBy(ZOOM_PER_WHEEL_PIXEL ** -event.deltaY, aboutX, aboutY);
  });

  function onPointerMove({ buttons, movementX, movementY }: PointerEvent) {
    if (buttons !== 1) return;
    const step = scale / start.width;
    setMoves((last) => ({ ...last, right: last.right - movementX * step, down: last.down - movementY * step }));
  }

  return {
    scale,
    viewBox: [x - width / 2, y - height / 2, width, height].join(' '),
    surface: { ref: useMergedRef(sizeRef, wheelRef), onPointerMove },
    zoomBy,
    reset: () => setMoves({ subject, ...UNMOVED }),
  };
}
