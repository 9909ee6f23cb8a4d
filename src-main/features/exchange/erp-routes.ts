import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { receiptSchema } from '../../../src-shared/lot/requests.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import type { Station } from '../../station/station.ts';
import { needs } from '../people/access.ts';
import { lotResult } from './lot-result.ts';

const FIELDS = { lot: true, supplier: true, module: true, lotSize: true, receivedOn: true } as const;

/** Strict, so that a misspelt date is not taken for today. The plan is never the caller's to choose. */
const erpReceiptSchema = z.strictObject(receiptSchema.pick(FIELDS).shape);
const lotNameSchema = receiptSchema.pick({ lot: true, supplier: true });

/** Routes for programs. A key stands in for both the launch's secret and a signed-in user. */
export function erpRoutes(app: FastifyInstance, { station }: { station: Station }, done: () => void): void {
  const find = async ({ lot, supplier }: { lot: string; supplier: string }) =>
    (await (await station.files()).realLotsNumbered(lot)).find((each) => nameKey(each.supplier) === nameKey(supplier));

  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    const [, key] = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '') ?? [];
    if (key && (await (await station.files()).keys.admits(key))) return;
    const message = 'Send the header "Authorization: Bearer KEY", with a key that a manager has made and not revoked.';
    return reply.code(401).header('www-authenticate', 'Bearer').send({ message });
  });

  app.post('/erp/v1/lots', needs('erp-key'), async (request, reply) => {
    const receipt = checked(erpReceiptSchema, request.body);
    const known = await find(receipt);
    if (!known) return reply.code(201).send(lotResult(await station.receiveOrResumeLot(receipt)));
    const difference = await (await station.files()).differenceFrom(known, receipt);
    return difference ? reply.code(409).send({ message: difference }) : lotResult(await station.showLot(known.id));
  });

  app.get('/erp/v1/lots', needs('erp-key'), async (request, reply) => {
    const name = checked(lotNameSchema, request.query);
    const known = await find(name);
    if (known) return lotResult(await station.showLot(known.id));
    return reply.code(404).send({ message: `There is no lot "${name.lot}" from "${name.supplier}".` });
  });
  done();
}
