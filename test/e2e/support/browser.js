import { chromium } from 'playwright-core';
import { findBrowser } from '../../../scripts/setup/browser.js';

const STEP_DEADLINE_MS = 120_000;

/** `complaints` gathers script errors and whatever the content security policy blocks. */
export async function openBrowser(switches = []) {
  const browser = await chromium.launch({
    executablePath: await findBrowser(),
    args: ['--disable-gpu', '--disable-quic', ...switches],
  });
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: 'reduce' });
  page.setDefaultTimeout(STEP_DEADLINE_MS);
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      complaints.push(message.text());
  });
  return { page, complaints, close: () => browser.close() };
}

/** Drags folders from the disk onto the page. Playwright itself can only drop files made up in the page. */
export async function dropFolders(page, folders) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: folders, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 400, y: 400, data });
  }
}
