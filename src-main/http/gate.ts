import type { FastifyReply, FastifyRequest } from 'fastify';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { coded, msg } from '../../src-shared/messages/index.ts';

const SAFETY_HEADERS = {
  'content-security-policy': [
    "default-src 'self'",
    // The component library writes its theme into a style element.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

/** A Host check stops DNS rebinding; an Origin check stops other pages open in the same browser. */
function isFromOwnPage({ headers, socket }: FastifyRequest): boolean {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort ?? 0}`).host);
  const { host = '', origin } = headers;
  return hosts.includes(host) && (origin === undefined || origin === `http://${host}`);
}

/**
 * Admits only requests whose path starts with this launch's secret. A cookie would not do: browsers send
 * cookies to every port of a host, and so to any other program that listens on loopback.
 */
export function createGate() {
  const prefix = `/${randomBytes(24).toString('hex')}/`;
  const expected = Buffer.from(prefix);
  const withSecret = new WeakSet<IncomingMessage>();

  /** Routes see the path without the secret. */
  function rewriteUrl(request: IncomingMessage): string {
    const url = request.url ?? '/';
    if (url.startsWith('/erp/')) return url;
    const given = Buffer.from(url.slice(0, prefix.length));
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return '/';
    withSecret.add(request);
    return url.slice(prefix.length - 1);
  }

  async function check(request: FastifyRequest, reply: FastifyReply) {
    reply.headers(SAFETY_HEADERS);
    // A program's key outlasts a launch, and its route checks it. The route decides, since a path can be disguised.
    const takesKey = request.routeOptions.config.role === 'erp-key';
    if (isFromOwnPage(request) && (takesKey || withSecret.has(request.raw))) return;
    const message = msg('request.address');
    return reply.code(403).header('x-refused-by', 'gate').send(coded('message', message));
  }

  return { prefix, rewriteUrl, check };
}
