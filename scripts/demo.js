// Runs a simulated lot on the virtual bench and writes its report. Arguments are passed on to `lcd-iqc inspect`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installAndBuild } from './setup/install.js';
import { pinnedNode, root } from './setup/project.js';

installAndBuild();
// A data folder of its own: the demo never mixes with your records, and starts afresh each time.
const data = mkdtempSync(join(tmpdir(), 'lcd-iqc-demo-'));
const lot = ['--module', 'TM81ABCWVBYA', '--supplier', 'Demo supplier', '--lot', 'DEMO-1', '--lot-size', '150'];
const bench = [
  '--bench',
  'virtual',
  '--seed',
  '1',
  '--defect-rate',
  '0.25',
  '--camera-only',
  '--inspector',
  'the demo',
];
const inspect = ['inspect', '--data', data, ...lot, ...bench, '--report', 'demo-report.pdf', ...process.argv.slice(2)];
// Ctrl+C stops the inspection; this process stays to clear up.
process.on('SIGINT', () => {});
const { status } = spawnSync(pinnedNode, [join(root, 'bin/lcd-iqc.js'), ...inspect], {
  stdio: 'inherit',
  cwd: process.env.INIT_CWD,
});
rmSync(data, { recursive: true, force: true });
process.exit(status ?? 1);
