import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname } from 'node:path';
import { z } from 'zod';

const boundsSchema = z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() });
type Bounds = z.infer<typeof boundsSchema>;

const rememberedSchema = z.object({
  bounds: boundsSchema.optional(),
  maximized: z.boolean().optional(),
  language: z.string().optional(),
  /** The page keeps its theme and sound setting by origin, and so by port. */
  port: z.int().min(1024).max(65535).optional(),
});
export type Remembered = z.infer<typeof rememberedSchema>;

/** Enough of the title bar to take hold of. */
const GRIP_PX = 80;

/** A missing or damaged file costs only the window's place. */
export function recall(file: string): Remembered {
  try {
    return rememberedSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return {};
  }
}

export function remember(file: string, change: Remembered): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify({ ...recall(file), ...change }));
  } catch (error) {
    console.error('The window cannot be remembered.', error);
  }
}

/** False for a window last seen on a monitor that has since been unplugged. */
export function isReachable({ x, y, width }: Bounds, screens: Bounds[]): boolean {
  return screens.some((screen) => {
    const sharedWidth = Math.min(x + width, screen.x + screen.width) - Math.max(x, screen.x);
    return sharedWidth >= GRIP_PX && y >= screen.y && y + GRIP_PX <= screen.y + screen.height;
  });
}

/** That port if it is free, and otherwise 0 for any. */
export function portIfFree(port = 0): Promise<number> {
  return new Promise((resolve) => {
    const trial = createServer().once('error', () => resolve(0));
    trial.listen(port, '127.0.0.1', () => trial.close(() => resolve(port)));
  });
}
