import type { FastifyInstance } from 'fastify';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { coded, msg } from '../../../src-shared/messages/index.ts';
import type { ImageStore } from '../../adapters/store/images.ts';
import { openPicture, pictureHeader } from '../../io/picture.ts';
import { needs } from '../people/access.ts';
import type { Upkeep } from './service.ts';

/** The picture as vision saw it: upright, and in a format that browsers show. */
async function viewable(stored: Buffer): Promise<{ type: string; bytes: Buffer }> {
  const { format, isPlain } = await pictureHeader(stored);
  if ((format === 'jpeg' || format === 'png') && isPlain) return { type: `image/${format}`, bytes: stored };
  // Lossless, since it is evidence; lightly packed, since it only crosses loopback.
  return { type: 'image/png', bytes: await (await openPicture(stored)).png({ compressionLevel: 1 }).toBuffer() };
}

export function addImageRoute(app: FastifyInstance, images: ImageStore, upkeep: Upkeep): void {
  app.get<{ Params: { hash: string } }>('/images/:hash(^[0-9a-f]{64}$)', needs('inspector'), async (request, reply) => {
    const path = await images.fileOf(request.params.hash);
    if (!existsSync(path)) {
      const droppedAt = await upkeep.droppedAt(request.params.hash);
      if (droppedAt) return reply.code(410).send({ ...coded('message', msg('store.dropped')), droppedAt });
      return reply.code(404).send(coded('message', msg('store.noPicture')));
    }
    const picture = await viewable(await readFile(path)).catch(() => undefined);
    if (!picture) return reply.code(422).send(coded('message', msg('store.undecodable')));
    return reply.type(picture.type).header('cache-control', 'private, max-age=86400, immutable').send(picture.bytes);
  });
}
