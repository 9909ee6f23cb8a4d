import { RECEIPT, scene } from './station.js';

export const SOURCE = { supplier: RECEIPT.supplier, part: RECEIPT.module };
export const MANAGER = { who: 'QA', why: 'Audit' };

/** Inspects a lot of one unit, which shows the scene `clean` or `dead`. */
export async function finishLot(station, lotId, shows) {
  await station.lots.waiveManualChecks(lotId, MANAGER);
  await station.bench.addUnit(lotId, 'U1', scene(shows));
  return station.lots.show(lotId);
}

export async function deliver(station, number, shows, { simulated, ...more } = {}) {
  const { lot } = await station.lots.receive({ ...RECEIPT, lot: number, lotSize: 1, ...more }, { simulated });
  return finishLot(station, lot.id, shows);
}

export async function deliverMany(station, prefix, count, shows, more) {
  for (let number = 1; number <= count; number++) await deliver(station, `${prefix}${number}`, shows, more);
}
