import { statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { InputError } from '../../src-shared/errors.ts';
import { openBridgeFixture } from '../bridge/fixture.ts';
import type { Camera } from '../camera/camera.ts';
import { captureCommandsPath, readCaptureCommands } from '../camera/capture-commands.ts';
import { openCommandCamera } from '../camera/command-camera.ts';
import { openFolderCamera } from '../camera/folder-camera.ts';
import { closeBench, type Bench } from '../inspection/bench/bench.ts';
import { realClock as clock } from '../inspection/bench/clock.ts';
import { readBenchSettings } from '../inspection/bench/settings-file.ts';
import { runAttendedLot, type Connection, type Inspector } from './attended-lot.ts';
import type { InspectOptions } from './commands/inspect.ts';
import { printNote } from './print-result.ts';
import type { UnitSource } from './unit-source.ts';

function commandCamera(name: string, dataFolder: string): Camera {
  const command = readCaptureCommands(dataFolder).get(name);
  if (command) return openCommandCamera(name, command);
  throw new InputError(`There is no capture command "${name}". Define it in ${captureCommandsPath(dataFolder)}.`);
}

function connectionTo(port: string, { watch, captureCommand, bus }: InspectOptions, dataFolder: string): Connection {
  const settings = readBenchSettings(dataFolder);
  const saved = settings.kind === 'hardware' ? settings : undefined;
  if (watch && !statSync(watch, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`There is no folder ${watch}. Give --watch the folder that the camera saves into.`);
  }
  async function openCamera(): Promise<Camera> {
    if (watch) return openFolderCamera(watch);
    if (captureCommand) return commandCamera(captureCommand, dataFolder);
    if (saved?.camera.kind === 'folder') return openFolderCamera(saved.camera.folder);
    if (saved?.camera.kind === 'command') return commandCamera(saved.camera.name, dataFolder);
    const cause = saved ? 'A USB camera works only through the app.' : `No camera is set up for the bench on ${port}.`;
    throw new InputError(`${cause} Give --watch DIR or --capture-command NAME, or use --bench virtual.`);
  }
  async function open(): Promise<Bench> {
    const camera = await openCamera();
    const fixture = await openBridgeFixture(port, { clock, bus: bus ?? saved?.bridge?.bus });
    return { fixture, camera, clock, simulated: false, description: `Bridge on ${port}; ${camera.description}` };
  }
  let bench: Bench | undefined;
  return {
    connect: async () => (bench ??= await open()),
    async disconnect() {
      if (bench) await closeBench(bench);
      bench = undefined;
    },
  };
}

/** Questions go to standard error, which leaves standard output to the results. Ctrl+C powers down, then stops. */
function terminalInspector(): Inspector & { close(): void } {
  const stop = new AbortController();
  const terminal = createInterface({ input: process.stdin, terminal: false, signal: stop.signal });
  const lines = terminal[Symbol.asyncIterator]();
  const interrupt = () => stop.abort();
  process.once('SIGINT', interrupt);
  return {
    signal: stop.signal,
    tell: printNote,
    async answer(question) {
      if (stop.signal.aborted) return undefined;
      process.stderr.write(question);
      const line = await lines.next();
      if (line.done || !process.stdin.isTTY) printNote('');
      return line.done || line.value.trim().toLowerCase() === 'q' ? undefined : line.value.trim();
    },
    close() {
      process.off('SIGINT', interrupt);
      terminal.close();
    },
  };
}

export async function openAttendedBench(
  port: string,
  options: InspectOptions,
  dataFolder: string,
): Promise<UnitSource> {
  const connection = connectionTo(port, options, dataFolder);
  await connection.connect();
  return {
    simulated: false,
    async addUnits(station, { lot }, onUnit) {
      const inspector = terminalInspector();
      await runAttendedLot(connection, inspector, station, lot.id, onUnit).finally(() => inspector.close());
    },
    close: () => connection.disconnect(),
  };
}
