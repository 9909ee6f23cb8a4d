import { describe, expect, it } from 'vitest';
import { manualChecks } from '../../../../src-shared/criteria/manual-checks.ts';
import { copyOfFixture, tamper } from '../../../support/fixture.js';
import {
  ENGINEER,
  folderOf,
  hire,
  INSPECTOR,
  MANAGER,
  RECEIPT,
  scene,
  scriptedStation,
} from '../../../support/station.js';
import { deliver, deliverMany, SOURCE } from '../../../support/switching.js';
import { poppler } from '../reports/lots.js';

const pdfText = async (pdf) => poppler('pdftotext', pdf, '-raw', '-', '-');

async function lotOf(receipt, scenes = [], station) {
  station ??= await scriptedStation();
  const { lot, module } = await station.lots.receive({ ...RECEIPT, ...receipt });
  await station.lots.waiveManualChecks(lot.id, MANAGER);
  const add = (serial, name) => station.bench.addUnit(lot.id, serial, scene(name));
  const units = [];
  for (const [at, name] of scenes.entries()) units.push(await add(`U${at + 1}`, name));
  const report = async () => (await pdfText(await station.lots.report(lot.id))).replace(/\s+/g, ' ');
  return { station, lotId: lot.id, module, units, add, report, show: () => station.lots.show(lot.id) };
}

/** A lot of 200 has a major sample of 20 and a minor one of 32. */
const sampleWith = (places) => Array.from({ length: 32 }, (_, at) => places[at + 1] ?? 'clean');

describe('counting', () => {
  it.each(['spotted', 'spotted+dead'])('rejects on two units at places 25 and 26 that show %s', async (name) => {
    const { show } = await lotOf({ lotSize: 200 }, sampleWith({ 25: name, 26: name }));
    expect(await show()).toMatchObject({ verdict: 'reject', counts: [{ defectives: 0 }, { defectives: 2 }] });
  });

  it('holds a lot for a major defective beyond its sample until a manager rules', async () => {
    const { station, lotId, show, report } = await lotOf({ lotSize: 200 }, sampleWith({ 25: 'dead' }));
    await hire(station);
    expect(await show()).toMatchObject({ verdict: 'pending', openChecks: [{ kind: 'ruling', serials: ['U25'] }] });
    const rule = (by, verdict) => station.lots.rule(lotId, { ...by, verdict });
    await expect(rule(ENGINEER, 'accept')).rejects.toThrow('Ask a manager');
    await expect(rule({ ...MANAGER, why: '' }, 'accept')).rejects.toThrow('Give a reason');
    expect((await rule(MANAGER, 'reject')).verdict).toBe('reject');
    expect((await rule(MANAGER, 'accept')).verdict).toBe('accept');
    expect(await report()).toContain('Manager 1 let the counts stand despite U25: Looked again');
  });

  it('lets a ruling cover only the evidence that the manager saw', async () => {
    const { station, lotId, show } = await lotOf({ lotSize: 200 }, sampleWith({ 21: 'dead', 22: 'dead' }));
    const evidenceSeen = [(await show()).evidence[0].id];
    const ruled = await station.lots.rule(lotId, { ...MANAGER, verdict: 'accept', evidenceSeen });
    expect(ruled).toMatchObject({ verdict: 'pending', evidence: [{ serial: 'U22' }] });
  });

  it("holds a reopened lot for its sort's major defectives", async () => {
    const { station, lotId, add } = await lotOf({ lotSize: 25 }, Array(20).fill('clean'));
    await station.lots.sign(lotId, { ...MANAGER, disposition: 'sort' });
    await add('S1', 'dead');
    expect(await station.lots.reopen(lotId, MANAGER)).toMatchObject({
      verdict: 'pending',
      evidence: [{ serial: 'S1' }],
    });
  });

  it('holds an open lot that was stored with a loose AQL, or with one file under two serials', async () => {
    const { station, show } = await lotOf({}, ['clean', 'clean', 'clean']);
    expect((await show()).verdict).toBe('accept');
    tamper(station.dataFolder, `update lots set plan_json = json_set(plan_json, '$.classes[0].aql', '65')`);
    tamper(station.dataFolder, `update units set images_json = '{"on":"same"}' where serial != 'U1'`);
    expect((await show()).evidence).toMatchObject([{ cause: 'weak-plan' }, { cause: 'shared-file', serial: 'U3' }]);
  });

  it('gives a critical class Ac 0 at any size', async () => {
    const station = await scriptedStation();
    await station.suppliers.agree(SOURCE, { reference: 'Q', critical: { aql: '1.0', kinds: ['short'] } }, MANAGER);
    const { plan } = await station.lots.receive({ ...RECEIPT, lotSize: 5000 });
    expect(plan.classes[0]).toMatchObject({ name: 'critical', sampleSize: 200, accept: 0, reject: 1 });
  });

  it('judges an open lot of the first release anew, and leaves a signed one as it was signed', async () => {
    const folder = copyOfFixture();
    const critical = `json_set(result_json, '$.verdict', 'reject', '$.defectClass', 'critical')`;
    tamper(folder, `update units set result_json = ${critical} where serial = 'S1'; delete from amendments;`);
    tamper(folder, `update units set result_json = ${critical} where serial = 'S6'`);
    const station = await scriptedStation(folder);
    const [open, , signed] = await station.lots.list();
    expect([open.verdict, signed.verdict]).toEqual(['reject', 'accept']);
    expect(await station.lots.show(signed.id)).toMatchObject({
      verdict: 'accept',
      reasons: { 0: expect.stringMatching(/signed.*reject/) },
    });
    expect((await station.lots.reopen(signed.id, MANAGER)).verdict).toBe('reject');
  });
});

describe('an override', () => {
  it('clears a failed manual check only for an engineer who has seen it, and is in the report', async () => {
    const { station, module, units, report } = await lotOf({ lotSize: 1 }, ['clean']);
    await hire(station);
    const [{ id, title }] = manualChecks(module);
    const check = (by, failed, more) =>
      station.bench.recordManualChecks(units[0].id, { ...by, failed, note: 'x', ...more });
    await check(INSPECTOR, [id]);
    await expect(check(INSPECTOR, [])).rejects.toThrow('Ask an engineer');
    await expect(check(ENGINEER, [], { checksSeen: [] })).rejects.toThrow('meanwhile');
    expect((await check(ENGINEER, [])).verdict).toBe('accept');
    expect(await report()).toContain(`Failed checks cleared: ${title}. The lot went from reject to accept. Engineer 1`);
  });

  it('keeps an inspector from voiding a good unit so that evidence slides into the count', async () => {
    const station = await scriptedStation();
    await station.suppliers.agree(SOURCE, { reference: 'Q', aqls: { major: '10', minor: '1.5' } }, MANAGER);
    const { lotId, units } = await lotOf({ lotSize: 20 }, [...Array(5).fill('clean'), 'dead'], station);
    await hire(station);
    await expect(station.lots.voidUnit(lotId, units[0].id, INSPECTOR)).rejects.toThrow('Ask a manager');
  });

  it.each([{ level: 'S-1' }, { guardBand: 0 }])('is needed for %o, and the lot earns nothing', async (choice) => {
    const station = await scriptedStation();
    await hire(station);
    const receive = (override) => station.lots.receive({ ...RECEIPT, lotSize: 400, ...choice }, { override });
    for (const by of [undefined, INSPECTOR]) await expect(receive(by)).rejects.toThrow('makes the plan weaker');
    const { lot, plan, terms } = await receive(MANAGER);
    expect(terms.override).toMatchObject(MANAGER);
    await station.lots.waiveManualChecks(lot.id, MANAGER);
    for (let at = 0; at < plan.sampleSize; at++) await station.bench.addUnit(lot.id, `U${at}`, scene('clean'));
    expect((await station.lots.show(lot.id)).verdict).toBe('accept');
    expect((await station.suppliers.show(SOURCE)).classes[0].next[1]).toContain('(now 0)');
    expect(await pdfText(await station.lots.report(lot.id))).toMatch(/Weaker plan.*due/);
  });

  it("of an agreement or a supplier's standing is a manager's, unless it can only tighten", async () => {
    const { station } = await lotOf();
    await hire(station);
    const agree = (by) => station.suppliers.agree(SOURCE, { reference: 'PA-1', level: 'S-1' }, by);
    await expect(agree(INSPECTOR)).rejects.toThrow('needs the manager role');
    await expect(station.suppliers.rule(SOURCE, 'steady', ENGINEER)).rejects.toThrow('needs the manager role');
    expect(await station.suppliers.rule(SOURCE, 'irregular', INSPECTOR)).toMatchObject({ steady: false });
    expect(await agree(MANAGER)).toMatchObject({ agreement: { level: 'S-1' } });
    await expect(station.suppliers.endAgreement(SOURCE, INSPECTOR)).rejects.toThrow('needs the manager role');
  });

  it('leaves a doubtful finding standing when new pictures lose it, until an engineer decides', async () => {
    const { station, lotId, add } = await lotOf({ lotSize: 1 }, ['doubtful+partial']);
    await expect(add('U1', 'clean')).rejects.toThrow('must hold every pattern');
    const unit = await station.bench.addUnit(lotId, 'U1', { ...scene('clean'), off: scene('').on });
    expect(unit).toMatchObject({ verdict: 'review', reviewOpen: true, result: { verdict: 'accept' } });
    expect((await station.review.decide(unit.id, { ...ENGINEER, verdict: 'accept' })).verdict).toBe('accept');
  });
});

it('refuses an AQL under which a dead sample passes', async () => {
  const { suppliers } = await scriptedStation();
  await expect(suppliers.agree(SOURCE, { reference: 'Q', aqls: { major: '15' } }, MANAGER)).rejects.toThrow(
    '10 at most',
  );
});

it.each(['blurred', 'partial'])('does not take a %s picture for the beginning of a lot', async (name) => {
  const { station, add } = await lotOf({}, [name]);
  await deliverMany(station, 'R', 7, 'dead');
  await expect(add('U2', 'clean')).rejects.toThrow('discontinued');
});

it('lets a stop at Re lapse for good', async () => {
  const { station, lotId, units, add } = await lotOf({}, ['dead']);
  await station.lots.chooseAtRe(lotId, true, MANAGER);
  await station.lots.voidUnit(lotId, units[0].id, MANAGER);
  await add('U2', 'dead');
  expect((await add('U3', 'clean')).position).toBe(2);
});

it('takes a resubmission only screened, and no larger than its original', async () => {
  const station = await scriptedStation();
  await deliver(station, 'A', 'dead');
  const again = (more) => station.lots.receive({ ...RECEIPT, lotSize: 1, resubmissionOf: 'A', ...more });
  await expect(again({ lotSize: 500, screening: 'All lit' })).rejects.toThrow('no larger');
  await expect(again({ screening: ' ' })).rejects.toThrow('screened whole');
  const { lot } = await again({ screening: 'All lit' });
  expect(await pdfText(await station.lots.report(lot.id))).toContain('All lit');
  await expect(again({ lot: 'L2', screening: 'All lit' })).rejects.toThrow('come back already');
});

describe('capture folders', () => {
  const folders = (pictures) => folderOf(Object.fromEntries(pictures.map(({ on }, at) => [`U${at + 1}/on.jpg`, on])));

  it('count a file once in a lot, and flag it in another', async () => {
    const { station, lotId } = await lotOf({});
    const copies = folders(Array(3).fill(scene('clean')));
    expect(await station.bench.addCaptures(lotId, copies)).toMatchObject({ added: ['U1'], retakes: ['U2', 'U3'] });
    expect((await station.lots.show(lotId)).retakes[0].result.reasons[0]).toContain('same file as one of "U1"');
    const other = await lotOf({ lot: 'L2' }, [], station);
    await station.bench.addCaptures(other.lotId, copies);
    expect((await other.show()).units[0].remarks).toEqual([expect.stringContaining('"U1" of lot "L1"')]);
    expect(await other.report()).toContain('also given for another lot: U1');
  });

  it('go on to the end of the lot whose own rejection tightens its supplier', async () => {
    const station = await scriptedStation();
    await deliver(station, 'A', 'dead');
    await station.suppliers.agree(SOURCE, { reference: 'Q', aqls: { major: '6.5', minor: '1.5' } }, MANAGER);
    const { lotId } = await lotOf({}, [], station);
    const run = await station.bench.addCaptures(lotId, folders(['dead', 'clean', 'clean'].map(scene)));
    expect([run.added.length, (await station.suppliers.show(SOURCE)).classes[0].state]).toEqual([3, 'tightened']);
  });

  it("of another delivery never get a finished lot's verdict, whatever their names", async () => {
    const { station, lotId } = await lotOf({ lotSize: 1 });
    const own = folders([scene('clean')]);
    await station.bench.addCaptures(lotId, own);
    await expect(station.bench.addCaptures(lotId, folders([scene('dead')]))).rejects.toThrow('not its units');
    await station.lots.sign(lotId, { ...MANAGER, disposition: 'release' });
    expect((await station.bench.addCaptures(lotId, own)).alreadyInspected).toEqual(['U1']);
    for (const other of [folders([scene('clean')]), folderOf({ 'X/on.jpg': 'clean' })]) {
      await expect(station.bench.addCaptures(lotId, other)).rejects.toThrow('not its units');
    }
  });
});
