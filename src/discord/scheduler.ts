import { type Client, Events, ShardClientUtil } from 'discord.js';
import { postIfDue } from '../daily/schedule.ts';
import { knownGuilds, noteDeparture, noteReturn } from '../store/erase.ts';
import { dueGuilds, findSchedule } from '../store/schedules.ts';
import { sweep } from '../store/sweep.ts';
import type { App } from './app.ts';
import type { OwedReplies } from './owed.ts';

const TICK_MS = 10_000;
const SWEEP_MS = 60 * 60 * 1000;
/** Posts under way at once. One slow channel holds up only its own place. */
const AT_ONCE = 16;

/** Does what is due by the clock: its servers' daily posts, lost replies, and tidying the store. */
export class Scheduler {
  private readonly posting = new Set<string>();
  private waiting: string[] = [];
  private sweptAt = -Infinity;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly client: Client,
    private readonly app: App,
    private readonly owed: OwedReplies,
  ) {}

  async start(): Promise<void> {
    const { client, app } = this;
    const { db, background, now } = app;
    client.on(Events.GuildDelete, ({ id }) =>
      background.run('Could not note a departure', noteDeparture(db, id, now())),
    );
    client.on(Events.GuildCreate, ({ id }) =>
      background.run('Could not note a return', noteReturn(db, id)),
    );

    // The bot may have been removed from a server, or added again, while it was down.
    const { scheduled, departed } = await knownGuilds(db);
    for (const id of scheduled) {
      if (this.isOurs(id) && !client.guilds.cache.has(id)) await noteDeparture(db, id, now());
    }
    for (const id of departed) if (client.guilds.cache.has(id)) await noteReturn(db, id);

    this.timer = setInterval(() => this.tick(), TICK_MS);
    this.tick();
  }

  /** Posts that are under way are left to finish. */
  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.waiting = [];
  }

  tick(): void {
    const { db, background, now } = this.app;
    background.run('Could not look for due posts', this.postAllDue());
    background.run('Could not look for lost replies', this.owed.settle());
    if (now() - this.sweptAt < SWEEP_MS) return;
    this.sweptAt = now();
    background.run('Could not tidy the store', sweep(db, now()));
  }

  private async postAllDue(): Promise<void> {
    const due = await dueGuilds(this.app.db, this.app.now());
    if (!this.timer) return;
    this.waiting = due.filter((id) => this.isOurs(id) && !this.posting.has(id)).reverse();
    this.postMore();
  }

  private postMore(): void {
    while (this.posting.size < AT_ONCE) {
      const id = this.waiting.pop();
      if (id === undefined) return;
      this.posting.add(id);
      const done = (): void => {
        this.posting.delete(id);
        this.postMore();
      };
      this.app.background.run(
        'A daily post failed, and will be tried again',
        this.post(id).finally(done),
      );
    }
  }

  /** The schedule is read at the last moment, since it may have changed during a long queue. */
  private async post(guildId: string): Promise<void> {
    const { db, courier, now } = this.app;
    const schedule = await findSchedule(db, guildId);
    if (schedule) await postIfDue(db, courier, schedule, now());
  }

  private isOurs(guildId: string): boolean {
    const { ws, options } = this.client;
    return ws.shards.has(ShardClientUtil.shardIdForGuildId(guildId, options.shardCount ?? 1));
  }
}
