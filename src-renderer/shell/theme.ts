import { createTheme, type CSSVariablesResolver } from '@mantine/core';
import { wordsIn } from '../../src-shared/messages/language.ts';
import { currentLanguage } from '../i18n/language.ts';

export const theme = createTheme({
  primaryColor: 'blue',
  primaryShade: 8,
  defaultRadius: 'sm',
  cursorType: 'pointer',
  headings: { sizes: { h1: { fontSize: '1.4rem' }, h2: { fontSize: '0.95rem' } } },
  components: {
    Notification: {
      // A getter, so that the label follows the language.
      defaultProps: {
        get closeButtonProps() {
          return { 'aria-label': wordsIn(currentLanguage()).t('failure.dismiss') };
        },
      },
    },
  },
});

/** The stock grey, red, green and yellow are too faint for small text. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#5a626b',
    '--mantine-color-error': '#c92a2a',
    '--mantine-color-green-light-color': '#1b5e29',
    '--mantine-color-yellow-light-color': '#7a4a00',
    '--mantine-color-orange-light-color': '#8f3000',
    '--page': '#f1f3f5',
  },
  dark: { '--mantine-color-dimmed': '#a9adb3', '--mantine-color-error': '#ff8787', '--page': '#18191b' },
});
