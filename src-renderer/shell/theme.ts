import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  primaryColor: 'blue',
  primaryShade: 8,
  defaultRadius: 'sm',
  cursorType: 'pointer',
  headings: { sizes: { h1: { fontSize: '1.4rem' }, h2: { fontSize: '0.95rem' } } },
});

/** The stock grey and red are too faint for small text. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: { '--mantine-color-dimmed': '#5a626b', '--mantine-color-error': '#c92a2a', '--page': '#f1f3f5' },
  dark: { '--mantine-color-dimmed': '#a9adb3', '--mantine-color-error': '#ff8787', '--page': '#18191b' },
});
