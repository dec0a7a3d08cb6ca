import type { Logger } from 'pino';
import { apologyFor } from '../../src/store/trouble.ts';
import type { FromPage } from '../protocol.ts';
import type { Connection } from './connection.ts';

const HANDSHAKE_MS = 10_000;

/**
 * Finds out from a connection's first message whose it is, calls `onIdentified`, and serves it.
 * Resolves when it has finished with the connection.
 */
export type AcceptConnection = (first: FromPage, onIdentified: () => void) => Promise<void>;

/** Limits the number of connections that have not shown whose they are, and their time to do so. */
export class Handshakes {
  /** Oldest first. */
  private readonly unidentified = new Set<Connection>();
  private readonly running = new Set<Promise<void>>();

  constructor(
    private readonly log: Logger,
    private readonly maxUnidentified: number,
  ) {}

  begin(connection: Connection, accept: AcceptConnection): void {
    const { unidentified } = this;
    // The oldest is dropped, so that silent connections cannot keep players out.
    const [oldest] = unidentified.add(connection);
    if (unidentified.size > this.maxUnidentified && unidentified.delete(oldest)) oldest.terminate();
    const timer = setTimeout(
      () => connection.closeAndRetry('Signing in is taking too long.'),
      HANDSHAKE_MS,
    );
    const finish = (): void => {
      clearTimeout(timer);
      unidentified.delete(connection);
    };
    void connection.closed.then(finish);

    connection.onMessage = (first) => {
      connection.onMessage = () => connection.closeForProtocolError();
      const running = accept(first, finish)
        .catch((err: unknown) => {
          if (err === connection.signal.reason) return;
          this.log.warn({ err }, 'Could not open or close a board');
          connection.closeAndRetry(apologyFor(err));
        })
        .finally(() => this.running.delete(running));
      this.running.add(running);
    };
  }

  /** Drops the unidentified connections, and waits until the others have been closed and are done. */
  async close(): Promise<void> {
    for (const connection of this.unidentified) connection.terminate();
    await Promise.all(this.running);
  }
}
