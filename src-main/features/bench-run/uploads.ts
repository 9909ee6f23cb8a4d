import multipart from '@fastify/multipart';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { PATTERNS } from '../../../src-shared/panel/patterns.ts';
import { serialSchema } from '../../../src-shared/text/entries.ts';
import type { Pictures } from '../../ports/vision.ts';
import { needs } from '../people/access.ts';
import type { BenchService } from './service.ts';

/** Holds an uncompressed 16-bit colour TIFF of 40 megapixels. */
const MAX_PICTURE_MB = 256;
const MAX_PICTURE_BYTES = MAX_PICTURE_MB * 2 ** 20;
const TOO_LARGE = msg('upload.tooLarge', { most: MAX_PICTURE_MB });
const WRONG_PARTS = msg('upload.parts', { patterns: PATTERNS });

export async function readPictures(request: FastifyRequest): Promise<Pictures> {
  if (Number(request.headers['content-length']) > PATTERNS.length * MAX_PICTURE_BYTES) throw new InputError(TOO_LARGE);
  if (!request.isMultipart()) throw new InputError(WRONG_PARTS);
  const pictures: Pictures = {};
  try {
    for await (const part of request.files()) {
      const pattern = PATTERNS.find((each) => each === part.fieldname);
      if (!pattern || pictures[pattern]) throw new InputError(WRONG_PARTS);
      pictures[pattern] = await part.toBuffer();
    }
  } catch (error) {
    const tooLarge = error instanceof request.server.multipartErrors.RequestFileTooLargeError;
    throw new InputError(tooLarge ? TOO_LARGE : WRONG_PARTS, { cause: error });
  }
  if (Object.keys(pictures).length === 0) throw new InputError(WRONG_PARTS);
  return pictures;
}

/** One request holds one unit, so a broken upload stores nothing. */
export async function addUploadRoute(app: FastifyInstance, bench: BenchService): Promise<void> {
  await app.register(multipart, { limits: { fileSize: MAX_PICTURE_BYTES, files: PATTERNS.length, fields: 0 } });
  app.post<{ Params: { lotId: string } }>('/lots/:lotId/units', needs('inspector'), async (request) => {
    const { serial } = z.object({ serial: serialSchema }).parse(request.query);
    return bench.addUnit(request.params.lotId, serial, await readPictures(request));
  });
}

/** Stores nothing. The picture is sent as image/png, like the bench's, and its content decides what it is. */
export function addGlanceRoute(app: FastifyInstance, bench: BenchService): void {
  const options = { ...needs('inspector'), bodyLimit: MAX_PICTURE_BYTES };
  app.post<{ Params: { lotId: string } }>('/lots/:lotId/glance', options, ({ params, body }) => {
    if (!Buffer.isBuffer(body)) throw new InputError(msg('upload.png'));
    return bench.glance(params.lotId, body);
  });
}
