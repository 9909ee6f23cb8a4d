import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fastify from 'fastify';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { guardRoutes } from '../../../src-main/features/people/access.ts';
import { createApi } from '../../../src-main/http/router.ts';
import { startServer } from '../../../src-main/http/server.ts';
import { openStation } from '../../../src-main/station/station.ts';
import { call, NAMES, signIn } from '../../e2e/support/people.js';

const dataFolder = mkdtempSync(join(tmpdir(), 'lcd-iqc-access-'));
const station = await openStation({ dataFolder });
const procedures = Object.entries(createApi(station).router._def.procedures).map(([path, { _def }]) => ({
  url: `/api/${path}`,
  method: _def.type === 'query' ? 'GET' : 'POST',
  role: _def.meta.role,
}));
let server;

async function statusesOf(roles, base = server.url) {
  const statuses = new Set();
  for (const { method, url } of [...procedures, ...server.routes].filter(({ role }) => roles.includes(role))) {
    // The procedures' route lists every method, and fetch cannot send this one.
    if (method === 'TRACE') continue;
    const body = method === 'POST' ? { body: '{}', headers: { 'content-type': 'application/json' } } : {};
    const path = url.slice(1).replace(/:\w+(\(.*?\))?/g, 'a'.repeat(64));
    statuses.add((await fetch(base + path, { method, ...body })).status);
  }
  return [...statuses];
}

beforeAll(async () => {
  server = await startServer(station);
});
afterAll(async () => {
  await server.close();
  await station.close();
  rmSync(dataFolder, { recursive: true });
});

it('leaves open only what signing in needs', () => {
  const open = [...procedures, ...server.routes].filter(({ role }) => role === 'anyone').map(({ url }) => url);
  expect(new Set(open)).toEqual(new Set(['/api/people.session', '/api/people.signIn', '/api/:path', '/*']));
});

it('refuses to add a route that states no role', () => {
  const app = fastify();
  guardRoutes(app, undefined);
  expect(() => app.get('/forgotten', () => '')).toThrow('states no role');
});

it('refuses every procedure and route without the secret, and every ERP route without a key', async () => {
  const { origin } = new URL(server.url);
  for (const base of [`${origin}/`, `${origin}/${'0'.repeat(48)}/`]) {
    expect(await statusesOf(['anyone', 'inspector', 'engineer', 'manager'], base)).toEqual([403]);
  }
  for (const base of [`${origin}/`, server.url]) expect(await statusesOf(['erp-key'], base)).toEqual([401]);
  const roles = new Set([...procedures, ...server.routes].map(({ role }) => role));
  expect(roles).toEqual(new Set(['anyone', 'inspector', 'engineer', 'manager', 'erp-key']));
});

it('signs with the user at the station, whatever name is sent', async () => {
  const { lot } = await call(server.url, 'lots.receive', {
    module: 'TM81ABCWVBYA',
    supplier: 'S',
    lot: 'L',
    lotSize: 2,
  });
  await signIn(server.url, 'manager');
  const entry = { who: 'Somebody else', why: 'Agreed' };
  expect((await call(server.url, 'lots.waiveManualChecks', { lotId: lot.id, entry })).waiver.who).toBe(NAMES.manager);
});

it('refuses every procedure and route to a role too low', async () => {
  await signIn(server.url, 'engineer');
  expect(await statusesOf(['manager'])).toEqual([403]);
  await signIn(server.url, 'inspector');
  expect(await statusesOf(['engineer', 'manager'])).toEqual([403]);
  expect(await call(server.url, 'lots.list')).toBeTruthy();
});

it('refuses them all once the account is switched off', async () => {
  const { user } = await call(server.url, 'people.session');
  await station.people.change(user.id, { active: false }, NAMES.manager);
  expect(await statusesOf(['inspector', 'engineer', 'manager'])).toEqual([401]);
});
