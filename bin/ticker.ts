import type { App } from '../commands/app.ts';
import type { Scheduler } from '../commands/daily/scheduler.ts';
import type { DeferredReplies } from '../src/discord/deferred-replies.ts';
import { sweep } from '../src/store/sweep.ts';

const TICK_MS = 10_000;
const SWEEP_MS = 60 * 60 * 1000;

/** Does what is due by the clock: daily posts, lost replies, and tidying the store. */
export class Ticker {
  private sweptAt = -Infinity;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly app: App,
    private readonly scheduler: Scheduler,
    private readonly deferred: DeferredReplies,
  ) {}

  async start(): Promise<void> {
    await this.scheduler.start();
    this.timer = setInterval(() => this.tick(), TICK_MS);
    this.tick();
  }

  stop(): void {
    clearInterval(this.timer);
    this.scheduler.stop();
  }

  tick(): void {
    const { db, background, now } = this.app;
    background.run('Could not look for due posts', this.scheduler.postAllDue());
    background.run('Could not look for lost replies', this.deferred.heartbeat());
    if (now() - this.sweptAt < SWEEP_MS) return;
    this.sweptAt = now();
    background.run('Could not tidy the store', sweep(db, now()));
  }
}
