import type { Logger } from 'pino';

/** Work that nobody awaits, kept track of so that a shutdown can. */
export class Background {
  private readonly active = new Set<Promise<unknown>>();

  constructor(private readonly log: Logger) {}

  /** A failure is logged with this message, and goes no further. */
  run(ifItFails: string, work: Promise<unknown>): void {
    const tracked = work
      .catch((err: unknown) => this.log.warn({ err }, ifItFails))
      .finally(() => this.active.delete(tracked));
    this.active.add(tracked);
  }

  /** Resolves when nothing is under way. */
  async idle(): Promise<void> {
    while (this.active.size > 0) await Promise.all(this.active);
  }
}
