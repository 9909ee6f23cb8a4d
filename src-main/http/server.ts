import fastifyStatic from '@fastify/static';
import { fastifyTRPCPlugin, type FastifyTRPCPluginOptions } from '@trpc/server/adapters/fastify';
import fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { coded, failureOf, InputError, msg } from '../../src-shared/messages/index.ts';
import { guardRoutes, type RouteAccess } from '../features/people/access.ts';
import { logFailure, refusalOf } from '../features/people/failure.ts';
import { Seat } from '../features/people/seat.ts';
import { packagePath } from '../io/paths.ts';
import type { Station } from '../station/station.ts';
import { createGate } from './gate.ts';
import { limitNesting, limitRate } from './request-limits.ts';
import { createApi, type Api } from './router.ts';

/** Holds the two largest catalog files that may be imported together. Pictures have their own limit. */
const MAX_JSON_BYTES = 768 * 1024;
/** The time to receive a request, which may hold six large pictures from a network drive. */
const REQUEST_TIMEOUT_MS = 300_000;

export interface Server {
  /** Carries the secret of this launch. */
  url: string;
  /** Every route, with the role that it needs. */
  routes: RouteAccess[];
  close(): Promise<void>;
}

async function addRoutes(app: FastifyInstance, api: ReturnType<typeof createApi>, seat: Seat): Promise<void> {
  app.setErrorHandler<FastifyError>((error, _request, reply) => {
    const refusal = refusalOf(error);
    const status = refusal ? 400 : (error.statusCode ?? 500);
    if (status >= 500) logFailure(error);
    return reply.code(status).send(failureOf(refusal ?? error));
  });
  const trpcOptions: FastifyTRPCPluginOptions<Api>['trpcOptions'] = {
    router: api.router,
    allowBatching: false,
    createContext: () => ({ seat }),
    onError: ({ error }) => {
      if (error.code === 'INTERNAL_SERVER_ERROR') logFailure(error.cause ?? error);
    },
  };
  await app.register(async (scope) => {
    // The adapter streams forms past the body limit, and no procedure takes one.
    scope.addHook('onRequest', async (request, reply) => {
      if (request.method !== 'POST' || request.headers['content-type']?.startsWith('application/json')) return;
      return reply.code(415).send(coded('message', msg('request.json')));
    });
    await scope.register(fastifyTRPCPlugin, { prefix: '/api', trpcOptions });
  });
  await api.addRoutes(app);
  await app.register(fastifyStatic, { root: packagePath('dist/renderer') });
}

async function listen(app: FastifyInstance, port: number): Promise<string> {
  try {
    return await app.listen({ host: '127.0.0.1', port });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    throw new InputError(msg(`request.port.${code}`, { port }));
  }
}

/** Serves the app and its API on loopback. Port 0 takes a free one. The caller closes the station. */
export async function startServer(station: Station, port = 0): Promise<Server> {
  const gate = createGate();
  const api = createApi(station);
  const app = fastify({
    rewriteUrl: gate.rewriteUrl,
    bodyLimit: MAX_JSON_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    forceCloseConnections: true,
  });
  app.addHook('onRequest', gate.check);
  await limitRate(app);
  limitNesting(app);
  const seat = new Seat(station.people);
  const routes = guardRoutes(app, seat);
  await addRoutes(app, api, seat);
  return {
    url: (await listen(app, port)) + gate.prefix,
    routes,
    async close() {
      await app.close();
      await api.stop();
    },
  };
}
