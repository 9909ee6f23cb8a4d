import { promisify } from 'node:util';
import type { SerialPort } from 'serialport';
import { messageOf } from '../../../src-shared/messages/errors.ts';
import { BenchError } from '../../ports/bench-error.ts';

/** serialport gives the system's own words, and no code. */
export function portError(path: string, cause: unknown): BenchError {
  const reason = messageOf(cause);
  // Windows says "Access denied" of a port that is in use.
  if (/lock|busy|temporarily unavailable|access denied/i.test(reason.replaceAll(path, ''))) {
    const mend = 'Close the other station, serial monitor or Arduino IDE, then reconnect.';
    return new BenchError('port-busy', `Another program is using ${path}. ${mend}`, { cause });
  }
  if (/permission denied|not permitted/i.test(reason)) {
    const mend = 'On Linux, add your account to the "dialout" group and log in again.';
    return new BenchError('port-forbidden', `You may not open ${path}. ${mend}`, { cause });
  }
  const what = /no such|not found/i.test(reason) ? `There is no port ${path}` : `${path} is no usable port (${reason})`;
  return new BenchError('port-missing', `${what}. Plug the bridge in, and see "lcd-iqc bridge list".`, { cause });
}

export async function openPort(path: string, baudRate: number): Promise<SerialPort> {
  // Loaded here, so that the virtual bench needs no native module.
  const { SerialPort } = await import('serialport');
  try {
    const port = new SerialPort({ path, baudRate, autoOpen: false });
    // An error with no listener would end the process. Each user learns of it in its own way.
    port.on('error', () => undefined);
    await promisify(port.open.bind(port))();
    return port;
  } catch (error) {
    throw portError(path, error);
  }
}

/** A port that has gone is closed already. */
export const closePort = (port: SerialPort): Promise<void> => new Promise((resolve) => port.close(() => resolve()));
