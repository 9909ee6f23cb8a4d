import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { isReachable, recall, remember } from '../../../src-main/desktop/remembered.ts';

it('starts afresh from a damaged file, and merges changes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lcd-iqc-window-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'window.json');
  writeFileSync(file, '{"bounds":');
  remember(file, { maximized: true });
  remember(file, { language: 'zh' });
  expect(recall(file)).toEqual({ maximized: true, language: 'zh' });
});

it('does not put the window on an unplugged monitor', () => {
  const first = { x: 0, y: 0, width: 1366, height: 768 };
  const window = { x: 1400, y: 20, width: 1200, height: 700 };
  expect(isReachable(window, [first, { ...first, x: 1366 }])).toBe(true);
  expect(isReachable(window, [first])).toBe(false);
});
