import { once } from 'node:events';
import { WebSocket } from 'ws';
import { sendHttpRequest } from '../../src/discord/http.ts';
import { serveBoard } from '../../web/server/server.ts';
import type { WebServices } from '../../web/server/services.ts';
import type { Settings } from '../settings.ts';
import { explainWebError, resolveWebPort } from '../web.ts';
import type { DoctorResult } from './result.ts';
import { describeError, okResult, problemResult, warningResult } from './result.ts';

const REQUEST_TIMEOUT_MS = 8000;

/**
 * Checks that the board answers at its public address. If no bot is serving the board, the doctor
 * serves it during the check.
 */
export async function* checkWebBoard(
  settings: Settings,
  services: WebServices,
): AsyncGenerator<DoctorResult> {
  const { NONOGRAM_WEB_URL: url, NONOGRAM_WEB_HOST: host } = settings;
  if (!url) {
    yield warningResult(
      'No board is served, so people play through menus.',
      'Set NONOGRAM_WEB_URL, as docs/hosting.md shows.',
    );
    return;
  }
  const { protocol, hostname } = new URL(url);
  if (/^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname)) {
    yield warningResult(
      'The board’s address works on this machine alone.',
      'Give it a public one.',
    );
  } else if (protocol !== 'https:') {
    yield warningResult(
      'The board’s links travel unencrypted.',
      'Put it behind HTTPS, as docs/hosting.md shows.',
    );
  }

  const port = resolveWebPort(settings, url);
  const server = await serveBoard(services, { url, host, port }).catch(
    (error: NodeJS.ErrnoException) => error,
  );
  if (server instanceof Error && server.code !== 'EADDRINUSE') {
    yield problemResult(
      'The board cannot be served.',
      explainWebError(server, settings, port).message,
    );
    return;
  }
  const result = await checkReachable(url, `${host}:${port}`);
  if (server instanceof Error && result.fix) {
    const portInUse = explainWebError(server, settings, port).message;
    yield { ...result, fix: `${result.fix}\nUnless the bot is running: ${portInUse}` };
  } else {
    yield result;
  }
  if (!(server instanceof Error)) await server.close();
}

async function checkReachable(url: string, localAddress: string): Promise<DoctorResult> {
  try {
    const response = await sendHttpRequest(`${url}/`, { timeoutMs: REQUEST_TIMEOUT_MS });
    if (!response.body.includes('<noscript>The board')) {
      throw new Error(`something else answers there, with status ${response.status}`);
    }
  } catch (error) {
    return problemResult(
      `The board is not at ${url}: ${describeError(error)}.`,
      `Have your proxy pass that address to ${localAddress}, and check its name and certificate.`,
    );
  }
  const socket = new WebSocket(`${url}/socket`, { handshakeTimeout: REQUEST_TIMEOUT_MS }).on(
    'error',
    () => {},
  );
  try {
    await once(socket, 'open');
    return okResult(`The board and its socket answer at ${url}.`);
  } catch (error) {
    return problemResult(
      `The board’s page loads, but its socket does not open: ${describeError(error)}.`,
      'Have your proxy pass WebSockets, as docs/hosting.md shows.',
    );
  } finally {
    socket.terminate();
  }
}
