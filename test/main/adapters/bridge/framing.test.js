import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeFrame, FrameReader } from '../../../../src-main/adapters/bridge/framing.ts';

const payloads = fc.uint8Array({ minLength: 1, maxLength: 250, size: 'max' });

test('a frame is COBS of the payload and its CRC-16/XMODEM, between zeros', () => {
  const digits = [...Buffer.from('123456789')];
  expect([...encodeFrame(Uint8Array.from(digits))]).toEqual([0, 12, ...digits, 0x31, 0xc3, 0]);
  expect([...encodeFrame(Uint8Array.of(0))]).toEqual([0, 1, 1, 1, 1, 0]);
});

test('a frame is found after any debris, however the stream is cut', async () => {
  const debris = fc.uint8Array({ maxLength: 900, size: 'max' });
  await fc.assert(
    fc.property(debris, payloads, fc.integer({ min: 1, max: 40 }), (noise, payload, chunk) => {
      const stream = Uint8Array.from([...noise, ...encodeFrame(payload)]);
      const reader = new FrameReader();
      const found = [];
      for (let at = 0; at < stream.length; at += chunk) found.push(...reader.read(stream.subarray(at, at + chunk)));
      expect(found.at(-1)).toEqual(payload);
    }),
  );
});

test('a frame with a flipped bit is dropped', async () => {
  const numbered = payloads.map((payload) => payload.map((byte) => byte || 1));
  await fc.assert(
    fc.property(numbered, fc.nat(), fc.nat(7), (payload, place, bit) => {
      const frame = encodeFrame(payload);
      frame[1 + (place % (frame.length - 2))] ^= 1 << bit;
      expect(new FrameReader().read(frame)).toEqual([]);
    }),
  );
});
