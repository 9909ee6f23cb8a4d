import { InputError, msg } from '../messages/index.ts';
import { AQLS, aqlNamed, type Severity } from '../sampling/names.ts';
import { samplingPlan, type PlanRequest, type SamplingPlan } from '../sampling/plan.ts';
import { DEFECT_CLASSES } from './defect-class.ts';
import type { Module } from './module.ts';

export type PlanOptions = Pick<PlanRequest, 'lotSize'> &
  Partial<Omit<PlanRequest, 'classes'>> & { severities?: Record<string, Severity> };

/** A lot's plan under its datasheet's standard, level and AQLs, on normal inspection unless told otherwise. */
export function planForModule({ part, sampling }: Module, options: PlanOptions): SamplingPlan {
  const { lotSize, commonLetter, standard = sampling.standard, level = sampling.level, severity = 'normal' } = options;
  const classes = sampling.classes
    .toSorted((a, b) => DEFECT_CLASSES.indexOf(a.name) - DEFECT_CLASSES.indexOf(b.name))
    .map(({ name, aql: text }) => {
      const aql = aqlNamed(text);
      if (!aql) throw new InputError(msg('entry.unknownAql', { part, aql: text, aqls: AQLS }));
      return { name, aql, ...(options.severities && { severity: options.severities[name] }) };
    });
  return samplingPlan({ lotSize, standard, level, severity, classes, commonLetter });
}

/** The plan that the module's own standard and level give, at the same severities. */
export function planDue(module: Module, { lotSize, severity, commonLetter, classes }: SamplingPlan): SamplingPlan {
  const severities = Object.fromEntries(classes.map((each) => [each.name, each.severity ?? severity]));
  return planForModule(module, { lotSize, severity, commonLetter, severities });
}
