import sharp from 'sharp';
import { openStation } from '../../src-main/station/station.ts';
import { GUEST } from '../../src-shared/people/people.ts';

const PART = 'TM81ABCWVBYA';
const BY = { who: 'Manager 1', why: 'As agreed' };
const spot = { kind: 'spot', xMm: 5, yMm: 3, lengthMm: 0.2, widthMm: 0.2, polarity: 'dark' };
const DEAD = [{ kind: 'dead-dot', xMm: 0.25, yMm: 0.3, lengthMm: 0, widthMm: 0, column: 0, row: 0 }];
const DOUBTFUL = [{ ...spot, lengthUncertaintyMm: 0.02, widthUncertaintyMm: 0.02 }];

export const greyPicture = (grey) =>
  sharp({ create: { width: 4, height: 3, channels: 3, background: { r: grey, g: grey, b: grey } } })
    .png()
    .toBuffer();

/**
 * Fills a data folder with a little of everything, with scripted vision and tiny pictures. Lot GOOD is released, with
 * greys 1 to 3; lot BAD is rejected, with greys 3 to 5; lot OPEN is half done.
 */
export async function recordEverything(options) {
  let observations = [];
  const frames = [{ pattern: 'on', widthPx: 4, heightPx: 3 }];
  const nothing = { retake: [], missingPatterns: [], unchecked: [], limits: [], dotsLocated: 440, frames };
  const vision = { examine: async () => ({ ...nothing, observations }), close: async () => {} };
  const station = await openStation({ ...options, vision });
  const receive = async (lot) =>
    (await station.lots.receive({ module: PART, supplier: 'Acme', lot, lotSize: 3 })).lot.id;
  async function add(lotId, grey, seen = []) {
    observations = seen;
    return (await station.bench.addUnit(lotId, `S${grey}`, { on: await greyPicture(grey) })).id;
  }
  try {
    const manager = await station.people.add({ name: BY.who, role: 'manager', pin: '2468' }, GUEST);
    await station.people.change(manager.id, { pin: '1357' }, BY.who);
    await (await station.exchange()).keys.make('Warehouse', BY.who);
    await station.upkeep.changeSettings({ backupsKept: 2 }, BY.who);
    await station.judging.saveSettings(station.judging.settings());
    const reports = await station.reports();
    await reports.saveFactory({ name: '示例工厂', logoHash: await reports.keepLogo(await greyPicture(99)) }, BY.who);

    const good = await receive('GOOD');
    for (const grey of [1, 2, 3]) await station.bench.recordManualChecks(await add(good, grey), { ...BY, failed: [] });
    await station.lots.sign(good, { ...BY, disposition: 'release' });

    const bad = await receive('BAD');
    await station.lots.waiveManualChecks(bad, BY);
    await add(bad, 3);
    await station.review.decide(await add(bad, 4, DOUBTFUL), { ...BY, verdict: 'accept' });
    await add(bad, 5, DEAD);
    await station.reliability.start({ lotId: bad, who: BY.who }, { serial: 'R1', name: 'Shock' });

    const open = await receive('OPEN');
    const unitId = await add(open, 6, DOUBTFUL);
    await station.review.amend({ unitId, changesSeen: 0, change: { action: 'dismiss', index: 0 } }, BY);
    await station.lots.pause(open, BY);
    await station.suppliers.agree({ supplier: 'Acme', part: PART }, { reference: 'Q7', level: 'I', aqls: {} }, BY);
    const catalog = await station.catalog();
    const { module } = await catalog.show(PART);
    await catalog.revise({ sheet: { ...module, part: 'OWN-1' }, basedOn: null, ...BY });
  } finally {
    await station.close();
  }
}
