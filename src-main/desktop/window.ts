import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen, type WebContents } from 'electron';
import { isOwnPage, isPermitted } from './permissions.ts';
import { isReachable, recall, remember } from './remembered.ts';

/** Gives the page no more power than a browser tab, and keeps the window on it. The address changes at a restart. */
function confine(contents: WebContents, stationUrl: () => string): void {
  const stay = (event: { preventDefault(): void }, target: string) => {
    if (!isOwnPage(stationUrl(), target)) event.preventDefault();
  };
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-navigate', stay);
  contents.on('will-redirect', stay);
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.session.setDevicePermissionHandler(() => false);
  contents.session.setPermissionRequestHandler((_contents, permission, answer, details) => {
    const mediaTypes = 'mediaTypes' in details ? details.mediaTypes : undefined;
    answer(isPermitted(stationUrl(), details.requestingUrl, permission, mediaTypes ?? []));
  });
  contents.session.setPermissionCheckHandler((_contents, permission, askingOrigin, { mediaType }) =>
    isPermitted(stationUrl(), askingOrigin, permission, mediaType ? [mediaType] : []),
  );
}

export function openWindow(memoryFile: string, stationUrl: () => string): BrowserWindow {
  const { bounds, maximized } = recall(memoryFile);
  const screens = screen.getAllDisplays().map((display) => display.bounds);
  const window = new BrowserWindow({
    ...(bounds && isReachable(bounds, screens) ? bounds : { width: 1366, height: 768 }),
    minWidth: 1024,
    minHeight: 640,
    title: 'LCD IQC',
    icon: join(app.getAppPath(), 'dist/desktop/icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#18191b' : '#f1f3f5',
    webPreferences: {
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
      // The page takes the USB camera's pictures, also while it is covered.
      backgroundThrottling: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () => remember(memoryFile, { bounds: window.getNormalBounds(), maximized: window.isMaximized() }));
  confine(window.webContents, stationUrl);
  return window;
}
