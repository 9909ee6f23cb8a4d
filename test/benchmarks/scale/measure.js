import { openStation } from '../../../src-main/station/station.ts';
import { scene, scriptedVision } from '../../support/station.js';
import { copyLot, inspectFirstLot, receiptOf, SUPPLIERS, UNITS_A_LOT, YEAR } from './fill.js';
import { deliver } from '../../support/switching.js';

/** A station whose store holds `units` in one year, and a lot in hand. */
export async function filledStation(place, units) {
  const open = () => openStation({ ...place, vision: scriptedVision });
  const first = await open();
  const { lot } = await inspectFirstLot(first);
  await first.close();
  await copyLot(place, lot.id, units / UNITS_A_LOT - 1);
  const station = await open();
  // The copies came in behind the station's back. The next lot that is decided brings switching's checkpoint up to date.
  await deliver(station, 'LAST', 'clean', { receivedOn: '2026-01-01' });
  const { lots } = await station.lots.search({ to: '2025-07-01' });
  return { station, lots, inHand: (await station.lots.receive(receiptOf('IN-HAND'))).lot };
}

const [supplier] = SUPPLIERS;

export const TASKS = {
  'Lot list': ({ station }) => station.lots.search({}),
  'Lot list, a supplier, mid-year': ({ station }) => station.lots.search({ supplier, to: '2025-07-01' }),
  'Lot list, piece of a number': ({ station }) => station.lots.search({ text: '001234' }),
  'Lot page': ({ station, lots }, run) => station.lots.show(lots[run % lots.length].id),
  'Review queue': ({ station }) => station.review.queue({ simulated: false }),
  'Saving a unit': ({ station, inHand }, run) => station.bench.addUnit(inHand.id, `NEW${run}`, scene(`picture ${run}`)),
  'Receiving a lot and saving its first unit': async ({ station }, run) => {
    const { lot } = await station.lots.receive(receiptOf(`NEXT-${run}`));
    return station.bench.addUnit(lot.id, 'SN', scene(`first ${run}`));
  },
  "A year's scorecard": async ({ station }) => (await station.reports()).scorecard({ supplier, ...YEAR }),
};

/** A lot whose sort has come as far as `sorted` units. */
export async function sortUnderWay(station, lot, sorted) {
  const { id } = (await station.lots.receive({ ...receiptOf(lot), supplier: lot, lotSize: 10_000 })).lot;
  for (let at = 0; at < 200; at++) await station.bench.addUnit(id, `S${at}`, scene(at < 10 ? 'dead' : 'clean'));
  await station.lots.sign(id, { disposition: 'sort', who: 'Manager', why: 'Benchmark' });
  for (let at = 0; at < sorted; at++) await station.bench.addUnit(id, `U${at}`, scene('clean'));
  return { station, inHand: { id } };
}

/** The stores take turns, so that other work on the machine falls on both alike. */
export async function timeInTurns(task, stores, runs) {
  const times = stores.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [at, store] of stores.entries()) {
      const start = performance.now();
      await task(store, run);
      times[at].push(performance.now() - start);
    }
  }
  return times
    .map((each) => each.sort((a, b) => a - b))
    .map((each) => ({ bestMs: each[0], medianMs: each[runs >> 1] }));
}

/** Each bench adds units to a lot of its own and to one that all share. Gives what was acknowledged and what is stored. */
export async function writeAtOnce(places, unitsEach) {
  const stations = [];
  for (const place of places) stations.push(await openStation({ ...place, vision: scriptedVision }));
  const receive = async (lot) =>
    (await stations[0].lots.receive({ ...receiptOf(lot), supplier: 'Eight', lotSize: 10_000 })).lot.id;
  const [shared, own, acknowledged] = [await receive('SHARED'), [], []];
  for (const at of stations.keys()) own.push(await receive(`OWN-${at}`));
  const work = async (station, bench) => {
    for (let at = 0; at < unitsEach; at++) {
      const lotId = at % 2 === 0 ? shared : own[bench];
      acknowledged.push((await station.bench.addUnit(lotId, `B${bench}-${at}`, scene(`picture ${bench} ${at}`))).id);
    }
  };
  try {
    await Promise.all(stations.map(work));
    const lots = await Promise.all([shared, ...own].map((lotId) => stations[0].lots.show(lotId)));
    return { acknowledged: acknowledged.sort(), stored: lots.flatMap(({ units }) => units.map(({ id }) => id)).sort() };
  } finally {
    for (const station of stations) await station.close();
  }
}
