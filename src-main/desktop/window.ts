import { BrowserWindow } from 'electron';
import { isPermitted } from './permissions.ts';

/** Shows the station's page with no more power than a browser tab, and keeps the window on that page. */
export async function openWindow(url: string): Promise<BrowserWindow> {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 1024,
    minHeight: 640,
    autoHideMenuBar: true,
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  const { webContents } = window;
  const { origin } = new URL(url);
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event, target) => {
    if (new URL(target).origin !== origin) event.preventDefault();
  });
  webContents.session.setPermissionRequestHandler((_contents, permission, answer, details) => {
    const mediaTypes = 'mediaTypes' in details ? details.mediaTypes : undefined;
    answer(isPermitted(url, details.requestingUrl, permission, mediaTypes ?? []));
  });
  webContents.session.setPermissionCheckHandler((_contents, permission, askingOrigin, { mediaType }) =>
    isPermitted(url, askingOrigin, permission, mediaType ? [mediaType] : []),
  );
  await window.loadURL(url);
  return window;
}
