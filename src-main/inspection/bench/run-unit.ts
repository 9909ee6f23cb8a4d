import type { Unit } from '../../../src-shared/records/unit.ts';
import type { Context } from '../context.ts';
import type { Bench, RunOptions } from './bench.ts';

export declare function runUnit(c: Context, lotId: string, serial: string, bench: Bench, o?: RunOptions): Promise<Unit>;
