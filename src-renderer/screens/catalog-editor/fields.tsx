import { Box, Fieldset, SimpleGrid } from '@mantine/core';
import { use, type ReactNode } from 'react';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import { AQLS } from '../../../src-shared/sampling/names.ts';
import { Hint } from '../../components/layout.tsx';
import { useFieldNames } from '../modules/field-names.ts';
import { DraftContext, fieldId } from './draft.ts';
import { ChoiceField, FlagField, numberIn, TicksField, TypedField, WordsField } from './inputs.tsx';
import { ListField, Remarks } from './list.tsx';
import { PairsField } from './pairs-field.tsx';
import { familiesOf, shapeAt, valueAt, variantOf, type Shape } from './shape.ts';

const PROSE = ['description', 'datasheet', 'title', 'text', 'why', 'note', 'requirement', 'condition', 'lighting'];

const numbersIn = (typed: string) => typed.split(/[\s,;，]+/).flatMap((each) => numberIn(each) ?? []);

const isGroup = ({ type, oneOf, items }: Shape) => type === 'object' || oneOf !== undefined || items?.type === 'object';

/** Of six columns. */
function spanOf(key: string, shape: Shape): number {
  const fields = Object.values(shape.properties ?? {});
  if (fields.length > 0 && fields.length <= 3 && !fields.some(isGroup)) return 3;
  if (isGroup(shape) || shape.items) return 6;
  return PROSE.includes(key) ? 4 : 2;
}

export function Framed({ path, children }: { path: FieldPath; children: ReactNode }) {
  const { label, hint } = useFieldNames();
  return (
    <Fieldset legend={label(path)} id={`${fieldId(path)}.frame`} p="xs" pt={2} h="100%" miw={0}>
      {hint(path) && <Hint>{hint(path)}</Hint>}
      {children}
    </Fieldset>
  );
}

interface FieldsProps {
  path: FieldPath;
  shape?: Shape;
  /** All of the group's, if absent. */
  keys?: string[];
}

/** Inputs for a group of the sheet, chosen by the types of its fields. */
export function Fields({ path, shape = shapeAt(path), keys }: FieldsProps) {
  const { properties = {} } = variantOf(shape, valueAt(use(DraftContext).sheet, path));
  const names = keys ?? Object.keys(properties);
  const spans = names.map((key) => spanOf(key, properties[key] ?? {}));
  const isOneLine = names.length <= 3 && spans.every((span) => span === 2);
  return (
    <SimpleGrid cols={isOneLine ? 2 * names.length : 6} spacing="xs">
      {names.map((key, at) => (
        <Box key={key} style={{ gridColumn: `span ${spans[at] ?? 2}` }}>
          {key === 'family' ? (
            <ChoiceField path={[...path, key]} choices={familiesOf(shape)} fallback={familiesOf(shape)[0]} />
          ) : (
            <Field path={[...path, key]} shape={properties[key] ?? {}} />
          )}
        </Box>
      ))}
    </SimpleGrid>
  );
}

function Group({ path, shape }: { path: FieldPath; shape: Shape }) {
  if (shape.items) return <ListField path={path}>{(entry) => <Fields path={entry} shape={shape.items} />}</ListField>;
  if (!shape.properties && !shape.oneOf) return <PairsField path={path} />;
  return (
    <div id={fieldId(path)}>
      <Fields path={path} shape={shape} />
      <Remarks path={path} />
    </div>
  );
}

function Field({ path, shape }: { path: FieldPath; shape: Shape }) {
  const { choice } = useFieldNames();
  const { type, items } = shape;
  const choices = path.at(-1) === 'aql' ? AQLS : shape.enum;
  if (isGroup(shape)) {
    return (
      <Framed path={path}>
        <Group path={path} shape={shape} />
      </Framed>
    );
  }
  if (choices) return <ChoiceField path={path} choices={choices} fallback={shape.default} />;
  if (type === 'boolean') return <FlagField path={path} />;
  if (items?.enum) return <TicksField path={path} choices={items.enum.map(String)} nameOf={choice} />;
  if (items) return items.type === 'string' ? <WordsField path={path} /> : <TypedField path={path} read={numbersIn} />;
  return <TypedField path={path} read={type === 'string' ? undefined : numberIn} />;
}
