import { expect, it } from 'vitest';
import { lockCamera } from '../../src-renderer/screens/usb-camera/locks.ts';

const MODES = ['exposureMode', 'focusMode', 'whiteBalanceMode'];

/** Takes a value only once its mode is manual. One that does not obey reports the lock and stays automatic. */
function camera({ obeys, modes = MODES }) {
  const settings = { exposureTime: 400, focusDistance: 0.1, colorTemperature: 5000 };
  let measured = 0;
  const track = {
    getCapabilities: () => Object.fromEntries(modes.map((mode) => [mode, ['continuous', 'manual']])),
    getSettings: () => settings,
    async applyConstraints({ advanced: [controls] }) {
      if ('exposureTime' in controls && settings.exposureMode !== 'manual') throw new Error('Overconstrained');
      Object.assign(settings, controls);
    },
  };
  async function measure() {
    const green = obeys ? 150 * (settings.exposureTime / 400) ** 0.45 : 150;
    return { red: obeys ? green : green + 5 * measured++, green, blue: green };
  }
  return { settings, lock: () => lockCamera(track, measure) };
}

it('verifies the exposure from pixels, and puts it back', async () => {
  const { settings, lock } = camera({ obeys: true });
  expect(await lock()).toEqual({ exposure: 'verified', focus: 'set', whiteBalance: 'set' });
  expect(settings.exposureTime).toBe(400);
});

it('catches locks that fail silently', async () => {
  expect(await camera({ obeys: false }).lock()).toMatchObject({ exposure: 'failed', whiteBalance: 'failed' });
});

it('says which controls a camera lacks', async () => {
  expect(await camera({ obeys: true, modes: ['exposureMode'] }).lock()).toMatchObject({ focus: 'unavailable' });
});
