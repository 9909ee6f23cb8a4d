import '@fontsource-variable/noto-sans-sc/index.css';
import './fonts.css';
import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import { restoreLanguage } from './language.ts';

/** Each `LANGUAGE/AREA.json` holds `{ "AREA": { ...words } }`. A new file needs no entry here. */
const files = import.meta.glob<object>('./*/*.json', { eager: true, import: 'default' });

void i18next.use(initReactI18next).init({
  lng: 'en',
  fallbackLng: 'en',
  resources: {},
  // React escapes whatever it shows.
  interpolation: { escapeValue: false },
});
for (const [path, words] of Object.entries(files)) {
  const [, language = ''] = path.split('/');
  i18next.addResourceBundle(language, 'translation', words, true);
}
restoreLanguage();
