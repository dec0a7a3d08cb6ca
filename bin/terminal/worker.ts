import { RedisWorker } from '../../src/jobs/redis/worker.ts';
import { ThreadRunner } from '../../src/jobs/threads.ts';
import { warmUp } from '../../src/jobs/warm-up.ts';
import { createLog } from '../log.ts';
import { createMonitor } from '../monitor.ts';
import { loadSettings } from '../settings.ts';
import { accepted, EXIT, Refusal } from './exit.ts';
import { stopSignal } from './signals.ts';

export async function runWorker(): Promise<number> {
  const settings = accepted(loadSettings());
  const { REDIS_URL, NONOGRAM_THREADS } = settings;
  if (!REDIS_URL) {
    throw new Refusal(
      'A worker needs REDIS_URL. A bot without it does its own solving, and needs no worker.',
    );
  }

  const log = createLog(settings);
  const stopped = stopSignal();
  const monitor = await createMonitor(settings);
  const runner = new ThreadRunner(NONOGRAM_THREADS);
  await warmUp(runner);
  const worker = new RedisWorker(REDIS_URL, monitor.watch(runner), NONOGRAM_THREADS, log);
  try {
    await monitor.serve({ redis: () => worker.isHealthy() }).catch((error: Error) => {
      throw new Refusal(`The worker could not start: ${error.message}`);
    });
    worker.ready().then(
      () => log.info('The worker is ready'),
      (err: unknown) => log.warn({ err }, 'The worker never became ready'),
    );
    log.info({ signal: await stopped }, 'Stopping');
    return EXIT.done;
  } finally {
    monitor.close();
    await worker.close();
    await runner.close();
  }
}
