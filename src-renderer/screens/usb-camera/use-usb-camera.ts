import { t } from 'i18next';
import { useEffect, useState } from 'react';
import type { CameraSettings } from '../../../src-shared/bench/bench-settings.ts';
import { messageOf } from '../../../src-shared/messages/errors.ts';
import { client, sendFrame } from '../../api/api.ts';
import { openUsbStream, type UsbStream } from './stream.ts';

export interface UsbCamera {
  /** Whether the bench uses one at all. */
  wanted: boolean;
  open?: UsbStream;
  failure?: string;
  reopen: () => void;
}

/** It goes on record and names the camera's dust map, so it is always in English. */
export const describeUsb = ({ label, widthPx, heightPx, locks }: UsbStream): string =>
  t('usb.description', {
    lng: 'en',
    label,
    widthPx,
    heightPx,
    exposure: t(`usb.lock.${locks.exposure}`, { lng: 'en' }),
    focus: t(`usb.lock.${locks.focus}`, { lng: 'en' }),
    whiteBalance: t(`usb.lock.${locks.whiteBalance}`, { lng: 'en' }),
  });

/** Answers the station's requests for pictures, until it is told to stop or the camera fails. */
async function serve(camera: UsbStream, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const request = await client.bench.usbCamera.nextRequest.query(undefined, { signal });
    if (!request) continue;
    try {
      await sendFrame(request.id, await camera.take(request.kind));
    } catch (error) {
      await client.bench.usbCamera.fail.mutate({ id: request.id, cause: messageOf(error) });
      throw error;
    }
  }
}

async function hold(label: string | undefined, signal: AbortSignal, onOpen: (camera: UsbStream) => void) {
  const camera = await openUsbStream(label);
  try {
    await client.bench.usbCamera.describe.mutate(describeUsb(camera), { signal });
    onOpen(camera);
    await serve(camera, signal);
  } finally {
    camera.close();
  }
}

/** Keeps the camera open and at the station's service for as long as the screen shows. */
export function useUsbCamera(settings: CameraSettings | undefined): UsbCamera {
  const wanted = settings?.kind === 'usb';
  const label = wanted ? settings.label : undefined;
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<Pick<UsbCamera, 'open' | 'failure'>>({});
  useEffect(() => {
    if (!wanted) return;
    const abort = new AbortController();
    hold(label, abort.signal, (open) => setState({ open })).catch((error: unknown) => {
      if (!abort.signal.aborted) setState({ failure: t('usb.failed', { cause: messageOf(error) }) });
    });
    return () => {
      abort.abort();
      setState({});
    };
  }, [wanted, label, attempt]);
  return { wanted, ...state, reopen: () => setAttempt(attempt + 1) };
}
