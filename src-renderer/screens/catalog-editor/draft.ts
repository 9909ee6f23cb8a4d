import { createContext, use } from 'react';
import type { FieldPath, Mistake } from '../../../src-shared/catalog/mistake.ts';
import { useWords } from '../../i18n/language.ts';
import { useFieldNames } from '../modules/field-names.ts';
import { valueAt } from './shape.ts';

export interface Draft {
  /** The sheet as typed, which may be anything until it is checked. */
  sheet: unknown;
  set: (path: FieldPath, value: unknown) => void;
  mistakes: Mistake[];
  warnings: Mistake[];
}

export const DraftContext = createContext<Draft>({ sheet: {}, set: () => undefined, mistakes: [], warnings: [] });

export const startsWith = (path: FieldPath, start: FieldPath): boolean => start.every((key, at) => path[at] === key);

export const fieldId = (path: FieldPath): string => `sheet.${path.join('.')}`;

export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** With `whole`, the field also answers for mistakes in its parts. */
export function useField(path: FieldPath, whole = true) {
  const { sheet, set, mistakes, warnings } = use(DraftContext);
  const [words, names] = [useWords(), useFieldNames()];
  const here = (all: Mistake[]) =>
    all
      .filter((each) => startsWith(each.path, path) && (whole || each.path.length === path.length))
      .map(({ messageCoded }) => sentence(words.say(messageCoded)))[0];
  const [value, error] = [valueAt(sheet, path), here(mistakes)];
  // A blank form would otherwise be red all over.
  const isUnfilled = error !== undefined && (value === undefined || (Array.isArray(value) && value.length === 0));
  const input = {
    id: fieldId(path),
    size: 'xs',
    label: names.label(path),
    description: names.hint(path) || undefined,
    error: isUnfilled ? undefined : error,
    withAsterisk: isUnfilled,
  };
  return { value, set: (next: unknown) => set(path, next), input, error, warning: here(warnings) };
}
