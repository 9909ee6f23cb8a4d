import { msg } from '../../../src-shared/messages/index.ts';
import { BenchError } from '../../ports/bench-error.ts';
import { closePort, openPort } from './serial-port.ts';
import { BAUD_RATE, type Transport } from './transport.ts';

/** Far more than any reply. It bounds what a chattering device can pile up while nobody listens. */
const MAX_UNREAD_BYTES = 4096;

export async function openSerialTransport(path: string): Promise<Transport> {
  const port = await openPort(path, BAUD_RATE);
  let unread: Buffer = Buffer.alloc(0);
  let lost: BenchError | undefined;
  let wake: (() => void) | undefined;
  const lose = (cause?: unknown) => {
    lost ??= new BenchError('bridge-lost', msg('bridge.gone', { path }), {
      cause,
    });
    wake?.();
  };
  port.on('error', lose).on('close', lose);
  port.on('data', (bytes: Buffer) => {
    unread = Buffer.concat([unread, bytes]).subarray(-MAX_UNREAD_BYTES);
    wake?.();
  });

  return {
    name: path,
    send(bytes) {
      if (!lost) port.write(Buffer.from(bytes));
    },
    async receive(waitMs) {
      if (unread.length === 0 && !lost) {
        let timer: NodeJS.Timeout | undefined;
        await new Promise<void>((resolve) => (timer = setTimeout((wake = resolve), waitMs)));
        clearTimeout(timer);
      }
      if (lost) throw lost;
      const bytes = unread;
      unread = Buffer.alloc(0);
      return bytes;
    },
    every(periodMs, callback) {
      const timer = setInterval(callback, periodMs).unref();
      return () => clearInterval(timer);
    },
    close: () => closePort(port),
  };
}
