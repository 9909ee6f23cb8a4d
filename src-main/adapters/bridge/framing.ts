import crc16xmodem from 'crc/calculators/crc16xmodem';

/** The firmware's buffers. */
export const MAX_REQUEST_BYTES = 1200;
const MAX_REPLY_BYTES = 250;
const CRC_BYTES = 2;
/** The code of a COBS block that is not followed by a zero. */
const FULL_BLOCK = 0xff;

/** 00, COBS of the payload and its CRC, 00. The first zero ends any debris, and is no bootloader's command. */
export function encodeFrame(payload: Uint8Array): Uint8Array {
  const crc = crc16xmodem(payload);
  const frame = [0, 1];
  let codeAt = 1;
  for (const byte of [...payload, crc >> 8, crc & 0xff]) {
    if (byte !== 0) {
      frame.push(byte);
      frame[codeAt] = frame.length - codeAt;
    }
    if (byte === 0 || frame[codeAt] === FULL_BLOCK) codeAt = frame.push(1) - 1;
  }
  return Uint8Array.from([...frame, 0]);
}

function decode(stuffed: number[]): Uint8Array | undefined {
  const bytes: number[] = [];
  for (let at = 0; at < stuffed.length;) {
    const code = stuffed[at] ?? FULL_BLOCK;
    if (at + code > stuffed.length) return undefined;
    bytes.push(...stuffed.slice(at + 1, at + code));
    at += code;
    if (code !== FULL_BLOCK && at < stuffed.length) bytes.push(0);
  }
  const whole = Uint8Array.from(bytes);
  return whole.length > CRC_BYTES && crc16xmodem(whole) === 0 ? whole.subarray(0, -CRC_BYTES) : undefined;
}

/** Finds the sound replies in a stream, however it is cut up. */
export class FrameReader {
  private stuffed: number[] = [];

  read(bytes: Uint8Array): Uint8Array[] {
    const payloads: Uint8Array[] = [];
    for (const byte of bytes) {
      if (byte === 0) {
        const payload = decode(this.stuffed);
        if (payload && payload.length <= MAX_REPLY_BYTES) payloads.push(payload);
        this.stuffed = [];
      } else if (this.stuffed.length < 2 * MAX_REPLY_BYTES) this.stuffed.push(byte);
    }
    return payloads;
  }
}
