import { useEventListener } from '@mantine/hooks';
import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import type { Measurement } from './overlays.tsx';
import type { PictureWindow, Spot } from './placing.ts';
import { ZOOM_STEP, type Viewport } from './use-viewport.ts';

const ZOOM_PER_WHEEL_PIXEL = 1.002;
const KEY_STEP_PX = 40;
const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export type Tool = 'move' | 'measure' | 'place';

export interface Hand {
  tool: Tool;
  line?: Measurement;
  onMeasure: (line: Measurement) => void;
  onPlace: (spot: Spot) => void;
}

/** Pointer, wheel and keys on one picture. Enter does at the middle of the view what the pointer does where it is. */
export function useGestures(shown: PictureWindow, viewport: Viewport, { tool, line, onMeasure, onPlace }: Hand) {
  const last = useRef<{ x: number; y: number }>(undefined);
  const under = ({ currentTarget, clientX, clientY }: Pick<MouseEvent, 'currentTarget' | 'clientX' | 'clientY'>) => {
    const { x, y } = (currentTarget as Element).getBoundingClientRect();
    return shown.spotAt(clientX - x, clientY - y);
  };
  const panBy = (x: number, y: number) =>
    viewport.centreOn(shown.spotAt(shown.width / shown.scale / 2 + x, shown.height / shown.scale / 2 + y));

  // React's own wheel handlers are passive, and could not keep the page from scrolling.
  const ref = useEventListener('wheel', (event) => {
    event.preventDefault();
    viewport.zoomBy(ZOOM_PER_WHEEL_PIXEL ** -event.deltaY, under(event));
  });

  function onPointerDown(event: PointerEvent) {
    last.current = { x: event.clientX, y: event.clientY };
    if (tool === 'measure') onMeasure([under(event), under(event)]);
  }

  function onPointerMove(event: PointerEvent) {
    if (event.buttons !== 1) last.current = undefined;
    if (!last.current) return;
    if (tool === 'measure' && line) onMeasure([line[0], under(event)]);
    else panBy(last.current.x - event.clientX, last.current.y - event.clientY);
    last.current = { x: event.clientX, y: event.clientY };
  }

  function onKeyDown(event: KeyboardEvent) {
    const { xMm, yMm } = viewport.view;
    const [arrow, middle, stepPx] = [ARROWS[event.key], { xMm, yMm }, event.shiftKey ? 2 : KEY_STEP_PX];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow) panBy(arrow[0] * stepPx, arrow[1] * stepPx);
    else if (['+', '=', '-'].includes(event.key)) viewport.zoomBy(event.key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (event.key === 'Enter' && tool === 'place') onPlace(middle);
    else if (event.key === 'Enter' && tool === 'measure') onMeasure([line?.[1] ?? middle, middle]);
    else return;
    event.preventDefault();
  }

  const onClick = (event: Parameters<typeof under>[0]) => tool === 'place' && onPlace(under(event));
  return { ref, onPointerDown, onPointerMove, onKeyDown, onClick };
}
