import type { Logger } from 'pino';

/**
 * Work whose failure should stop nothing else, kept track of so that a shutdown can wait for it.
 */
export class Background {
  private readonly active = new Set<Promise<unknown>>();

  constructor(private readonly log: Logger) {}

  /** Gives the work's result; or logs its failure with this message, and gives nothing. */
  run<T>(ifItFails: string, work: Promise<T>): Promise<T | undefined> {
    const tracked = work
      .catch((err: unknown) => void this.log.warn({ err }, ifItFails))
      .finally(() => this.active.delete(tracked));
    this.active.add(tracked);
    return tracked;
  }

  /** Resolves when nothing is under way. */
  async idle(): Promise<void> {
    while (this.active.size > 0) await Promise.all(this.active);
  }
}
