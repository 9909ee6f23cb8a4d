import type { Column, Content } from 'pdfmake/interfaces.js';
import type { Geometry } from '../../src-shared/catalog/geometry.ts';
import type { JudgedFinding } from '../../src-shared/criteria/result.ts';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import type { Unit } from '../../src-shared/records/unit.ts';
import { CROP_PT, evidenceOf, type ReportSources } from './evidence.ts';
import { gravestFirst, isAtIssue, kindText, OUTCOME_INK, outcomeText, placeText, sizeLines } from './finding-text.ts';
import { heading, INK, note, shortened, table, utcTime, VERDICT_INK, WIDTH_PT } from './layout.ts';
import { words } from './wording.ts';

const say = words.units;

/** These keep a unit with hundreds of findings to about a page. What is left out is counted. */
const MOST = { crops: 4, rows: 8, reasons: 5 };
/** pdfmake drops an unbreakable block that is taller than a page, so its texts are bounded. */
const MOST_CHARACTERS = { reason: 400, card: 160 };
const GAP_PT = 8;

export const verdictText = ({ verdict, defectClass }: Pick<Unit, 'verdict' | 'defectClass'>): string =>
  defectClass ? words.withClass(words.verdict[verdict], defectClass) : words.verdict[verdict];

function titleBar(unit: Unit): Content {
  const cell = { bold: true, fontSize: 9.5, fillColor: INK.panel };
  const name = { ...cell, text: say.heading(unit.position, unit.serial) };
  const verdict = { ...cell, text: verdictText(unit), color: VERDICT_INK[unit.verdict], alignment: 'right' } as const;
  return { ...table([4, 1], [[name, verdict]], { rowsMayBreak: true }), margin: [0, 8, 0, 3] };
}

function reasonLines({ result: { reasons } }: Unit): Content[] {
  const lines: Content[] = reasons.slice(0, MOST.reasons).map((reason) => shortened(reason, MOST_CHARACTERS.reason));
  return reasons.length > MOST.reasons ? [...lines, note(say.moreReasons(reasons.length - MOST.reasons))] : lines;
}

/** What people have put on record. The last entry of each sort is the one in force. */
function personLines({ decisions, manualOutcomes }: Unit): Content[] {
  const lines: string[] = [];
  const corrections = (entries: unknown[]) => (entries.length > 1 ? ` ${say.corrected(entries.length - 1)}` : '');
  const [decision, manual] = [decisions.at(-1), manualOutcomes.at(-1)];
  if (decision) {
    lines.push(
      say.decision(verdictText(decision), decision.who, utcTime(decision.at), decision.why) + corrections(decisions),
    );
  }
  if (manual && (manual.failed.length > 0 || manualOutcomes.length > 1)) {
    lines.push(...manual.failed.map((check) => say.failedCheck(check.title, check.defectClass, check.clause)));
    lines.push(say.checkedBy(manual.who, utcTime(manual.at), manual.note) + corrections(manualOutcomes));
  }
  return lines.map((text) => ({ text, margin: [0, 2, 0, 0] }));
}

async function card(unit: Unit, geometry: Geometry, finding: JudgedFinding, sources: ReportSources): Promise<Column[]> {
  const { picture, source } = await evidenceOf(unit, geometry, finding, sources);
  const facts = [...sizeLines(finding), placeText(finding), finding.clause ?? say.noClause];
  const stack: Content[] = [
    { text: shortened(kindText(finding), MOST_CHARACTERS.card), bold: true },
    { text: outcomeText(finding), color: OUTCOME_INK[finding.outcome], margin: [0, 0, 0, 3] },
    ...facts.map((fact) => shortened(fact, MOST_CHARACTERS.card)),
    note(source),
  ];
  return [
    { width: CROP_PT, stack: [picture] },
    { width: (WIDTH_PT - 3 * GAP_PT) / 2 - CROP_PT, stack },
  ];
}

function findingsTable(findings: JudgedFinding[]): Content {
  if (findings.length === 0) return [];
  const rows = findings.slice(0, MOST.rows).map((finding) => [
    kindText(finding),
    sizeLines(finding)
      .slice(0, finding.kind === 'line' ? 2 : 1)
      .join('\n'),
    placeText(finding),
    { text: outcomeText(finding), color: OUTCOME_INK[finding.outcome] },
    finding.clause ?? say.noClause,
  ]);
  return [
    { ...table([14, 19, 22, 20, 25], rows, { columns: say.columns }), fontSize: 7.5, margin: [0, 5, 0, 0] },
    findings.length > MOST.rows ? note(say.moreFindings(findings.length - MOST.rows)) : [],
  ];
}

/** The gravest of each kind comes first, so that many of one kind do not crowd out the others. */
function worthPicturing(findings: JudgedFinding[]): JudgedFinding[] {
  const atIssue = findings.filter(isAtIssue);
  const firsts = [...Map.groupBy(atIssue, ({ kind }) => kind).values()].flatMap((ofKind) => ofKind.slice(0, 1));
  return [...new Set([...firsts, ...atIssue])].slice(0, MOST.crops);
}

async function unitSection(unit: Unit, geometry: Geometry, sources: ReportSources, lead: Content): Promise<Content> {
  const findings = unit.result.findings.toSorted(gravestFirst);
  const pictured = worthPicturing(findings);
  const cards = await Promise.all(pictured.map((finding) => card(unit, geometry, finding, sources)));
  const pair = (first: number): Content[] =>
    cards.length > first
      ? [{ columns: cards.slice(first, first + 2).flat(), columnGap: GAP_PT, margin: [0, 5, 0, 0] }]
      : [];
  return [
    { stack: [lead, titleBar(unit), ...reasonLines(unit), ...pair(0)], unbreakable: true },
    ...pair(2).map((row) => ({ stack: [row], unbreakable: true })),
    findingsTable(findings.filter((finding) => !pictured.includes(finding))),
    ...personLines(unit),
  ];
}

/** A unit that a person accepted after review is shown too, since that decision may be disputed. */
export async function unitSections({ units, module }: LotDetail, sources: ReportSources): Promise<Content[]> {
  const sections: Content[] = [];
  for (const unit of units.filter(({ verdict, result }) => verdict !== 'accept' || result.verdict !== 'accept')) {
    sections.push(await unitSection(unit, module.geometry, sources, sections.length === 0 ? heading(say.title) : []));
  }
  return sections;
}
