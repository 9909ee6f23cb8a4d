import * as en from './en/index.ts';
import type { Catalog } from './message.ts';
import * as zh from './zh/index.ts';

/** `zh` is Simplified Chinese. Records and JSON are always in the first. */
export const CATALOGS = { en, zh } satisfies Record<string, Catalog>;
