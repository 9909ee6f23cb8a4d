import { Button } from '@mantine/core';
import { IconLanguage } from '@tabler/icons-react';
import { CATALOGS, LANGUAGES } from '../../src-shared/messages/language.ts';
import { chooseLanguage, useLanguage } from './language.ts';

/** Names the next language in its own script, for the person who cannot read the current one. */

export function LanguageSwitch() {
  const next = LANGUAGES[LANGUAGES.indexOf(useLanguage()) + 1] ?? 'en';
  return (
    <Button
      variant="default"
      size="compact-sm"
      h={28}
      lang={next}
      leftSection={<IconLanguage size={16} aria-hidden />}
      onClick={() => chooseLanguage(next)}
    >
      {CATALOGS[next].language.name}
    </Button>
  );
}
