import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import { CodedError, msg } from '../../src-shared/messages/index.ts';
import { refuseDeepJson } from '../../src-shared/text/json-nesting.ts';

/** The bench screen polls about ten times a second, and a page of units asks for some hundred pictures at once. */
export const MOST_REQUESTS = 2000;
export const WINDOW_MS = 4000;

/** Add it after the gate. Programs have their own allowance, so that a runaway one cannot lock the inspector out. */
export async function limitRate(app: FastifyInstance): Promise<void> {
  await app.register(rateLimit, { global: false });
  const message = msg('request.tooMany');
  const limit = app.rateLimit({
    max: MOST_REQUESTS,
    timeWindow: WINDOW_MS,
    keyGenerator: ({ routeOptions }) => (routeOptions.config.role === 'erp-key' ? 'programs' : 'app'),
    errorResponseBuilder: (_request, { statusCode }) => Object.assign(new CodedError(message), { statusCode }),
  });
  app.addHook('onRequest', limit);
}

export function limitNesting(app: FastifyInstance): void {
  const parse = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser<string>('application/json', { parseAs: 'string' }, (request, body, done) => {
    try {
      refuseDeepJson(body, 'JSON');
    } catch (error) {
      done(error as Error);
      return;
    }
    void parse(request, body, done);
  });
  // The procedures' adapter takes the body as text, and parses it later.
  app.addHook('preValidation', ({ body }, _reply, done) => {
    if (typeof body === 'string') refuseDeepJson(body, 'JSON');
    done();
  });
}
