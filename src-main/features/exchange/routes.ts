import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { EXPORT_FORMATS, EXPORT_TABLES } from '../../../src-shared/exchange/exports.ts';
import { importChoicesSchema, MAX_RECEIPT_MB } from '../../../src-shared/exchange/receipts.ts';
import { lotSearchSchema } from '../../../src-shared/lot/lot-search.ts';
import { MEGABYTE } from '../../io/read-text.ts';
import { needs } from '../people/access.ts';
import type { Exchange } from './service.ts';

const importSchema = z.object({ name: z.string().max(300), base64: z.string(), choices: importChoicesSchema });
const exportSchema = z.object({
  table: z.enum(EXPORT_TABLES),
  format: z.enum(EXPORT_FORMATS),
  selection: z.union([z.object({ lotId: z.string() }), lotSearchSchema]),
});

function givenIn({ body }: FastifyRequest) {
  const { name, base64, choices } = importSchema.parse(body);
  return [{ name, bytes: Buffer.from(base64, 'base64') }, choices] as const;
}

/** Routes rather than procedures, which share one small limit on their size and cannot answer with a file. */
export function addFileRoutes(app: FastifyInstance, exchange: () => Promise<Exchange>): void {
  // Base64 takes a third more.
  const upload = { ...needs('inspector'), bodyLimit: MAX_RECEIPT_MB * MEGABYTE * 1.5 };
  app.post('/receipts/preview', upload, async (request) => (await exchange()).previewImport(...givenIn(request)));
  app.post('/receipts/import', upload, async (request) => (await exchange()).importLots(...givenIn(request)));
  app.post('/export', needs('inspector'), async (request, reply) => {
    const { table, format, selection } = exportSchema.parse(request.body);
    const { bytes } = await (await exchange()).export(table, format, selection);
    return reply.type('application/octet-stream').send(Buffer.from(bytes));
  });
}
