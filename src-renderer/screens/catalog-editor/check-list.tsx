import { Anchor, Stack, Text } from '@mantine/core';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import type { SheetCheck } from '../../../src-shared/criteria/sheet.ts';
import { mentions } from '../../../src-shared/messages/index.ts';
import { Hint, Section } from '../../components/layout.tsx';
import { useWords } from '../../i18n/language.ts';
import { useFieldNames } from '../modules/field-names.ts';
import { pageOf, type Page } from './pages.ts';

const SHOWN = 5;

interface CheckListProps {
  check: SheetCheck;
  page: Page;
  goTo: (path: FieldPath) => void;
}

/** What is left to fix, that of the open page first. */
export function CheckList({ check: { mistakes, warnings }, page, goTo }: CheckListProps) {
  const [{ t, ...words }, { trail }] = [useWords(), useFieldNames()];
  const all = [...mistakes, ...warnings].toSorted(
    (a, b) => Number(pageOf(b.path) === page) - Number(pageOf(a.path) === page),
  );
  const tally = t('sheet.tally', { mistakes: mistakes.length, warnings: warnings.length });
  return (
    <Section
      title={t('sheet.checks')}
      aside={
        <Text role="status" size="sm" fw={600}>
          {tally}
        </Text>
      }
    >
      {all.length === 0 && <Hint size="sm">{t('sheet.sound')}</Hint>}
      <Stack gap={4}>
        {all.slice(0, SHOWN).map((each, at) => (
          <Text key={at} size="xs">
            {warnings.includes(each) && <b>{t('sheet.warning')} </b>}
            <Anchor component="button" inherit ta="left" underline="always" onClick={() => goTo(each.path)}>
              {trail(each.path)}
            </Anchor>{' '}
            {mentions(each.messageCoded, 'mistake.missing') ? t('sheet.unfilled') : words.say(each.messageCoded)}
          </Text>
        ))}
        {all.length > SHOWN && <Hint>{t('list.more', { count: all.length - SHOWN })}</Hint>}
      </Stack>
    </Section>
  );
}
