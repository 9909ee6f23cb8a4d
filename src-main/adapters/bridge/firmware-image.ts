import { parse } from 'intel-hex';
import { readFileSync } from 'node:fs';
import { packagePath } from '../../io/paths.ts';

/** The bridge's firmware, from flash address 0. */
export const firmwareImage = (): Buffer => parse(readFileSync(packagePath('firmware/bridge.hex'), 'ascii')).data;
