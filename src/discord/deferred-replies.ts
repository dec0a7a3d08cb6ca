import { type APIMessage, type Client, MessageFlags, Routes } from 'discord.js';
import { JobError } from '../jobs/runner.ts';
import { noteAlive, noteAnswered, noteDeferred, takeOrphans } from '../store/deferred-replies.ts';
import type { Database } from '../store/schema.ts';
import type { Background } from './background.ts';
import { patiently, whileTokenLasts } from './retry.ts';

/** Names the handler of a Cancel button. A reply that has one is still in progress. */
export const CANCEL = 'cancel';

/** Several heartbeats, so that a live process is never taken for dead. */
export const SILENCE_MS = 25_000;

/** Sees to it that nobody is left with an endless "thinking", even by a process that was killed. */
export class DeferredReplies {
  /** By token, the write that recorded each. */
  private readonly open = new Map<string, Promise<void>>();

  constructor(
    private readonly client: Client,
    private readonly app: {
      readonly db: Database;
      readonly now: () => number;
      readonly background: Background;
    },
  ) {}

  begin(token: string): void {
    const { db, now, background } = this.app;
    this.open.set(
      token,
      background.run('Could not note a deferred reply', noteDeferred(db, token, now())),
    );
  }

  end(token: string): void {
    const { db, background } = this.app;
    const noted = this.open.get(token);
    this.open.delete(token);
    if (noted) {
      background.run(
        'Could not clear a deferred reply',
        noted.then(() => noteAnswered(db, token)),
      );
    }
  }

  /** Vouches for this process's replies, and ends those that nobody vouches for. */
  async heartbeat(): Promise<void> {
    const { db, now, background } = this.app;
    await noteAlive(db, [...this.open.keys()], now());
    for (const token of await takeOrphans(db, now() - SILENCE_MS)) {
      const patience = whileTokenLasts(now, background.abandoned);
      background.run(
        'Could not end a lost reply',
        patiently(() => this.apologise(token), patience),
      );
    }
  }

  private async apologise(token: string): Promise<void> {
    const { rest, application } = this.client;
    const route = Routes.webhookMessage(application?.id ?? '', token);
    // The process may have died just after its answer went out.
    const { flags = 0, components = [] } = (await rest.get(route, { auth: false })) as APIMessage;
    if (!(flags & MessageFlags.Loading) && !JSON.stringify(components).includes(`"${CANCEL}:`)) {
      return;
    }
    const body = {
      content: new JobError('stopping').message,
      components: [],
      allowed_mentions: { parse: [] },
    };
    await rest.patch(route, { auth: false, body });
  }
}
