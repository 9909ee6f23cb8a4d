import { Box, Group, NativeSelect, TextInput } from '@mantine/core';
import { useState } from 'react';
import type { CriteriaRow } from '../../../src-shared/catalog/criteria-table.ts';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import { FUNCTIONAL_KINDS, MEASURED_KINDS } from '../../../src-shared/panel/finding.ts';
import { useWords } from '../../i18n/language.ts';
import { useFieldNames } from '../modules/field-names.ts';
import { ConditionField } from './condition-field.tsx';
import { useField } from './draft.ts';
import { Fields, Framed } from './fields.tsx';
import { ChoiceField, numberIn, TicksField, TypedField } from './inputs.tsx';
import { AddButton, ListField } from './list.tsx';
import { useTableNames } from './rule-list.tsx';

const WORDED = ['any', 'shared', 'review'];

function RowForm({ path, measures }: { path: FieldPath; measures: string[] }) {
  const { t } = useWords();
  const { choice } = useFieldNames();
  const { value, set } = useField(path);
  const { items } = useTableNames();
  const { when, tag, allow, judgeAs } = value as CriteriaRow;
  const ruling = judgeAs === undefined ? (WORDED.find((each) => each === allow) ?? 'count') : 'judgeAs';
  function rule(chosen: string) {
    if (chosen === 'judgeAs') set({ when, tag, judgeAs: items[0] });
    else set({ when, tag, allow: chosen === 'count' ? undefined : chosen });
  }
  const rulings = ['count', ...WORDED, 'judgeAs'].map((each) => ({ value: each, label: choice(each) }));
  return (
    <ConditionField path={[...path, 'when']} measures={measures}>
      <NativeSelect
        size="xs"
        w={160}
        label={t('sheet.ruling')}
        data={rulings}
        value={ruling}
        onChange={(event) => rule(event.target.value)}
      />
      <Box w={76}>
        {ruling === 'count' && <TypedField path={[...path, 'allow']} read={numberIn} />}
        {ruling === 'judgeAs' && (
          <ChoiceField
            path={[...path, 'judgeAs']}
            choices={[...new Set([...items, judgeAs ?? ''])]}
            fallback={judgeAs}
          />
        )}
      </Box>
      <Box w={76}>
        <TypedField path={[...path, 'tag']} />
      </Box>
    </ConditionField>
  );
}

/** The camera's kinds to tick, and room to name one that only a person can see. */
function KindsField({ path }: { path: FieldPath }) {
  const { t, kind: kindName } = useWords();
  const { value = [], set } = useField(path);
  const [typed, setTyped] = useState('');
  function add() {
    const kind = typed
      .trim()
      .toLowerCase()
      .replace(/[\s_]+/g, '-');
    if (kind) set([...new Set([...(value as string[]), kind])]);
    setTyped('');
  }
  return (
    <div>
      <TicksField path={path} choices={[...MEASURED_KINDS, ...FUNCTIONAL_KINDS]} nameOf={kindName} />
      <Group gap="xs">
        <TextInput
          size="xs"
          w={280}
          aria-label={t('sheet.otherKind')}
          placeholder={t('sheet.otherKind')}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={({ key }) => key === 'Enter' && add()}
        />
        <AddButton label={t('sheet.addKind')} onClick={add} />
      </Group>
    </div>
  );
}

export function ItemForm({ path }: { path: FieldPath }) {
  const { zones } = useTableNames();
  const measures = Object.keys(useField([...path, 'measures']).value ?? {});
  return (
    <>
      <Fields path={path} keys={['id', 'title', 'class', 'drive', 'clause']} />
      <KindsField path={[...path, 'kinds']} />
      <Framed path={[...path, 'rows']}>
        <ListField path={[...path, 'rows']}>{(row) => <RowForm path={row} measures={measures} />}</ListField>
      </Framed>
      <Group grow align="start">
        <TicksField path={[...path, 'zones']} choices={zones} />
        <Fields path={path} keys={['elsewhere']} />
      </Group>
      <Fields path={path} keys={['manual', 'requirement', 'measures']} />
    </>
  );
}
