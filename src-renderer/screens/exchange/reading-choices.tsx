import { Alert, Button, Group, NativeSelect } from '@mantine/core';
import { IconHelp } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  RECEIPT_FIELDS,
  type ImportChoices,
  type ImportPreview,
  type Question,
} from '../../../src-shared/exchange/receipts.ts';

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
  const { t } = useTranslation();
  const open = preview.questions.flatMap((question) => (question.about === 'columns' ? question.fields : []));
  const data = preview.headers.map((header, at) => ({
    value: String(at + 1),
    label: `${at + 1}. ${header.slice(0, 40)}`,
  }));
  return RECEIPT_FIELDS.map((field) => (
    <NativeSelect
      key={field}
      label={t(`import.fields.${field}`)}
      value={String(choices.columns?.[field] ?? preview.columns[field] ?? '')}
      error={open.includes(field)}
      data={[{ value: '', label: t('import.chooseColumn'), disabled: true }, ...data]}
      onChange={({ target }) => choose({ columns: { ...choices.columns, [field]: Number(target.value) } })}
    />
  ));
}

export function SpellingChoices({ choices, choose }: Props) {
  const { t } = useTranslation();
  return (['dateOrder', 'decimal', 'encoding'] as const).map((setting) => (
    <NativeSelect
      key={setting}
      label={t(`import.settings.${setting}`)}
      value={choices[setting] ?? ''}
      data={[
        { value: '', label: t('import.fromFile') },
        ...SETTINGS[setting].map((value) => ({
          value,
          label: setting === 'encoding' ? value : t(`import.choices.${value}`),
        })),
      ]}
      onChange={({ target }) => choose({ [setting]: target.value || undefined })}
    />
  ));
}

export function QuestionAlert({ question, choose }: { question: Question; choose: Props['choose'] }) {
  const { t } = useTranslation();
  if (question.about === 'columns') {
    const fields = question.fields.map((field) => t(`import.fields.${field}`)).join(t('import.comma'));
    return <Alert color="grape" icon={<IconHelp />} title={t('import.ask.columns', { fields })} />;
  }
  const { about, line, typed, readings } = question;
  return (
    <Alert color="grape" icon={<IconHelp />} title={t(`import.ask.${about}`, { line, typed })}>
      <Group gap="xs">
        {readings.map(({ choice, value }) => (
          <Button key={choice} variant="default" onClick={() => choose({ [about]: choice })}>
            {t('import.reading', { value, choice: t(`import.choices.${choice}`) })}
          </Button>
        ))}
      </Group>
    </Alert>
  );
}
