import { Events } from 'discord.js';
import type { Logger } from 'pino';
import { COMMANDS } from '../commands/index.ts';
import type { App } from '../src/discord/app.ts';
import { createClient, logIn } from '../src/discord/client.ts';
import { register } from '../src/discord/registration.ts';
import { Router } from '../src/discord/router.ts';
import { Turns } from '../src/discord/turns.ts';
import { Jobs } from '../src/jobs/jobs.ts';
import { ThreadRunner } from '../src/jobs/threads.ts';
import { openStore } from '../src/store/open.ts';
import { sweep } from '../src/store/sweep.ts';
import type { Settings } from './settings.ts';

export interface Bot {
  readonly applicationId: string;
  /** Resolves when no interaction is being handled. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

const SWEEP_EVERY_MS = 60 * 60 * 1000;

/** Wires the parts together, logs in and registers the commands. */
export async function startBot(
  settings: Settings,
  token: string,
  log: Logger,
  now: () => number = Date.now,
): Promise<Bot> {
  const app: App = {
    db: await openStore(settings.NONOGRAM_DATA_DIR),
    jobs: new Jobs(new ThreadRunner({ chore: 1, long: settings.NONOGRAM_THREADS })),
    log,
    now,
    apiUrl: settings.DISCORD_API_URL,
    timeoutMs: 1000 * settings.NONOGRAM_TIMEOUT_SECONDS,
    solving: new Map(),
    redraws: new Turns(),
  };
  const router = new Router(app, COMMANDS);
  const client = createClient(app);
  client.on(Events.InteractionCreate, (interaction) => router.receive(interaction));
  const sweeper = setInterval(() => {
    sweep(app.db, now()).catch((err: unknown) => log.warn({ err }, 'Could not tidy the store'));
  }, SWEEP_EVERY_MS);

  const stop = async (): Promise<void> => {
    clearInterval(sweeper);
    for (const stopper of app.solving.values()) stopper.abort();
    await router.idle();
    await client.destroy();
    await Promise.all([app.jobs.close(), app.db.destroy()]);
  };

  try {
    const ready = await logIn(client, token);
    await register(ready, COMMANDS);
    return { applicationId: ready.application.id, idle: () => router.idle(), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
