import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';

export async function listen(answer) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    answer(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    server,
    requests,
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

/** Serves a folder on loopback. */
export function staticHost(folder) {
  return listen((request, response) =>
    readFile(join(folder, decodeURIComponent(new URL(request.url, 'http://host').pathname))).then(
      (bytes) => response.end(bytes),
      () => response.writeHead(404).end(),
    ),
  );
}
