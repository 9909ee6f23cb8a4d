// What code needs to make a message. Only the edges need language.ts, which loads every language.
export * from './english.ts';
export * from './errors.ts';
export * from './message.ts';
