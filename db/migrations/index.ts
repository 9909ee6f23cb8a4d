import { lotsAndUnits } from './001-lots-and-units.ts';
import { limitSamples } from './002-limit-samples.ts';

/** A database's version is the number of these that it has run. Add to the end; never edit a released one. */
export const MIGRATIONS = [lotsAndUnits, limitSamples];
