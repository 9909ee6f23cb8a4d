import { busFailure } from '../../../src-shared/bench/electrical.ts';
import type { Mistake } from '../../../src-shared/catalog/mistake.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import {
  findingsRecordSchema,
  observationsIn,
  type FindingsRecord,
} from '../../../src-shared/criteria/findings-record.ts';
import { judge, type JudgeOptions } from '../../../src-shared/criteria/judge.ts';
import type { UnitResult } from '../../../src-shared/criteria/result.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { fieldName, schemaWords } from '../../../src-shared/text/schema-words.ts';
import { readText } from '../../io/read-text.ts';
import { jsonValues, type JsonValue } from './json-values.ts';
import { loadModule } from './load.ts';

/** One slip repeated on every finding should not fill the screen. */
const MISTAKES_SHOWN = 10;

const SHAPE = '{"module": PART, "findings": [...]}';

function refusal(place: string, mistakes: readonly (Pick<Mistake, 'message'> & { path: readonly PropertyKey[] })[]) {
  const lines = mistakes.map(
    ({ path, message }) => `${place}: ${path.length > 0 ? `${fieldName(path)} ${message}` : `must be ${SHAPE}`}`,
  );
  const more = lines.length > MISTAKES_SHOWN ? [`and ${lines.length - MISTAKES_SHOWN} more`] : [];
  return new InputError([...lines.slice(0, MISTAKES_SHOWN), ...more].join('\n'));
}

/** A retake has no findings, and must not turn into an accept when it is judged again. */
function retakeCauses({ verdict, reasons = [] }: FindingsRecord): string[] {
  if (verdict !== 'retake') return [];
  return reasons.length > 0 ? reasons : ['The pictures could not be judged; take them again'];
}

function judgeValue({ place, value }: JsonValue, find: (part: string) => Module, options: JudgeOptions): UnitResult {
  const { data: record, error } = findingsRecordSchema.safeParse(value, { error: schemaWords });
  if (error) throw refusal(place, error.issues);
  let module: Module;
  try {
    module = find(record.module);
  } catch (cause) {
    throw cause instanceof InputError ? new InputError(`${place}: ${cause.message}`) : cause;
  }
  const { observations, mistakes } = observationsIn(module, record);
  if (mistakes.length > 0) throw refusal(place, mistakes);
  const { unchecked, limits, optics, gauge, limitSample, explanations: doubts } = record;
  const guardBand = options.guardBand ?? record.guardBand;
  const bus = doubts?.find((each) => each.code === 'bus-failed');
  if (bus) return busFailure(module, bus.params.fault, guardBand ?? 1);
  return judge(module, observations, {
    guardBand,
    unchecked,
    limits,
    optics,
    gauge,
    limitSample,
    doubts,
    retake: retakeCauses(record),
  });
}

/** A result for each record in the files, in order. A mistake in any of them gives no results at all. */
export function judgeFiles(files: readonly string[], userFolder?: string, options: JudgeOptions = {}) {
  const modules = new Map<string, Module>();
  const find = (part: string) => {
    const module = modules.get(part) ?? loadModule(part, userFolder);
    modules.set(part, module);
    return module;
  };
  return files.flatMap((file) => {
    const values = jsonValues(readText(file), file);
    if (values.length === 0) throw new InputError(`${file} is empty. It should hold ${SHAPE}.`);
    return values.map((each) => ({ place: each.place, result: judgeValue(each, find, options) }));
  });
}
