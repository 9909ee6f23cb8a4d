// Usage: npm run bench [speed | accuracy | plain-faults | memory | real-photos | bench-timing] [ARGUMENTS]. The default is speed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installAndBuild } from './setup/install.js';
import { pinnedNode, root, stop } from './setup/project.js';
import { installBaseline } from './setup/test-tools.js';

const [name = 'speed', ...args] = process.argv.slice(2);
const benchmark = join(root, 'test/benchmarks', `${name}.js`);
if (!existsSync(benchmark)) stop(`There is no benchmark "${name}". They are in test/benchmarks/.`);
installAndBuild();
if (name === 'speed') installBaseline();
process.exit(spawnSync(pinnedNode, [benchmark, ...args], { stdio: 'inherit', cwd: process.env.INIT_CWD }).status ?? 1);
