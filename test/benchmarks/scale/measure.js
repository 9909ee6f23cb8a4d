import { openStation } from '../../../src-main/station/station.ts';
import { scene, scriptedVision } from '../../support/station.js';
import { copyLot, inspectFirstLot, receiptOf, SUPPLIERS, UNITS_A_LOT, YEAR } from './fill.js';

/** A station whose store holds `units` in one year, and a lot in hand. */
export async function filledStation(place, units) {
  const open = () => openStation({ ...place, vision: scriptedVision });
  const first = await open();
  const { lot } = await inspectFirstLot(first);
  await first.close();
  await copyLot(place, lot.id, units / UNITS_A_LOT - 1);
  const station = await open();
  const { lots } = await station.searchLots({ to: '2025-07-01' });
  return { station, lots, inHand: (await station.receiveLot(receiptOf('IN-HAND'))).lot };
}

const [supplier] = SUPPLIERS;

export const TASKS = {
  'Lot list': ({ station }) => station.searchLots({}),
  'Lot list, a supplier, mid-year': ({ station }) => station.searchLots({ supplier, to: '2025-07-01' }),
  'Lot list, piece of a number': ({ station }) => station.searchLots({ text: '001234' }),
  'Lot page': ({ station, lots }, run) => station.showLot(lots[run % lots.length].id),
  'Review queue': ({ station }) => station.review.queue({ simulated: false }),
  'Saving a unit': ({ station, inHand }, run) => station.addUnit(inHand.id, `NEW${run}`, scene(`picture ${run}`)),
  'Receiving a lot and saving its first unit': async ({ station }, run) => {
    const { lot } = await station.receiveLot(receiptOf(`NEXT-${run}`));
    return station.addUnit(lot.id, 'SN', scene(`first ${run}`));
  },
  "A year's scorecard": async ({ station }) => (await station.reports()).scorecard({ supplier, ...YEAR }),
};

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
    (await stations[0].receiveLot({ ...receiptOf(lot), supplier: 'Eight', lotSize: 10_000 })).lot.id;
  const [shared, own, acknowledged] = [await receive('SHARED'), [], []];
  for (const at of stations.keys()) own.push(await receive(`OWN-${at}`));
  const work = async (station, bench) => {
    for (let at = 0; at < unitsEach; at++) {
      const lotId = at % 2 === 0 ? shared : own[bench];
      acknowledged.push((await station.addUnit(lotId, `B${bench}-${at}`, scene(`picture ${bench} ${at}`))).id);
    }
  };
  try {
    await Promise.all(stations.map(work));
    const lots = await Promise.all([shared, ...own].map((lotId) => stations[0].showLot(lotId)));
    return { acknowledged: acknowledged.sort(), stored: lots.flatMap(({ units }) => units.map(({ id }) => id)).sort() };
  } finally {
    for (const station of stations) await station.close();
  }
}
