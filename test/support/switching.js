import { RECEIPT, scene } from './station.js';

export const SOURCE = { supplier: RECEIPT.supplier, part: RECEIPT.module };
export const MANAGER = { who: 'QA', why: 'Audit' };

/** Inspects a lot of one unit, which shows the scene `clean` or `dead`. */
export async function finishLot(station, lotId, shows) {
  await station.waiveManualChecks(lotId, MANAGER);
  await station.addUnit(lotId, 'U1', scene(shows));
  return station.showLot(lotId);
}

export async function deliver(station, number, shows, { simulated, ...more } = {}) {
  const { lot } = await station.receiveLot({ ...RECEIPT, lot: number, lotSize: 1, ...more }, { simulated });
  return finishLot(station, lot.id, shows);
}

export async function deliverMany(station, prefix, count, shows, more) {
  for (let number = 1; number <= count; number++) await deliver(station, `${prefix}${number}`, shows, more);
}
