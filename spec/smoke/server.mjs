/** The HTTP server that the checks read from. It listens on the loopback address alone. */
import { once } from 'node:events';
import { createServer } from 'node:http';

// With a type and no sniffing, a browser hands a response on without waiting for more of it.
const TEXT = {
  'content-type': 'application/octet-stream',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

/** Gives what `use(origin)` does, and stops the server. `other` handles the paths that are not known here. */
export async function withServer(use, other = (_, response) => response.writeHead(404).end()) {
  /** How many of the responses that never end are still connected, and how many pages have been served. */
  const state = { open: 0, pages: 0 };
  const json = (response, value) => response.writeHead(200, TEXT).end(JSON.stringify(value));
  const hold = (response) => (state.open++, response.on('close', () => state.open--));
  const routes = {
    '/state': (response) => json(response, state),
    '/items'(response, query) {
      const page = Number(query.get('page'));
      const items = Array.from({ length: 10 }, (_, index) => page * 10 + index);
      state.pages++;
      json(response, { items, next: page < 4 ? `/items?page=${page + 1}` : null });
    },
    '/check'(response, query) {
      const id = Number(query.get('id'));
      setTimeout(() => json(response, { id, ms: id % 3 === 0 ? 900 : 100 }), (id * 7) % 20);
    },
    '/silent': hold,
    '/stalled': (response) => hold(response).writeHead(200, TEXT).write('a\nb\nc\n'),
    '/endless'(response) {
      const timer = setInterval(() => response.write('tick\n'), 10);
      hold(response)
        .on('close', () => clearInterval(timer))
        .writeHead(200, TEXT);
    },
    '/cut': (response) => response.writeHead(200, TEXT).write('a\nb', () => setTimeout(() => response.destroy(), 20)),
  };
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    if (pathname in routes) routes[pathname](response, searchParams);
    else other(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
