import { app, dialog, type BrowserWindow } from 'electron';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../../src-shared/messages/index.ts';
import type { DesktopWords } from './menu.ts';

export const versions = (): string =>
  `LCD IQC ${app.getVersion()}, Electron ${process.versions.electron}, Chromium ${process.versions.chrome}`;

/** The system's own dialogs, in the language that the page has at the time. */
export function createDialogs(window: BrowserWindow, words: () => DesktopWords, diagnostics: () => string) {
  const tell = (type: 'info' | 'warning' | 'error', message: string, detail: string) =>
    void dialog.showMessageBox(window, { type, message, detail, buttons: [words().ok] });

  async function exportDiagnostics(): Promise<void> {
    const defaultPath = join(app.getPath('downloads'), `lcd-iqc-${new Date().toISOString().slice(0, 10)}.txt`);
    const { filePath } = await dialog.showSaveDialog(window, { title: words().diagnostics, defaultPath });
    if (!filePath) return;
    await writeFile(filePath, diagnostics()).catch((error: unknown) =>
      tell('error', words().notSaved, messageOf(error)),
    );
  }

  async function shouldRetry(cause: string): Promise<boolean> {
    for (;;) {
      const { stopped, stoppedAdvice, retry, quit, diagnostics: save } = words();
      const question = { message: stopped, detail: `${stoppedAdvice}\n\n${cause}`, buttons: [retry, save, quit] };
      const { response } = await dialog.showMessageBox(window, { type: 'error', cancelId: 2, ...question });
      if (question.buttons[response] !== save) return question.buttons[response] === retry;
      await exportDiagnostics();
    }
  }

  window.webContents.session.on('will-download', (_event, item) => {
    const defaultPath = join(app.getPath('downloads'), item.getFilename());
    item.setSaveDialogOptions({ title: words().save, buttonLabel: words().save, defaultPath });
    item.once('done', (_done, state) => {
      if (state === 'interrupted') tell('error', words().notSaved, item.getSavePath());
    });
  });

  return {
    exportDiagnostics,
    shouldRetry,
    about: () => tell('info', 'LCD IQC', versions()),
    restarted: () => tell('warning', words().restarted, words().restartedAdvice),
  };
}
