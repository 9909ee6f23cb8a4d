import { Alert, Button, Group, NativeSelect } from '@mantine/core';
import { IconHelp } from '@tabler/icons-react';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  RECEIPT_FIELDS,
  type ImportChoices,
  type ImportPreview,
  type Question,
} from '../../../src-shared/exchange/receipts.ts';
import { useWords } from '../../i18n/language.ts';

const ENCODINGS = [
  'utf-8',
  'gbk',
  'big5',
  'shift_jis',
  'euc-kr',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1254',
];
const SETTINGS = { encoding: ENCODINGS, dateOrder: DATE_ORDERS, decimal: DECIMAL_MARKS };

interface Props {
  choices: ImportChoices;
  choose: (change: ImportChoices) => void;
}

export function ColumnChoices({ preview, choices, choose }: Props & { preview: ImportPreview }) {
  const { t } = useWords();
  const open = preview.questions.flatMap((question) => (question.about === 'columns' ? question.fields : []));
  const data = preview.headers.map((header, at) => ({
    value: String(at + 1),
    label: `${at + 1}. ${header.slice(0, 40)}`,
  }));
  return RECEIPT_FIELDS.map((field) => (
    <NativeSelect
      key={field}
      label={t(`importing.fields.${field}`)}
      value={String(choices.columns?.[field] ?? preview.columns[field] ?? '')}
      error={open.includes(field)}
      data={[{ value: '', label: t('importing.chooseColumn'), disabled: true }, ...data]}
      onChange={({ target }) => choose({ columns: { ...choices.columns, [field]: Number(target.value) } })}
    />
  ));
}

export function SpellingChoices({ choices, choose }: Props) {
  const { t, format } = useWords();
  return (['dateOrder', 'decimal', 'encoding'] as const).map((setting) => (
    <NativeSelect
      key={setting}
      label={t(`importing.settings.${setting}`)}
      value={choices[setting] ?? ''}
      data={[
        { value: '', label: t('importing.fromFile') },
        ...SETTINGS[setting].map((value) => ({
          value,
          label: format(value, 'importing.choices'),
        })),
      ]}
      onChange={({ target }) => choose({ [setting]: target.value || undefined })}
    />
  ));
}

export function QuestionAlert({ question, choose }: { question: Question; choose: Props['choose'] }) {
  const { t } = useWords();
  if (question.about === 'columns') {
    const fields = question.fields.map((field) => t(`importing.fields.${field}`)).join(t('importing.comma'));
    return <Alert color="grape" icon={<IconHelp />} title={t('importing.ask.columns', { fields })} />;
  }
  const { about, line, typed, readings } = question;
  return (
    <Alert color="grape" icon={<IconHelp />} title={t(`importing.ask.${about}`, { line, typed })}>
      <Group gap="xs">
        {readings.map(({ choice, value }) => (
          <Button key={choice} variant="default" onClick={() => choose({ [about]: choice })}>
            {t('importing.reading', { value, choice: t(`importing.choices.${choice}`) })}
          </Button>
        ))}
      </Group>
    </Alert>
  );
}
