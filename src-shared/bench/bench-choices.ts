// Apart from their schema, so that the app's page can offer them without loading a validator.

export const BUSES = ['parallel-8', 'parallel-4', 'parallel-8080', 'parallel-6800', 'spi'] as const;
export type Bus = (typeof BUSES)[number];

export const DEFAULT_BENCH_SETTINGS = { kind: 'virtual', seed: 1, defectRate: 0.2 } as const;
