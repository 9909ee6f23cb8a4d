import { join } from 'node:path';
import { findOnPath, isExecutable } from './project.js';

const COMMANDS = ['chromium', 'google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium-browser'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  join(process.env.PROGRAMFILES ?? '/', 'Google/Chrome/Application/chrome.exe'),
  join(process.env['PROGRAMFILES(X86)'] ?? '/', 'Microsoft/Edge/Application/msedge.exe'),
];

/** A Chromium for the tests: the one in LCD_IQC_BROWSER, one on the machine, or Playwright's. */
export async function findBrowser() {
  const found = process.env.LCD_IQC_BROWSER ?? COMMANDS.map(findOnPath).find(Boolean) ?? PLACES.find(isExecutable);
  if (found) return found;
  const { chromium } = await import('playwright-core');
  return [chromium.executablePath()].find(isExecutable);
}
