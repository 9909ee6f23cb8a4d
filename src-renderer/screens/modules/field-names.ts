import { useTranslation } from 'react-i18next';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';

/** Names a sheet's fields for people. Words under `PARENT_KEY` come before those under `KEY`. */
export function useFieldNames() {
  const { t } = useTranslation();
  const keysOf = (group: string, path: FieldPath) => {
    const names = path.filter((key) => typeof key === 'string');
    return [names.slice(-2).join('_'), names.at(-1)].map((key = '') => `sheet.${group}.${key}`);
  };
  const label = (path: FieldPath) => t(keysOf('field', path), { defaultValue: String(path.at(-1)) });
  return {
    label,
    hint: (path: FieldPath) => t(keysOf('hint', path), { defaultValue: '' }),
    choice: (value: string) => t([`sheet.choice.${value}`, `class.${value}`], { defaultValue: value }),
    /** As in "Criteria › Item 2 › Row 1". */
    trail: (path: FieldPath) =>
      path
        .map((key, at) =>
          typeof key === 'number' ? ` ${key + 1}` : (at > 0 ? ' › ' : '') + label(path.slice(0, at + 1)),
        )
        .join(''),
  };
}
