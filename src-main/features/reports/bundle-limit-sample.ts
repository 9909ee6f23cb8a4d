import { InputError } from '../../../src-shared/messages/errors.ts';
import type { Reference } from '../../../src-shared/optics/readings.ts';
import { referenceSchema } from '../../../src-shared/optics/schema.ts';
import { MEGABYTE, readText } from '../../io/read-text.ts';
import { jsonValues } from '../catalog/json-values.ts';

export function readLimitSample(path: string): Reference {
  const [first] = jsonValues(readText(path, MEGABYTE), path);
  const { data } = referenceSchema.safeParse(first?.value);
  if (!data) throw new InputError(`${path} is no limit sample. Give the limit-sample.json of an evidence bundle.`);
  return data;
}
