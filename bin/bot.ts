import { Events } from 'discord.js';
import type { Logger } from 'pino';
import type { AppServices } from '../commands/app.ts';
import { postPuzzleToChannel } from '../commands/create/publish.ts';
import { DiscordPostSender } from '../commands/daily/post-sender.ts';
import { ReminderSender } from '../commands/daily/reminder-sender.ts';
import { DailyScheduler } from '../commands/daily/scheduler.ts';
import { postDailyResult } from '../commands/daily/share.ts';
import { ROUTES } from '../commands/index.ts';
import type { BoardMessageServices } from '../commands/play/links.ts';
import { MessageBoards } from '../commands/play/message-boards.ts';
import { BackgroundWork } from '../src/discord/background-work.ts';
import { createDiscordClient, isGatewayConnected, logIn } from '../src/discord/client.ts';
import { DeferredReplyTracker } from '../src/discord/deferred-replies.ts';
import { InteractionDispatcher } from '../src/discord/dispatcher.ts';
import type { DiscordApplication } from '../src/discord/registration.ts';
import { registerCommands } from '../src/discord/registration.ts';
import { JobService } from '../src/jobs/job-service.ts';
import type { TaskRunner } from '../src/jobs/runner.ts';
import { ThreadRunner } from '../src/jobs/thread-runner.ts';
import { warmUpThreads } from '../src/jobs/warm-up.ts';
import { GameFeed } from '../src/play/feed.ts';
import { StoreHealth } from '../src/store/health.ts';
import { openStore } from '../src/store/open.ts';
import type { Database } from '../src/store/schema.ts';
import { awaitWithTimeout } from '../src/util/timeout.ts';
import { createMonitor } from './monitor.ts';
import { PeriodicTasks } from './periodic-tasks.ts';
import type { Settings } from './settings.ts';
import { createActivityApi, startWebServer, type WebServerHandle } from './web.ts';

export interface Bot {
  readonly application: DiscordApplication;
  /** Resolves if Discord ends the connection for good, as it does when the token is reset. */
  readonly disconnected: Promise<void>;
  /** Runs the periodic tasks now, without waiting for their timer. */
  tick(): void;
  /** Resolves when nothing is being handled. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

/** Dependencies to use instead of those that the settings describe, as tests do. */
export interface BotOverrides {
  readonly now?: () => number;
  readonly db?: Database;
  readonly runner?: TaskRunner;
}

/** Discord allows a bot 50 requests a second, across all its shards. */
const POSTS_PER_SECOND = 40;
const REMINDER_REQUESTS_PER_SECOND = 5;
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
  overrides: BotOverrides = {},
): Promise<Bot> {
  const { DISCORD_API_URL: apiUrl, SHARDS: shards, SHARD_COUNT: shardCount } = settings;
  const db = overrides.db ?? (await openStore(settings.NONOGRAM_DATA_DIR, settings.DATABASE_URL));
  const runner = overrides.runner ?? (await createRunner(settings, log));
  const monitor = await createMonitor(settings);
  const client = createDiscordClient({ apiUrl, shards, shardCount }, log);

  const jobs = new JobService(monitor.instrument(runner), 1000 * settings.NONOGRAM_TIMEOUT_SECONDS);
  const background = new BackgroundWork(log);
  const shardFraction = shards && shardCount ? shards.length / shardCount : 1;
  const postSender = new DiscordPostSender(client, { db, jobs }, POSTS_PER_SECOND * shardFraction);
  const activity = createActivityApi(settings, client.rest.setToken(token), log);
  const services: BoardMessageServices = {
    db,
    jobs,
    log,
    apiUrl,
    background,
    postSender,
    now: overrides.now ?? Date.now,
    onNewSolver: (post, daily) =>
      background.run(
        'Could not update the count of solvers',
        postSender.updateSolvers(post, daily),
      ),
    postResult: (player, result) => postDailyResult(client, services, player, result),
    postPuzzle: (player, made) => postPuzzleToChannel(client, services, player, made),
    defaultMethod: settings.NONOGRAM_METHOD,
    cancellableJobs: new Map(),
    feed: new GameFeed(),
    webUrl: settings.NONOGRAM_WEB_URL,
    hasActivity: activity !== undefined,
  };
  const boards = new MessageBoards(services);
  const app: AppServices = { ...services, boards };
  const deferredReplies = new DeferredReplyTracker(client, app);
  const dispatcher = new InteractionDispatcher(
    app,
    ROUTES,
    deferredReplies,
    monitor.recordInteraction,
  );
  const periodicTasks = new PeriodicTasks(
    app,
    new DailyScheduler(client, app),
    new ReminderSender(client, app, REMINDER_REQUESTS_PER_SECOND * shardFraction),
    deferredReplies,
  );
  client.on(Events.InteractionCreate, (interaction) =>
    background.run('Could not answer an interaction', dispatcher.receive(interaction)),
  );
  const disconnected = new Promise<void>((resolve) =>
    client.once(Events.ShardDisconnect, () => resolve()),
  );

  const folder = settings.DATABASE_URL || overrides.db ? undefined : settings.NONOGRAM_DATA_DIR;
  const health = new StoreHealth(db, folder, (advice) => log.error(advice));
  let webServer: WebServerHandle | undefined;
  const drain = (): Promise<void> => awaitWithTimeout(DRAIN_TIMEOUT_MS, background.waitUntilIdle());
  const stop = async (): Promise<void> => {
    dispatcher.close();
    periodicTasks.stop();
    const webClosed = webServer?.close();
    await drain();
    jobs.stop();
    await Promise.all([drain(), webClosed]);
    background.abort();
    boards.stop();
    monitor.close();
    const [storeClosed, runnerClosed] = [db.destroy(), runner.close()];
    await Promise.all([
      awaitWithTimeout(CLOSE_TIMEOUT_MS, client.destroy()),
      settings.DATABASE_URL ? awaitWithTimeout(CLOSE_TIMEOUT_MS, storeClosed) : storeClosed,
      settings.REDIS_URL ? awaitWithTimeout(CLOSE_TIMEOUT_MS, runnerClosed) : runnerClosed,
    ]);
  };

  try {
    await monitor.serve({
      gateway: () => isGatewayConnected(client),
      jobs: () => runner.isHealthy(),
      store: () => health.isHealthy(),
    });
    background.run('Could not verify the store', health.checkIntegrity());
    const hasOwnThreads = !overrides.runner && !settings.REDIS_URL;
    const warmedUp = hasOwnThreads && background.run('Could not warm up', warmUpThreads(runner));
    webServer = await startWebServer(settings, app, activity);
    const application = await registerCommands(client.rest, ROUTES, background);
    await warmedUp;
    await logIn(client, token);
    await periodicTasks.start();
    return {
      application,
      disconnected,
      tick: () => periodicTasks.tick(),
      idle: () => background.waitUntilIdle(),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

export async function createRunner(
  { REDIS_URL, NONOGRAM_THREADS }: Settings,
  log: Logger,
): Promise<TaskRunner> {
  if (!REDIS_URL) return new ThreadRunner(NONOGRAM_THREADS);
  const { RedisRunner } = await import('../src/jobs/redis/runner.ts');
  return new RedisRunner(REDIS_URL, log).waitForConnection();
}
