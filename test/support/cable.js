import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A bench's cable to PostgreSQL, which can be pulled while the desks go on. */
export async function cableTo(postgres, url = postgres.url) {
  const sockets = new Set();
  let pulled = false;
  const cable = createServer((client) => {
    if (pulled) return client.destroy();
    const server = connect(postgres.port, '127.0.0.1');
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(from.setNoDelay());
      from
        .on('error', () => undefined)
        .on('close', () => to.destroy())
        .pipe(to);
    }
  }).listen(0, '127.0.0.1');
  await once(cable, 'listening');
  return {
    url: url.replace(`:${postgres.port}/`, `:${cable.address().port}/`),
    pull() {
      pulled = true;
      for (const socket of sockets) socket.destroy();
      sockets.clear();
    },
    plugIn: () => (pulled = false),
    close: () => void cable.close(),
  };
}
