import type { Connection } from './connection.ts';
import { explain, type WebServices } from './services.ts';

/**
 * Does a connection's work in order. A failure ends the connection, so that nothing later is stored
 * ahead of what failed, and the page comes back to what the store has.
 */
export class Turns {
  waiting = 0;
  /** Resolves when all that has been taken so far is done. */
  done = Promise.resolve();

  constructor(
    private readonly services: WebServices,
    private readonly connection: Connection,
  ) {}

  take(work: () => Promise<void>): void {
    const { services, connection } = this;
    this.waiting++;
    this.done = this.done
      .then(() => (connection.isOpen ? work() : undefined))
      .catch((error: unknown) => connection.postpone(explain(services, error)))
      .finally(() => this.waiting--);
  }
}
