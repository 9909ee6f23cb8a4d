import { z } from 'zod';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import { sheetSchema } from '../../../src-shared/criteria/sheet.ts';

/** The part of JSON Schema that the catalog uses. */
export interface Shape {
  type?: string;
  properties?: Record<string, Shape>;
  required?: string[];
  items?: Shape;
  enum?: (string | number)[];
  const?: string;
  default?: unknown;
  oneOf?: Shape[];
}

/** The forms are drawn from the schema, so a field that is added there cannot be missing here. */
export const SHEET_SHAPE = z.toJSONSchema(sheetSchema, { io: 'input' }) as Shape;

type Branch = Record<string | number, unknown>;

export const valueAt = (tree: unknown, path: FieldPath): unknown =>
  path.reduce((branch, key) => (branch as Branch | undefined)?.[key], tree);

export function withValue(tree: unknown, [key, ...rest]: FieldPath, value: unknown): unknown {
  if (key === undefined) return value;
  const child = withValue(valueAt(tree, [key]), rest, value);
  return Array.isArray(tree) ? tree.with(Number(key), child) : { ...(tree as Branch | undefined), [key]: child };
}

export const familiesOf = ({ oneOf = [] }: Shape): string[] =>
  oneOf.flatMap((each) => each.properties?.family?.const ?? []);

/** Of a controller's variants, the one for its family. */
export const variantOf = (shape: Shape, value: unknown): Shape =>
  shape.oneOf?.[Math.max(0, familiesOf(shape).indexOf(valueAt(value, ['family']) as string))] ?? shape;

export const shapeAt = (path: FieldPath): Shape =>
  path.reduce<Shape>(
    (shape, key) => (typeof key === 'number' ? shape.items : shape.properties?.[key]) ?? {},
    SHEET_SHAPE,
  );

export const isBlank = (value: unknown): boolean =>
  value === undefined ||
  value === false ||
  (typeof value === 'object' && value !== null && Object.values(value).every(isBlank));

/** Drops optional groups left blank and fields of another family; makes needed groups, so that each gap is a field's. */
export function tidied(value: unknown, given = SHEET_SHAPE): unknown {
  const { properties, required = [], items } = variantOf(given, value);
  if (items) return ((value ?? []) as unknown[]).map((each) => tidied(each, items));
  if (!properties)
    return value ?? given.const ?? (given.type === 'object' ? {} : given.type === 'boolean' ? false : undefined);
  const fields = Object.entries(properties).flatMap(([key, shape]) => {
    const field = valueAt(value, [key]);
    const isEmptyList = Array.isArray(field) && field.length === 0;
    const unused = shape.items ? field === undefined || isEmptyList : isBlank(field);
    return unused && !required.includes(key) ? [] : [[key, tidied(field, shape)] as const];
  });
  return Object.fromEntries(fields);
}
