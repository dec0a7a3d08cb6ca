import type { AppServices } from '../commands/app.ts';
import type { ReminderSender } from '../commands/daily/reminder-sender.ts';
import type { DailyScheduler } from '../commands/daily/scheduler.ts';
import type { DeferredReplyTracker } from '../src/discord/deferred-replies.ts';
import { isPlayerForgottenTopic } from '../src/play/forget.ts';
import { deleteExpiredData } from '../src/store/retention.ts';
import { StorePurger } from '../src/store/sqlite/purge.ts';

const TICK_INTERVAL_MS = 10_000;
const CLEANUP_INTERVAL_MS = 60 * 60 * 1000;

/**
 * Runs on a timer to send due posts and reminders, recover lost replies, delete old data and purge
 * what has been deleted.
 */
export class PeriodicTasks {
  private lastCleanupAt = -Infinity;
  private timer: NodeJS.Timeout | undefined;
  private readonly purger: StorePurger;
  private readonly unsubscribe: () => void;

  constructor(
    private readonly app: AppServices,
    private readonly scheduler: DailyScheduler,
    private readonly reminders: ReminderSender,
    private readonly deferredReplies: DeferredReplyTracker,
  ) {
    this.purger = new StorePurger(app.db);
    this.unsubscribe = app.feed.subscribe(({ id }) => {
      if (isPlayerForgottenTopic(id)) this.purge();
    });
  }

  async start(): Promise<void> {
    await this.scheduler.start();
    this.timer = setInterval(() => this.tick(), TICK_INTERVAL_MS);
    this.tick();
  }

  stop(): void {
    clearInterval(this.timer);
    this.scheduler.stop();
    this.reminders.stop();
    this.unsubscribe();
    this.purger.stop();
  }

  tick(): void {
    const { db, background, now } = this.app;
    background.run('Could not look for due posts', this.scheduler.postAllDue());
    background.run('Could not look for due reminders', this.reminders.sendAllDue());
    background.run('Could not look for lost replies', this.deferredReplies.heartbeat());
    this.purge();
    if (now() - this.lastCleanupAt < CLEANUP_INTERVAL_MS) return;
    this.lastCleanupAt = now();
    background.run('Could not tidy the store', deleteExpiredData(db, now()));
  }

  private purge(): void {
    this.app.background.run('Could not purge deleted data', this.purger.purgeIfDue());
  }
}
