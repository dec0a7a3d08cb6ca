import { setMaxListeners } from 'node:events';
import type { Logger } from 'pino';
import { waitAtMost } from '../util/timeout.ts';

/** Leaves time for a first response afterwards. */
const MOMENT_MS = 1700;

/**
 * Work whose failure should stop nothing else, kept track of so that a shutdown can wait for it.
 */
export class Background {
  private readonly active = new Set<Promise<unknown>>();

  private readonly stopper = new AbortController();
  /** Aborts when the process stops waiting, so that nothing is tried again after that. */
  readonly abandoned = this.stopper.signal;

  constructor(private readonly log: Logger) {
    setMaxListeners(0, this.abandoned);
  }

  /** Gives the work's result; or logs its failure with this message, and gives nothing. */
  run<T>(ifItFails: string, work: Promise<T>): Promise<T | undefined> {
    const tracked = work
      .catch((err: unknown) => void this.log.warn({ err }, ifItFails))
      .finally(() => this.active.delete(tracked));
    this.active.add(tracked);
    return tracked;
  }

  /** As `run`, for what a reply can do without: it is waited for only a moment. */
  optional<T>(ifItFails: string, work: Promise<T>): Promise<T | undefined> {
    return waitAtMost(MOMENT_MS, this.run(ifItFails, work));
  }

  /** Resolves when nothing is under way. */
  async idle(): Promise<void> {
    while (this.active.size > 0) await Promise.all(this.active);
  }

  abandon(): void {
    this.stopper.abort();
  }
}
