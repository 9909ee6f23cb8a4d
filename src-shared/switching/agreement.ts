import { z } from 'zod';
import type { CriteriaItem } from '../catalog/criteria-table.ts';
import { DEFECT_CLASSES } from '../catalog/defect-class.ts';
import type { Module } from '../catalog/module.ts';
import { InputError, msg } from '../messages/index.ts';
import { rule } from '../messages/schemas.ts';
import { INSPECTION_AQLS, LEVELS } from '../sampling/names.ts';
import { nameSchema } from '../text/entries.ts';
import type { AgreedSampling } from './terms.ts';

const aql = z.enum(INSPECTION_AQLS, rule(msg('agreement.aql')));

export const agreedSamplingSchema = z
  .object({
    reference: nameSchema(msg('what.agreement')),
    level: z.enum(LEVELS).optional(),
    aqls: z.object({ major: aql.optional(), minor: aql.optional() }).default({}),
    critical: z.object({ aql, kinds: z.array(z.string()).min(1, rule(msg('agreement.noKinds'))) }).optional(),
  })
  .refine(({ level, aqls, critical }) => level ?? aqls.major ?? aqls.minor ?? critical, rule(msg('agreement.empty')));

export const kindsOf = ({ criteria }: Module): string[] => [...new Set(criteria.items.flatMap(({ kinds }) => kinds))];

const criticalId = (id: string) => `${id}-critical`;

/** An item that also covers other kinds becomes two, which cite the same clause. */
function withCritical(item: CriteriaItem, agreed: string[]): CriteriaItem[] {
  const critical = item.kinds.filter((kind) => agreed.includes(kind));
  const others = item.kinds.filter((kind) => !agreed.includes(kind));
  if (critical.length === 0) return [item];
  if (others.length === 0) return [{ ...item, class: 'critical' }];
  // Each half would get the whole allowance, which would double it.
  if (item.rows.some(({ allow }) => typeof allow === 'number' && allow > 0)) {
    throw new InputError(msg('agreement.sharedAllowance', { kinds: item.kinds }));
  }
  const clause = item.clause ?? `item ${item.id}`;
  return [
    { ...item, kinds: others },
    { ...item, id: criticalId(item.id), clause, class: 'critical', kinds: critical },
  ];
}

function criteriaWith(module: Module, kinds: string[]): Module['criteria'] {
  const known = kindsOf(module);
  const unknown = kinds.find((kind) => !known.includes(kind));
  if (unknown !== undefined) {
    throw new InputError(msg('agreement.unknownKind', { kind: unknown, part: module.part, kinds: known }));
  }
  const items = module.criteria.items.flatMap((item) => withCritical(item, kinds));
  const halves = (id: string) => (items.some((item) => item.id === criticalId(id)) ? [id, criticalId(id)] : [id]);
  const limits = module.criteria.limits.map((limit) => (limit.of ? { ...limit, of: limit.of.flatMap(halves) } : limit));
  return { ...module.criteria, items, limits };
}

/** The module as a lot under this agreement is judged. The lot keeps it, so nothing later needs the agreement. */
export function underAgreement(module: Module, agreement: AgreedSampling | null): Module {
  if (!agreement) return module;
  const { level = module.sampling.level, critical } = agreement;
  const agreed = { ...agreement.aqls, critical: critical?.aql };
  const classes = DEFECT_CLASSES.flatMap((name) => {
    const aql = agreed[name] ?? module.sampling.classes.find((each) => each.name === name)?.aql;
    return aql ? [{ name, aql }] : [];
  });
  const criteria = critical ? criteriaWith(module, critical.kinds) : module.criteria;
  return { ...module, sampling: { ...module.sampling, level, classes }, criteria };
}
