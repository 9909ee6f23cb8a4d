import type { FastifyInstance } from 'fastify';
import { refuseDeepJson } from '../../src-shared/text/json-nesting.ts';

/** The bench screen polls about ten times a second, and a page of units asks for some hundred pictures at once. */
export const REQUESTS_A_SECOND = 500;
export const REQUESTS_AT_ONCE = 2000;

/** A token bucket. Each call takes a token, and says whether there was one. */
function allowance(nowMs: () => number): () => boolean {
  let [tokens, filledAtMs] = [REQUESTS_AT_ONCE, nowMs()];
  return () => {
    const atMs = nowMs();
    tokens = Math.min(REQUESTS_AT_ONCE, tokens + ((atMs - filledAtMs) * REQUESTS_A_SECOND) / 1000);
    filledAtMs = atMs;
    if (tokens < 1) return false;
    tokens -= 1;
    return true;
  };
}

/** Add it after the gate. Programs have their own allowance, so that a runaway one cannot lock the inspector out. */
export function limitRate(app: FastifyInstance, nowMs = () => performance.now()): void {
  const [forApp, forPrograms] = [allowance(nowMs), allowance(nowMs)];
  app.addHook('onRequest', async (request, reply) => {
    if ((request.routeOptions.config.role === 'erp-key' ? forPrograms : forApp)()) return;
    const message = 'The station is getting too many requests. Wait a second, then try again.';
    return reply.code(429).header('retry-after', '1').send({ message });
  });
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
