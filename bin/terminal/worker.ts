import { RedisWorker } from '../../src/jobs/redis/worker.ts';
import { ThreadRunner } from '../../src/jobs/thread-runner.ts';
import { warmUpThreads } from '../../src/jobs/warm-up.ts';
import { releaseFreedMemory } from '../allocator.ts';
import { createLogger } from '../log.ts';
import { createMonitor } from '../monitor.ts';
import { loadSettings } from '../settings.ts';
import { EXIT_CODES, UsageError, unwrapOrThrow } from './exit.ts';
import { waitForStopSignal } from './signals.ts';

export async function runWorker(): Promise<number> {
  const settings = unwrapOrThrow(loadSettings());
  const { REDIS_URL, NONOGRAM_THREADS } = settings;
  if (!REDIS_URL) {
    throw new UsageError(
      'A worker needs REDIS_URL. A bot without it does its own solving, and needs no worker.',
    );
  }

  const log = createLogger(settings);
  const stopped = waitForStopSignal();
  await releaseFreedMemory();
  const monitor = await createMonitor(settings);
  const runner = new ThreadRunner(NONOGRAM_THREADS);
  await warmUpThreads(runner);
  const worker = new RedisWorker(REDIS_URL, monitor.instrument(runner), NONOGRAM_THREADS, log);
  try {
    await monitor.serve({ redis: () => worker.isHealthy() }).catch((error: Error) => {
      throw new UsageError(`The worker could not start: ${error.message}`);
    });
    worker.waitUntilReady().then(
      () => log.info('The worker is ready'),
      (err: unknown) => log.warn({ err }, 'The worker never became ready'),
    );
    log.info({ signal: await stopped }, 'Stopping');
    return EXIT_CODES.success;
  } finally {
    monitor.close();
    await worker.close();
    await runner.close();
  }
}
