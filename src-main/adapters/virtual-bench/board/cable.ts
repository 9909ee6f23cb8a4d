import { BAUD_RATE } from '../../bridge/transport.ts';

const BYTE_NS = (10 * 1e9) / BAUD_RATE;
/** A write waits for the next USB frame. */
const USB_FRAME_NS = 1e6;
/** An Uno's USB chip passes on what it holds this often. */
const USB_FLUSH_NS = 4.1e6;

interface TimedByte {
  byte: number;
  atNs: number;
}

/** One direction of the serial line. */
class Wire {
  readonly bytes: TimedByte[] = [];
  framesToCorrupt = 0;
  private freeAtNs = 0;
  private placeInFrame = 0;

  /** Returns the byte as it will arrive, and when its stop bit ends. */
  carry(byte: number, fromNs: number): TimedByte {
    this.placeInFrame = byte === 0 ? 0 : this.placeInFrame + 1;
    if (this.placeInFrame === 3 && this.framesToCorrupt > 0) {
      this.framesToCorrupt--;
      byte ^= 0x10;
    }
    this.freeAtNs = Math.max(this.freeAtNs, fromNs) + BYTE_NS;
    return { byte, atNs: this.freeAtNs };
  }

  get nextNs(): number {
    return this.bytes[0]?.atNs ?? Infinity;
  }

  take(byNs: number, most = Infinity): Uint8Array {
    let count = 0;
    while (count < most && (this.bytes[count]?.atNs ?? Infinity) <= byNs) count++;
    return Uint8Array.from(this.bytes.splice(0, count), ({ byte }) => byte);
  }
}

/** The USB cable and the serial line behind it, with their real delays. */
export class Cable {
  readonly toBoard = new Wire();
  readonly toHost = new Wire();
  splitting = false;

  hostSends(bytes: Uint8Array, nowNs: number): void {
    for (const byte of bytes) this.toBoard.bytes.push(this.toBoard.carry(byte, nowNs + USB_FRAME_NS));
  }

  boardSends(byte: number, nowNs: number): void {
    const carried = this.toHost.carry(byte, nowNs);
    this.toHost.bytes.push({ ...carried, atNs: Math.ceil(carried.atNs / USB_FLUSH_NS) * USB_FLUSH_NS });
  }
}
