import { join } from 'node:path';
import { app, dialog } from 'electron';
import { messageOf } from '../../src-shared/errors.ts';
import { startStation } from './station-process.ts';
import { openWindow } from './window.ts';

/** The command line also holds Chromium's switches, so only the station's own are passed on. */
function stationArguments(): string[] {
  const { argv } = process;
  return ['--data', '--port'].flatMap((option) => {
    const at = argv.indexOf(option);
    return at >= 0 ? argv.slice(at, at + 2) : argv.filter((argument) => argument.startsWith(`${option}=`));
  });
}

// By default Chromium's caches would land among the records on macOS.
app.setPath('userData', join(app.getPath('appData'), 'lcd-iqc-window'));

const station = startStation(app.getAppPath(), stationArguments());
let quitting = false;

async function fail(cause: string) {
  await app.whenReady();
  if (quitting) return;
  quitting = true;
  dialog.showErrorBox(
    'The inspection station stopped',
    `${cause}\nUnits already stored are safe. Start the app again.`,
  );
  await station.stop();
  app.exit(1);
}

app.on('window-all-closed', () => app.quit());
app.on('will-quit', (event) => {
  event.preventDefault();
  quitting = true;
  void station.stop().then(() => app.exit(0));
});

void station.ended.then((cause) => (cause === undefined ? app.quit() : fail(cause)));
Promise.all([station.url, app.whenReady()])
  .then(([url]) => openWindow(url))
  .catch((error: unknown) => fail(messageOf(error)));
