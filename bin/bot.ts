import { setTimeout as sleep } from 'node:timers/promises';
import { Events } from 'discord.js';
import type { Logger } from 'pino';
import { COMMANDS } from '../commands/index.ts';
import type { App } from '../src/discord/app.ts';
import { Background } from '../src/discord/background.ts';
import { createClient, isConnected, logIn } from '../src/discord/client.ts';
import { DiscordCourier } from '../src/discord/daily/courier.ts';
import { Door } from '../src/discord/door.ts';
import { OwedReplies } from '../src/discord/owed.ts';
import { register } from '../src/discord/registration.ts';
import { Scheduler } from '../src/discord/scheduler.ts';
import { Turns } from '../src/discord/turns.ts';
import { Jobs } from '../src/jobs/jobs.ts';
import type { Runner } from '../src/jobs/runner.ts';
import { ThreadRunner } from '../src/jobs/threads.ts';
import { warmUp } from '../src/jobs/warm-up.ts';
import { openStore } from '../src/store/open.ts';
import type { Database } from '../src/store/schema.ts';
import { createMonitor } from './monitor.ts';
import type { Settings } from './settings.ts';

export interface Bot {
  readonly applicationId: string;
  /** Resolves if Discord ends the connection for good, as it does when the token is reset. */
  readonly cutOff: Promise<void>;
  /** Does at once what is due by the clock, as it otherwise would within seconds. */
  tick(): void;
  /** Resolves when nothing is being handled. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

/** Parts to use in place of those that the settings describe. */
export interface Parts {
  readonly now?: () => number;
  readonly db?: Database;
  readonly runner?: Runner;
}

/** Discord allows a bot 50 requests a second, across all its shards. */
const POSTS_PER_SECOND = 40;
/**
 * Time to finish, and then time to tell those who are left. Together they fit Docker's ten seconds.
 */
const DRAIN_MS = 4000;

/** Wires the parts together, logs in and registers the commands. */
export async function startBot(
  settings: Settings,
  token: string,
  log: Logger,
  given: Parts = {},
): Promise<Bot> {
  const { DISCORD_API_URL: apiUrl, SHARDS: shards, SHARD_COUNT: shardCount } = settings;
  const db = given.db ?? (await openStore(settings.NONOGRAM_DATA_DIR, settings.DATABASE_URL));
  const runner = given.runner ?? (await runnerFor(settings, log));
  const monitor = await createMonitor(settings);
  const client = createClient({ apiUrl, shards, shardCount }, log);

  const jobs = new Jobs(monitor.watch(runner), 1000 * settings.NONOGRAM_TIMEOUT_SECONDS);
  const background = new Background(log);
  const core = {
    db,
    jobs,
    log,
    apiUrl,
    background,
    now: given.now ?? Date.now,
    redraws: new Turns(),
    solving: new Map(),
  };
  const share = shards && shardCount ? shards.length / shardCount : 1;
  const app: App = { ...core, courier: new DiscordCourier(client, core, POSTS_PER_SECOND * share) };
  const owed = new OwedReplies(client, app);
  const door = new Door(app, COMMANDS, owed, monitor.observe);
  const scheduler = new Scheduler(client, app, owed);
  client.on(Events.InteractionCreate, (interaction) =>
    background.run('Could not answer an interaction', door.receive(interaction)),
  );
  const cutOff = new Promise<void>((resolve) =>
    client.once(Events.ShardDisconnect, () => resolve()),
  );

  const drain = (): Promise<void> =>
    Promise.race([background.idle(), sleep(DRAIN_MS, undefined, { ref: false })]);
  const stop = async (): Promise<void> => {
    door.close();
    scheduler.stop();
    await drain();
    jobs.stopSearches();
    await drain();
    monitor.close();
    await client.destroy();
    await Promise.all([runner.close(), db.destroy()]);
  };

  try {
    await monitor.serve({
      gateway: () => isConnected(client),
      jobs: () => runner.isHealthy(),
      store: () =>
        db
          .selectFrom('dailies')
          .select('day')
          .limit(1)
          .execute()
          .then(() => true),
    });
    if (!settings.REDIS_URL) background.run('Could not warm up', warmUp(runner));
    const ready = await logIn(client, token);
    await register(ready, COMMANDS);
    await scheduler.start();
    return {
      applicationId: ready.application.id,
      cutOff,
      tick: () => scheduler.tick(),
      idle: () => background.idle(),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function runnerFor({ REDIS_URL, NONOGRAM_THREADS }: Settings, log: Logger): Promise<Runner> {
  if (!REDIS_URL) return new ThreadRunner(NONOGRAM_THREADS);
  const { RedisRunner } = await import('../src/jobs/redis/runner.ts');
  return new RedisRunner(REDIS_URL, log).connected();
}
