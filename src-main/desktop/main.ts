import { join } from 'node:path';
import { app } from 'electron';
import { Desktop } from './desktop.ts';

function run(): void {
  const { window, station } = new Desktop();
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    void station.stop().then(() => app.exit(0));
  });
  void station.ended.then(() => app.quit());
}

// By default Chromium's caches would land among the records on macOS.
app.setPath('userData', join(app.getPath('appData'), 'lcd-iqc-window'));

if (app.requestSingleInstanceLock()) {
  void app.whenReady().then(run);
} else {
  console.error('LCD IQC is open already.');
  app.exit(0);
}
