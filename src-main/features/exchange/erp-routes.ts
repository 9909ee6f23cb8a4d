import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { receiptSchema } from '../../../src-shared/lot/requests.ts';
import { coded, msg } from '../../../src-shared/messages/index.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import type { Lots } from '../lots/service.ts';
import { needs } from '../people/access.ts';
import { lotResult } from './lot-result.ts';
import type { Exchange } from './service.ts';

const FIELDS = { lot: true, supplier: true, module: true, lotSize: true, receivedOn: true } as const;

/** Strict, so that a misspelt date is not taken for today. The plan is never the caller's to choose. */
const erpReceiptSchema = z.strictObject(receiptSchema.pick(FIELDS).shape);
const lotNameSchema = receiptSchema.pick({ lot: true, supplier: true });

interface ErpNeeds {
  exchange: () => Promise<Exchange>;
  lots: Lots;
}

/** Routes for programs. A key stands in for both the launch's secret and a signed-in user. */
export function erpRoutes(app: FastifyInstance, { exchange, lots }: ErpNeeds, done: () => void): void {
  const find = async ({ lot, supplier }: { lot: string; supplier: string }) =>
    (await (await exchange()).realLotsNumbered(lot)).find((each) => nameKey(each.supplier) === nameKey(supplier));

  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    const [, key] = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '') ?? [];
    if (key && (await (await exchange()).keys.admits(key))) return;
    const message = msg('request.key');
    return reply.code(401).header('www-authenticate', 'Bearer').send(coded('message', message));
  });

  app.post('/erp/v1/lots', needs('erp-key'), async (request, reply) => {
    const receipt = checked(erpReceiptSchema, request.body);
    const known = await find(receipt);
    if (!known) return reply.code(201).send(lotResult(await lots.receiveOrResume(receipt)));
    const difference = await (await exchange()).differenceFrom(known, receipt);
    return difference ? reply.code(409).send(coded('message', difference)) : lotResult(await lots.show(known.id));
  });

  app.get('/erp/v1/lots', needs('erp-key'), async (request, reply) => {
    const name = checked(lotNameSchema, request.query);
    const known = await find(name);
    if (known) return lotResult(await lots.show(known.id));
    return reply
      .code(404)
      .send(coded('message', msg('lookUp.noSuchDelivery', { lot: name.lot, supplier: name.supplier })));
  });
  done();
}
