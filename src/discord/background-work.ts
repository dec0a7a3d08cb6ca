import { setMaxListeners } from 'node:events';
import type { Logger } from 'pino';
import { awaitWithTimeout } from '../util/timeout.ts';

/** Short enough to leave time for an interaction's initial response afterwards. */
const OPTIONAL_WORK_TIMEOUT_MS = 1700;

/** Tracks promises whose failure should only be logged, so that a shutdown can wait for them. */
export class BackgroundWork {
  private readonly active = new Set<Promise<unknown>>();

  private readonly controller = new AbortController();
  /** Aborts when a shutdown stops waiting for background work. Nothing is retried after that. */
  readonly abortSignal = this.controller.signal;

  constructor(private readonly log: Logger) {
    setMaxListeners(0, this.abortSignal);
  }

  /** Returns the work's result. If the work fails, logs `failureMessage` and returns undefined. */
  run<T>(failureMessage: string, work: Promise<T>): Promise<T | undefined> {
    const tracked = work
      .catch((err: unknown) => void this.log.warn({ err }, failureMessage))
      .finally(() => this.active.delete(tracked));
    this.active.add(tracked);
    return tracked;
  }

  /** Like `run`, but waits only briefly. Use it for a result that a reply can do without. */
  runOptional<T>(failureMessage: string, work: Promise<T>): Promise<T | undefined> {
    return awaitWithTimeout(OPTIONAL_WORK_TIMEOUT_MS, this.run(failureMessage, work));
  }

  /** Resolves when no work is in progress. */
  async waitUntilIdle(): Promise<void> {
    while (this.active.size > 0) await Promise.all(this.active);
  }

  abort(): void {
    this.controller.abort();
  }
}
