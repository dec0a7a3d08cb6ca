import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { ActivityAcceptor } from './activity/activity-acceptor.ts';
import type { ActivityAuth } from './activity/auth.ts';
import { BoardAcceptor } from './board-acceptor.ts';
import { Connection } from './connection.ts';
import { nameIn, serveFiles } from './files.ts';
import { Handshakes } from './handshake.ts';
import { type ConnectionLimits, MAX_CONNECTIONS } from './limits.ts';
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
  readonly activity?: ActivityAuth;
  readonly limits?: ConnectionLimits;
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
  server.maxConnections = 2 * (MAX_CONNECTIONS.total + MAX_CONNECTIONS.unidentified);
  await once(server.listen(options.port, options.host), 'listening');
  const { port } = server.address() as AddressInfo;
  const url = options.url ?? `http://${options.host}:${port}`;
  const address = new URL(url);

  const { activity, limits = MAX_CONNECTIONS } = options;
  const handshakes = new Handshakes(services.log, limits.unidentified);
  const boards = new BoardAcceptor(services, limits);
  const activities =
    activity && new ActivityAcceptor({ ...services, activity, webUrl: url }, limits);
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
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const connection = new Connection(socket);
      handshakes.begin(connection, async (first, onIdentified) => {
        if (first.type === 'hello') {
          const token = first.token || (isOwnPage && (await options.homeToken?.())) || '';
          await boards.accept(connection, token, onIdentified);
        } else if (activities && (first.type === 'enter' || first.type === 'resume')) {
          await activities.accept(connection, first, onIdentified);
        } else {
          connection.closeForProtocolError();
        }
      });
    });
  });

  return {
    url,
    async close() {
      server.close().closeAllConnections();
      boards.close();
      activities?.close();
      await handshakes.close();
    },
  };
}
