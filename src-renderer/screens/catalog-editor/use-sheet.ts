import { useDeferredValue, useMemo, useState } from 'react';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import { changesBetween } from '../../../src-shared/catalog/revision.ts';
import { checkSheet } from '../../../src-shared/criteria/sheet.ts';
import { tidied, withValue } from './shape.ts';

/** A sheet being edited, and its check, which lags a keystroke rather than slow it. */
export function useSheet(saved: object, first: object) {
  const [sheet, setSheet] = useState<unknown>(first);
  const checked = useDeferredValue(sheet);
  const check = useMemo(() => checkSheet(tidied(checked)), [checked]);
  return {
    sheet,
    check,
    isChecked: checked === sheet,
    unsaved: changesBetween(saved, check.module ?? sheet).length > 0,
    set: (path: FieldPath, value: unknown) => setSheet((before: unknown) => withValue(before, path, value)),
  };
}
