import { delimiter, dirname } from 'node:path';
import { installAndBuild } from './setup/install.js';
import { attempt, pinnedNode } from './setup/project.js';
import { installTestTools } from './setup/test-tools.js';

installAndBuild();
await installTestTools();

const env = { ...process.env, PATH: dirname(pinnedNode) + delimiter + process.env.PATH };
const vitest = ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
process.exit(attempt(pinnedNode, vitest, { stdio: 'inherit', env }) ? 0 : 1);
