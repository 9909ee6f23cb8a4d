import { InputError, msg } from '../messages/index.ts';

export type Relation = '<' | '<=' | '>' | '>=';

/** `quantity relation factor * of`, where a bound with no `of` is a plain number. */
export interface Comparison {
  quantity: string;
  relation: Relation;
  factor: number;
  of?: string;
  /** The bound as it was typed, so that 0.20 keeps its zero. */
  printed: string;
}

/** Sizes are compared in whole micrometres. The nudge rounds an exact half up despite binary fractions. */
export const toMicrometres = (mm: number): number => Math.round(mm * 1000 + 1e-6);

const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;
const NUMBER = String.raw`\d+(?:\.\d+)?|\.\d+`;
const NAME = /^[A-Za-z]\w*$/;
const PLAIN = new RegExp(String.raw`^(${NUMBER})(?: ?mm)?$`);
const SCALED = new RegExp(String.raw`^(?:(${NUMBER}) ?\*? ?)?([A-Za-z]\w*)(?: ?/ ?(${NUMBER}))?$`);

function parseBound(printed: string): Pick<Comparison, 'factor' | 'of' | 'printed'> {
  const plain = PLAIN.exec(printed)?.[1];
  if (plain) return { factor: Number(plain), printed: plain };
  const [, times = '1', of, over = '1'] = SCALED.exec(printed) ?? [];
  if (!of || Number(over) === 0) {
    throw new InputError(msg('mistake.bound', { printed }));
  }
  return { factor: Number(times) / Number(over), of, printed };
}

function parseChain(chain: string): Comparison[] {
  const parts = chain.split(/(<=|>=|<|>)/).map((part) => part.trim());
  const [first = '', , second = '', , third = ''] = parts;
  const [left, right] = [parts[1] as Relation, parts[3] as Relation];
  const fromLeft = () => ({ quantity: second, relation: MIRRORED[left], ...parseBound(first) });
  if (parts.length === 3 && NAME.test(first)) return [{ quantity: first, relation: left, ...parseBound(second) }];
  if (parts.length === 3 && NAME.test(second)) return [fromLeft()];
  if (parts.length === 5 && NAME.test(second)) {
    return [fromLeft(), { quantity: second, relation: right, ...parseBound(third) }];
  }
  throw new InputError(msg('mistake.comparison', { chain }));
}

/** Reads `0.02 < width <= 0.05 and length <= 3.0`. No condition at all holds for everything. */
export function parseCondition(condition: string | undefined): Comparison[] {
  if (condition === undefined) return [];
  const plain = condition.normalize('NFKC').replace(/[≤≦]/g, '<=').replace(/[≥≧]/g, '>=').replace(/\s+/g, ' ');
  return plain.split(/ and /i).flatMap(parseChain);
}

export function compare(value: number, relation: Relation, bound: number): boolean {
  if (relation === '<') return value < bound;
  if (relation === '<=') return value <= bound;
  return relation === '>' ? value > bound : value >= bound;
}

/** Named values in mm, or in whatever unit an item's own measures share. */
export type Quantities = Readonly<Record<string, number | undefined>>;

export function boundUm({ factor, of }: Comparison, quantities: Quantities): number {
  return toMicrometres(factor * (of === undefined ? 1 : (quantities[of] ?? NaN)));
}

/** Undefined when the answer hangs on a quantity that is not known. */
export function holds(condition: readonly Comparison[], quantities: Quantities): boolean | undefined {
  let answer: true | undefined = true;
  for (const comparison of condition) {
    const value = toMicrometres(quantities[comparison.quantity] ?? NaN);
    const bound = boundUm(comparison, quantities);
    if (Number.isNaN(value + bound)) answer = undefined;
    else if (!compare(value, comparison.relation, bound)) return false;
  }
  return answer;
}

export const namesIn = (condition: readonly Comparison[]): string[] => [
  ...new Set(condition.flatMap(({ quantity, of }) => (of === undefined ? [quantity] : [quantity, of]))),
];
