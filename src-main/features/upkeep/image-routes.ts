import type { FastifyInstance } from 'fastify';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { isLanguage, LANGUAGES } from '../../../src-shared/messages/language.ts';
import type { Station } from '../../station/station.ts';
import { needs } from '../people/access.ts';

/** The picture as vision saw it: upright, and in a format that browsers show. */
async function viewable(stored: Buffer): Promise<{ type: string; bytes: Buffer }> {
  const { format, orientation = 1 } = await sharp(stored).metadata();
  if ((format === 'jpeg' || format === 'png') && orientation === 1) return { type: `image/${format}`, bytes: stored };
  // Lossless, since it is evidence; lightly packed, since it only crosses loopback.
  return { type: 'image/png', bytes: await sharp(stored).autoOrient().png({ compressionLevel: 1 }).toBuffer() };
}

export function addDownloadRoutes(app: FastifyInstance, station: Station): void {
  app.get<{ Params: { hash: string } }>('/images/:hash(^[0-9a-f]{64}$)', needs('inspector'), async (request, reply) => {
    const path = await station.imageFile(request.params.hash);
    if (!existsSync(path)) {
      const droppedAt = await station.keeping.droppedAt(request.params.hash);
      if (droppedAt) return reply.code(410).send({ message: 'Retention dropped this picture.', droppedAt });
      return reply.code(404).send({ message: 'The data folder has no such picture.' });
    }
    const picture = await viewable(await readFile(path)).catch(() => undefined);
    if (!picture) return reply.code(422).send({ message: 'This picture cannot be decoded.' });
    return reply.type(picture.type).header('cache-control', 'private, max-age=86400, immutable').send(picture.bytes);
  });

  app.get<{ Params: { lotId: string }; Querystring: { lang?: unknown } }>(
    '/lots/:lotId/report.pdf',
    needs('inspector'),
    async (request, reply) => {
      const { lang = 'en' } = request.query;
      if (!isLanguage(lang)) throw new InputError(`Ask for the report with lang=${LANGUAGES.join(' or lang=')}.`);
      const pdf = await station.lotReport(request.params.lotId, lang);
      return reply.type('application/pdf').header('cache-control', 'no-store').send(Buffer.from(pdf));
    },
  );
}
