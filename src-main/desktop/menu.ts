import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Catalog } from '../../src-shared/messages/index.ts';

export type DesktopWords = Catalog['desktop'];

export type MenuActions = Record<'openData' | 'manual' | 'log' | 'diagnostics' | 'about', () => void> & {
  goTo(place: string): void;
};

export function menuTemplate(words: DesktopWords, actions: MenuActions, platform: string): Item[] {
  const stock = (role: keyof DesktopWords & Item['role']): Item => ({ role, label: words[role] });
  const action = (name: keyof DesktopWords & keyof MenuActions): Item => ({ label: words[name], click: actions[name] });
  const place = (label: string, to: string, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => actions.goTo(to),
  });
  const line: Item = { type: 'separator' };
  const mac = platform === 'darwin';
  const leave = [line, stock('quit')];
  return [
    ...(mac ? [{ label: 'LCD IQC', submenu: [action('about'), ...leave] }] : []),
    {
      label: words.file,
      submenu: [place(words.receive, '/receive', 'CmdOrCtrl+N'), action('openData'), ...(mac ? [] : leave)],
    },
    { label: words.edit, submenu: (['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const).map(stock) },
    {
      label: words.view,
      submenu: [
        place(words.lots, '/', 'CmdOrCtrl+L'),
        line,
        ...(['reload', 'zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'] as const).map(stock),
      ],
    },
    {
      label: words.help,
      submenu: [
        place(words.start, '/start'),
        action('manual'),
        line,
        action('log'),
        action('diagnostics'),
        action('about'),
      ],
    },
  ];
}
