import { Events } from 'discord.js';
import type { Logger } from 'pino';
import { COMMANDS } from '../commands/index.ts';
import type { App } from '../src/discord/app.ts';
import { Background } from '../src/discord/background.ts';
import { createClient, logIn } from '../src/discord/client.ts';
import { DiscordCourier } from '../src/discord/daily/courier.ts';
import { Scheduler } from '../src/discord/daily/scheduler.ts';
import { register } from '../src/discord/registration.ts';
import { route } from '../src/discord/router.ts';
import { Turns } from '../src/discord/turns.ts';
import { Jobs } from '../src/jobs/jobs.ts';
import { ThreadRunner } from '../src/jobs/threads.ts';
import { openStore } from '../src/store/open.ts';
import type { Settings } from './settings.ts';

export interface Bot {
  readonly applicationId: string;
  /** Does at once what is due by the clock, as it otherwise would within seconds. */
  tick(): void;
  /** Resolves when nothing is being handled. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

/** Discord allows a bot 50 requests a second in all. */
const POSTS_PER_SECOND = 40;

/** Wires the parts together, logs in and registers the commands. */
export async function startBot(
  settings: Settings,
  token: string,
  log: Logger,
  now: () => number = Date.now,
): Promise<Bot> {
  const parts = {
    db: await openStore(settings.NONOGRAM_DATA_DIR),
    jobs: new Jobs(new ThreadRunner({ chore: 1, long: settings.NONOGRAM_THREADS })),
    log,
    now,
    apiUrl: settings.DISCORD_API_URL,
    timeoutMs: 1000 * settings.NONOGRAM_TIMEOUT_SECONDS,
    background: new Background(log),
    redraws: new Turns(),
    solving: new Map(),
  };
  const client = createClient(parts);
  const app: App = { ...parts, courier: new DiscordCourier(client, parts, POSTS_PER_SECOND) };
  const scheduler = new Scheduler(client, app);
  client.on(Events.InteractionCreate, (interaction) =>
    app.background.run('Could not answer an interaction', route(app, COMMANDS, interaction)),
  );

  const stop = async (): Promise<void> => {
    scheduler.stop();
    for (const stopper of app.solving.values()) stopper.abort();
    await app.background.idle();
    await client.destroy();
    await Promise.all([app.jobs.close(), app.db.destroy()]);
  };

  try {
    const ready = await logIn(client, token);
    await register(ready, COMMANDS);
    await scheduler.start();
    return {
      applicationId: ready.application.id,
      tick: () => scheduler.tick(),
      idle: () => app.background.idle(),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
