import type { Module } from '../../src-shared/catalog/module.ts';
import { messageOf } from '../../src-shared/errors.ts';
import { PREVIEW_WIDTH_PX, type Camera, type Frame, type Preview } from '../camera/camera.ts';
import { BenchError } from '../inspection/bench/bench-error.ts';
import type { Clock } from '../inspection/bench/clock.ts';
import { openDarkroom } from './darkroom.ts';
import { isBlemish, type Fault } from './glass/defects.ts';
import { shownLevels } from './glass/drive.ts';
import { seededRandom } from './glass/random.ts';
import { DEFAULT_RIG, type Rig } from './glass/rig.ts';
import { viewfinder, type Viewfinder } from './glass/viewfinder.ts';
import type { SeatedUnit } from './seated-unit.ts';

export const FRAME_MS = 1000 / 30;
/** Fine enough to measure a 0.10 mm spot, and no larger than that needs. */
const RIG: Rig = { ...DEFAULT_RIG, mmPerPixel: 0.03, marginMm: 1.5 };
/** The light that reaches the glass with the backlight off. */
const ROOM_LIGHT = 0.02;

/** A frozen camera goes on sending its last picture. */
export type CameraFault = 'lost' | 'frozen' | null;

export class VirtualCamera implements Camera {
  readonly description = `Virtual camera, ${RIG.mmPerPixel} mm a pixel`;
  fault: CameraFault = null;
  private readonly module: Module;
  private readonly clock: Clock;
  private readonly inView: () => SeatedUnit;
  private readonly darkroom = openDarkroom();
  private readonly viewfinder: Viewfinder;
  private closed = false;
  private lastPixels?: Uint8Array;
  private lastBytes?: Uint8Array;
  /** Counted from seating, so that a unit's pictures do not depend on the units before it. */
  private taken?: { of: SeatedUnit; previews: number; frames: number };

  constructor(module: Module, clock: Clock, inView: () => SeatedUnit) {
    this.module = module;
    this.clock = clock;
    this.inView = inView;
    this.viewfinder = viewfinder(module, RIG, PREVIEW_WIDTH_PX);
  }

  async preview(): Promise<Preview> {
    const { atMs, taken, unit, drive, light } = await this.expose();
    if (this.fault !== 'frozen' || !this.lastPixels) {
      const faults = unit.defects.filter((defect): defect is Fault => !isBlemish(defect));
      const levels = shownLevels(this.module.geometry, drive, faults, RIG, unit.seed);
      this.lastPixels = this.viewfinder.draw(levels, light, seededRandom(unit.seed, `preview ${taken.previews++}`));
    }
    return { widthPx: this.viewfinder.widthPx, heightPx: this.viewfinder.heightPx, pixels: this.lastPixels, atMs };
  }

  async capture(): Promise<Frame> {
    const { atMs, taken, unit, drive, light } = await this.expose();
    if (this.fault !== 'frozen' || !this.lastBytes) {
      const { geometry, polarity } = this.module;
      const look = { background: unit.glass?.background ?? this.module.look.background };
      const subject = { seed: unit.seed, defects: unit.defects, rig: { ...RIG, exposure: light } };
      this.lastBytes = await this.darkroom
        .develop({ module: { geometry, polarity, look }, unit: subject, drive, frameNumber: taken.frames++ })
        .catch((cause: unknown) => {
          const message = `The virtual camera failed: ${messageOf(cause)}. Open the bench again.`;
          throw new BenchError('camera-lost', message, { cause });
        });
    }
    return { bytes: this.lastBytes, atMs };
  }

  async burst(durationMs: number): Promise<Preview[]> {
    const endMs = this.clock.nowMs() + durationMs;
    const previews = [await this.preview()];
    while (this.clock.nowMs() < endMs) previews.push(await this.preview());
    return previews;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.darkroom.close();
  }

  private async expose() {
    await this.clock.sleep(FRAME_MS);
    if (this.closed || this.fault === 'lost') {
      throw new BenchError('camera-lost', 'The camera has gone. Check its cable, connect it again and rerun the unit.');
    }
    const [seated, atMs] = [this.inView(), this.clock.nowMs()];
    if (this.taken?.of !== seated) this.taken = { of: seated, previews: 0, frames: 0 };
    const light = seated.backlight ? 1 : ROOM_LIGHT;
    return { atMs, taken: this.taken, unit: seated.unit, drive: seated.glassAt(atMs), light };
  }
}
