import { Button } from '@mantine/core';
import { IconLanguage } from '@tabler/icons-react';
import { LANGUAGES, type Language } from '../../src-shared/messages/language.ts';
import { chooseLanguage, useLanguage } from './language.ts';

/** Each in its own script, for the person who cannot read the current one. */
const OWN_NAMES: Record<Language, string> = { en: 'English', zh: '中文' };

export function LanguageSwitch() {
  const next = LANGUAGES[LANGUAGES.indexOf(useLanguage()) + 1] ?? LANGUAGES[0];
  return (
    <Button
      variant="default"
      size="compact-sm"
      h={28}
      lang={next}
      leftSection={<IconLanguage size={16} aria-hidden />}
      onClick={() => chooseLanguage(next)}
    >
      {OWN_NAMES[next]}
    </Button>
  );
}
