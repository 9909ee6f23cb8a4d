import type { FastifyInstance } from 'fastify';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { previewAsJpeg } from '../../adapters/camera/preview.ts';
import { MAX_FRAME_BYTES } from '../../ports/camera.ts';
import { loadModule } from '../catalog/load.ts';
import { needs } from '../people/access.ts';
import type { ApiContext } from '../people/procedure.ts';

/** The bench's pictures, which are too large to go as JSON. */
export function addBenchRoutes(app: FastifyInstance, { bench, station }: ApiContext): void {
  app.addContentTypeParser('image/png', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));

  app.post<{ Params: { id: string } }>(
    '/bench/frames/:id',
    { ...needs('inspector'), bodyLimit: MAX_FRAME_BYTES },
    (request, reply) => {
      if (!Buffer.isBuffer(request.body)) throw new InputError('Send the picture with the content type image/png.');
      bench.usbCamera.answer(Number(request.params.id), request.body);
      return reply.code(204).send();
    },
  );

  app.post<{ Querystring: { module?: unknown; activeWidthMm?: unknown } }>(
    '/bench/geometry',
    { ...needs('engineer'), bodyLimit: MAX_FRAME_BYTES },
    async ({ body, query }) => {
      if (!Buffer.isBuffer(body)) throw new InputError('Choose a JPEG, PNG or TIFF picture of the checker.');
      const module = loadModule(String(query.module), station.catalogFolder);
      return (bench.geometry = await (await station.setup()).measurePicture(module, body, Number(query.activeWidthMm)));
    },
  );

  app.get('/bench/live.jpg', needs('inspector'), async (_request, reply) => {
    if (!bench.picture) return reply.code(404).send({ message: 'The bench has taken no picture yet.' });
    return reply
      .type('image/jpeg')
      .header('cache-control', 'no-store')
      .send(await previewAsJpeg(bench.picture));
  });
}
