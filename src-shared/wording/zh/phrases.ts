import type { Phrases } from '../phrase-book.ts';
import { LOT_PHRASES } from './lot-phrases.ts';

export const PHRASES: Phrases = { ...LOT_PHRASES };
