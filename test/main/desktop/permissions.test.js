import { expect, it } from 'vitest';
import { isPermitted } from '../../../src-main/desktop/permissions.ts';

const PAGE = 'http://127.0.0.1:4000/secret/';

it.each([
  [true, `${PAGE}#/bench`, 'media', ['video']],
  [true, 'http://127.0.0.1:4000', 'media', ['video']],
  [false, 'http://127.0.0.1:40001/', 'media', ['video']],
  [false, PAGE, 'media', ['video', 'audio']],
  [false, PAGE, 'media', []],
  [false, PAGE, 'geolocation', ['video']],
])('answers %s to %s for %s %j', (answer, ...asked) => expect(isPermitted(PAGE, ...asked)).toBe(answer));
