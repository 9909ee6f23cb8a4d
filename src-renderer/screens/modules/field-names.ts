import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import { isLanguage } from '../../../src-shared/messages/language.ts';
import { useWords } from '../../i18n/language.ts';

/** Names a sheet's fields for people. Words under `PARENT_KEY` come before those under `KEY`. */
export function useFieldNames() {
  const { lookUp, format } = useWords();
  const keysOf = (group: string, path: FieldPath) => {
    const names = path.filter((key) => typeof key === 'string');
    return [names.slice(-2).join('_'), names.at(-1)].map((key = '') => `${group}.${key}`);
  };
  const unnamed = (key: unknown) => (isLanguage(key) ? format(key, 'languageName') : String(key));
  const label = (path: FieldPath) => lookUp(...keysOf('sheetField', path)) ?? unnamed(path.at(-1));
  return {
    label,
    hint: (path: FieldPath) => lookUp(...keysOf('sheetHint', path)) ?? '',
    choice: (value: string) => lookUp(`sheetChoice.${value}`, `defectClass.${value}`) ?? value,
    /** As in "Criteria › Item 2 › Row 1". */
    trail: (path: FieldPath) =>
      path
        .map((key, at) =>
          typeof key === 'number' ? ` ${key + 1}` : (at > 0 ? ' › ' : '') + label(path.slice(0, at + 1)),
        )
        .join(''),
  };
}
