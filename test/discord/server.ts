import { once } from 'node:events';
import { createServer } from 'node:http';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { onTestFinished } from 'vitest';

/** Serves until the test ends, and gives the origin. */
export async function serve(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** Runs full garbage collections until the test ends. */
export function keepCollectingGarbage() {
  setFlagsFromString('--expose-gc');
  const timer = setInterval(runInNewContext('gc'), 50);
  onTestFinished(() => clearInterval(timer));
}
