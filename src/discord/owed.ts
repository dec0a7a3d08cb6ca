import { type APIMessage, type Client, MessageFlags, Routes } from 'discord.js';
import { JobError } from '../jobs/runner.ts';
import { noteAlive, noteOwed, notePaid, takeOrphans } from '../store/owed-replies.ts';
import type { App } from './app.ts';
import { CANCEL } from './solving.ts';

/** Several ticks of the scheduler, so that a live process is never taken for dead. */
export const SILENCE_MS = 25_000;

/** Sees to it that nobody is left with an endless "thinking", even by a process that was killed. */
export class OwedReplies {
  /** By token, the write that recorded each. */
  private readonly open = new Map<string, Promise<void>>();

  constructor(
    private readonly client: Client,
    private readonly app: Pick<App, 'db' | 'now' | 'background'>,
  ) {}

  begin(token: string): void {
    const { db, now, background } = this.app;
    this.open.set(
      token,
      background.run('Could not note an owed reply', noteOwed(db, token, now())),
    );
  }

  end(token: string): void {
    const { db, background } = this.app;
    const noted = this.open.get(token);
    this.open.delete(token);
    if (noted) {
      background.run(
        'Could not clear an owed reply',
        noted.then(() => notePaid(db, token)),
      );
    }
  }

  /** Vouches for this process's replies, and ends those that nobody vouches for. */
  async settle(): Promise<void> {
    const { db, now, background } = this.app;
    await noteAlive(db, [...this.open.keys()], now());
    for (const token of await takeOrphans(db, now() - SILENCE_MS)) {
      background.run('Could not end a lost reply', this.apologise(token));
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
