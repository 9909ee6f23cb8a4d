import { InputError, msg } from '../../../src-shared/messages/index.ts';
import type { Reference } from '../../../src-shared/optics/readings.ts';
import { referenceSchema } from '../../../src-shared/optics/schema.ts';
import { MEGABYTE, readText } from '../../io/read-text.ts';
import { jsonValues } from '../catalog/json-values.ts';

export function readLimitSample(path: string): Reference {
  const [first] = jsonValues(readText(path, MEGABYTE), path);
  const { data } = referenceSchema.safeParse(first?.value);
  if (!data) throw new InputError(msg('report.refuse.noLimitSample', { path }));
  return data;
}
