import { Events } from 'discord.js';
import type { Logger } from 'pino';
import type { App } from '../commands/app.ts';
import { DiscordPostSender } from '../commands/daily/post-sender.ts';
import { Scheduler } from '../commands/daily/scheduler.ts';
import { ROUTES } from '../commands/index.ts';
import { MessageBoards } from '../commands/play/boards.ts';
import type { BoardServices } from '../commands/play/links.ts';
import { Background } from '../src/discord/background.ts';
import { createClient, isConnected, logIn } from '../src/discord/client.ts';
import { DeferredReplies } from '../src/discord/deferred-replies.ts';
import { Dispatcher } from '../src/discord/dispatcher.ts';
import { enrol } from '../src/discord/enrol.ts';
import type { Application } from '../src/discord/registration.ts';
import { Jobs } from '../src/jobs/jobs.ts';
import type { Runner } from '../src/jobs/runner.ts';
import { ThreadRunner } from '../src/jobs/threads.ts';
import { warmUp } from '../src/jobs/warm-up.ts';
import { GameFeed } from '../src/play/feed.ts';
import { StoreHealth } from '../src/store/health.ts';
import { openStore } from '../src/store/open.ts';
import type { Database } from '../src/store/schema.ts';
import { waitAtMost } from '../src/util/timeout.ts';
import { createMonitor } from './monitor.ts';
import type { Settings } from './settings.ts';
import { Ticker } from './ticker.ts';
import { activityFor, serveWeb, type Web } from './web.ts';

export interface Bot {
  readonly application: Application;
  /** Resolves if Discord ends the connection for good, as it does when the token is reset. */
  readonly cutOff: Promise<void>;
  /** Runs the periodic tasks now, without waiting for their timer. */
  tick(): void;
  /** Resolves when nothing is being handled. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

/** Dependencies to use instead of those that the settings describe, as tests do. */
export interface Parts {
  readonly now?: () => number;
  readonly db?: Database;
  readonly runner?: Runner;
}

/** Discord allows a bot 50 requests a second, across all its shards. */
const POSTS_PER_SECOND = 40;
/**
 * Shutdown waits this long twice: for work to finish, and then to tell the users whose work was
 * aborted. Both waits together fit within Docker's ten seconds.
 */
const DRAIN_TIMEOUT_MS = 4000;
/** Closing a frozen connection to the gateway, Redis or PostgreSQL would otherwise never end. */
const CLOSE_TIMEOUT_MS = 1500;

/** Wires the parts together, registers the commands and logs in. */
export async function startBot(
  settings: Settings,
  token: string,
  log: Logger,
  overrides: Parts = {},
): Promise<Bot> {
  const { DISCORD_API_URL: apiUrl, SHARDS: shards, SHARD_COUNT: shardCount } = settings;
  const db = overrides.db ?? (await openStore(settings.NONOGRAM_DATA_DIR, settings.DATABASE_URL));
  const runner = overrides.runner ?? (await runnerFor(settings, log));
  const monitor = await createMonitor(settings);
  const client = createClient({ apiUrl, shards, shardCount }, log);

  const jobs = new Jobs(monitor.watch(runner), 1000 * settings.NONOGRAM_TIMEOUT_SECONDS);
  const background = new Background(log);
  const shardFraction = shards && shardCount ? shards.length / shardCount : 1;
  const postSender = new DiscordPostSender(client, { db, jobs }, POSTS_PER_SECOND * shardFraction);
  const activity = activityFor(settings, client.rest.setToken(token), log);
  const services: BoardServices = {
    db,
    jobs,
    log,
    apiUrl,
    background,
    courier: postSender,
    now: overrides.now ?? Date.now,
    onNewSolver: (post, daily) =>
      background.run('Could not update the count of solvers', postSender.recount(post, daily)),
    method: settings.NONOGRAM_METHOD,
    solving: new Map(),
    feed: new GameFeed(),
    webUrl: settings.NONOGRAM_WEB_URL,
    hasActivity: activity !== undefined,
  };
  const boards = new MessageBoards(services);
  const app: App = { ...services, boards };
  const deferredReplies = new DeferredReplies(client, app);
  const dispatcher = new Dispatcher(app, ROUTES, deferredReplies, monitor.observe);
  const periodicTasks = new Ticker(app, new Scheduler(client, app), deferredReplies);
  client.on(Events.InteractionCreate, (interaction) =>
    background.run('Could not answer an interaction', dispatcher.receive(interaction)),
  );
  const disconnected = new Promise<void>((resolve) =>
    client.once(Events.ShardDisconnect, () => resolve()),
  );

  const folder = settings.DATABASE_URL ? undefined : settings.NONOGRAM_DATA_DIR;
  const health = new StoreHealth(db, folder, (advice) => log.error(advice));
  let webServer: Web | undefined;
  const drain = (): Promise<void> => waitAtMost(DRAIN_TIMEOUT_MS, background.idle());
  const stop = async (): Promise<void> => {
    dispatcher.close();
    periodicTasks.stop();
    const webClosed = webServer?.close();
    await drain();
    jobs.stop();
    await Promise.all([drain(), webClosed]);
    background.abandon();
    boards.stop();
    monitor.close();
    const [storeClosed, runnerClosed] = [db.destroy(), runner.close()];
    await Promise.all([
      waitAtMost(CLOSE_TIMEOUT_MS, client.destroy()),
      settings.DATABASE_URL ? waitAtMost(CLOSE_TIMEOUT_MS, storeClosed) : storeClosed,
      settings.REDIS_URL ? waitAtMost(CLOSE_TIMEOUT_MS, runnerClosed) : runnerClosed,
    ]);
  };

  try {
    await monitor.serve({
      gateway: () => isConnected(client),
      jobs: () => runner.isHealthy(),
      store: () => health.isHealthy(),
    });
    background.run('Could not verify the store', health.verify());
    const hasOwnThreads = !overrides.runner && !settings.REDIS_URL;
    const warmedUp = hasOwnThreads && background.run('Could not warm up', warmUp(runner));
    webServer = await serveWeb(settings, app, activity);
    const application = await enrol(client.rest, ROUTES, background);
    await warmedUp;
    await logIn(client, token);
    await periodicTasks.start();
    return {
      application,
      cutOff: disconnected,
      tick: () => periodicTasks.tick(),
      idle: () => background.idle(),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

export async function runnerFor(
  { REDIS_URL, NONOGRAM_THREADS }: Settings,
  log: Logger,
): Promise<Runner> {
  if (!REDIS_URL) return new ThreadRunner(NONOGRAM_THREADS);
  const { RedisRunner } = await import('../src/jobs/redis/runner.ts');
  return new RedisRunner(REDIS_URL, log).connected();
}
