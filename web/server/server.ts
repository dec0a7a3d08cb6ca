import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { openLink } from '../../src/play/links.ts';
import type { Gate } from './activity/gate.ts';
import { Lounge } from './activity/lounge.ts';
import { nameIn, serveFiles } from './files.ts';
import { type Admit, Lobby, MOST_OPEN } from './lobby.ts';
import { MOST_MESSAGE_BYTES } from './messages.ts';
import type { WebServices } from './services.ts';

export interface BoardOptions {
  /** The address that people open. Without one, it is the host and port that are listened on. */
  readonly url?: string;
  readonly host: string;
  /** With 0, any free one. */
  readonly port: number;
  /** For a server on someone's own computer: gives the token for a page that brings none. */
  readonly homeToken?: () => Promise<string>;
  /** With this, the page also opens inside Discord. */
  readonly activity?: Gate;
  readonly most?: ConstructorParameters<typeof Lobby>[1];
}

export interface BoardServer {
  readonly url: string;
  close(): Promise<void>;
}

const REQUEST_MS = 10_000;
/** The time that a page has to answer the closing of its connection. */
const CLOSE_MS = 1000;

/** Serves the board's page, and the socket through which it plays. */
export async function serveBoard(
  services: WebServices,
  options: BoardOptions,
): Promise<BoardServer> {
  const server = createServer({
    headersTimeout: REQUEST_MS,
    requestTimeout: REQUEST_MS,
    connectionsCheckingInterval: REQUEST_MS,
  });
  server.maxConnections = 2 * (MOST_OPEN.inAll + MOST_OPEN.unknown);
  await once(server.listen(options.port, options.host), 'listening');
  const { port } = server.address() as AddressInfo;
  const url = options.url ?? `http://${options.host}:${port}`;
  const address = new URL(url);

  const { activity, most = MOST_OPEN } = options;
  const lounge = activity && new Lounge({ ...services, activity, webUrl: url }, most);
  const lobby = new Lobby(services, most, lounge);
  const socketOptions = { noServer: true, maxPayload: MOST_MESSAGE_BYTES, closeTimeout: CLOSE_MS };
  const sockets = new WebSocketServer(socketOptions);
  server.on('error', (err) => services.log.warn({ err }, 'The board could not take a connection'));
  const files = serveFiles(address, activity !== undefined);
  server.on('request', (request, response) => {
    if (!activity || nameIn(request.url, address) !== 'client-id') return files(request, response);
    activity.applicationId().then(
      (id) =>
        response
          .writeHead(200, { 'content-type': 'text/plain', 'cache-control': 'no-cache' })
          .end(id),
      () => response.writeHead(503).end(),
    );
  });
  server.on('upgrade', (request, stream, head) => {
    if (nameIn(request.url, address) !== 'socket') return void stream.destroy();
    // Any site can open a socket to loopback, so only our own page gets in without a link.
    const isOwnPage = [address.origin, `http://localhost:${port}`].includes(
      request.headers.origin ?? '',
    );
    const admit: Admit = async ({ token }) =>
      openLink(services, token || (isOwnPage && (await options.homeToken?.())) || '');
    sockets.handleUpgrade(request, stream, head, (socket) => lobby.receive(socket, admit));
  });

  return {
    url,
    async close() {
      server.close().closeAllConnections();
      await lobby.close();
    },
  };
}
