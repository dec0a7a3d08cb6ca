import { once } from 'node:events';
import { createServer } from 'node:http';
import type { InteractionOutcome } from '../src/discord/dispatcher.ts';
import { JobError, type TaskRunner, toLaneLabel } from '../src/jobs/runner.ts';
import { awaitWithTimeout } from '../src/util/timeout.ts';
import { explainListenError, type ListenAddress } from './listen.ts';
import type { Settings } from './settings.ts';

/** A health check for each part of the process, by that part's name. */
export type HealthChecks = Record<string, () => boolean | Promise<boolean>>;

/** Collects metrics, and serves `/metrics` and `/healthz`. */
export interface ProcessMonitor {
  /** Wraps a runner so that its jobs are counted and timed. */
  instrument(runner: TaskRunner): TaskRunner;
  recordInteraction(outcome: InteractionOutcome, ms: number): void;
  serve(checks: HealthChecks): Promise<void>;
  close(): void;
}

const DISABLED_MONITOR: ProcessMonitor = {
  instrument: (runner) => runner,
  recordInteraction() {},
  async serve() {},
  close() {},
};

/** A health check that takes longer than this has failed. */
const HEALTH_CHECK_TIMEOUT_MS = 2000;

const BUCKETS_SECONDS = [0.025, 0.1, 0.25, 0.5, 1, 3, 10, 30, 120];

export function getMetricsAddress(settings: Settings): ListenAddress | undefined {
  const { NONOGRAM_METRICS_HOST: host, NONOGRAM_METRICS_PORT: port } = settings;
  if (port === undefined) return undefined;
  return { host, port, hostSetting: 'NONOGRAM_METRICS_HOST', portSetting: 'NONOGRAM_METRICS_PORT' };
}

/** Unless a metrics port is set, the monitor does nothing and prom-client is not loaded. */
export async function createMonitor(settings: Settings): Promise<ProcessMonitor> {
  const address = getMetricsAddress(settings);
  if (!address) return DISABLED_MONITOR;
  const { collectDefaultMetrics, Gauge, Histogram, Registry } = await import('prom-client');
  const register = new Registry();
  collectDefaultMetrics({ register });
  const common = { registers: [register], buckets: BUCKETS_SECONDS };
  const interactionDurations = new Histogram({
    ...common,
    name: 'nonogram_interaction_seconds',
    help: 'Time to the last reply',
    labelNames: ['ending'],
  });
  const jobDurations = new Histogram({
    ...common,
    name: 'nonogram_job_seconds',
    help: 'Time waiting and running',
    labelNames: ['task', 'lane', 'ending'],
  });
  const activeJobs = new Gauge({
    registers: [register],
    name: 'nonogram_jobs',
    help: 'Jobs waiting or running',
    labelNames: ['lane'],
  });
  const server = createServer();

  return {
    instrument: (runner) => ({
      isHealthy: () => runner.isHealthy(),
      close: () => runner.close(),
      async run(task, input, options) {
        const lane = toLaneLabel(options.lane);
        const stopTimer = jobDurations.startTimer({ task, lane });
        activeJobs.inc({ lane });
        try {
          const output = await runner.run(task, input, options);
          stopTimer({ ending: 'done' });
          return output;
        } catch (error) {
          stopTimer({ ending: error instanceof JobError ? error.fault : 'crashed' });
          throw error;
        } finally {
          activeJobs.dec({ lane });
        }
      },
    }),

    recordInteraction: (outcome, ms) =>
      interactionDurations.observe({ ending: outcome }, ms / 1000),

    async serve(checks) {
      server.on('request', async ({ url }, response) => {
        if (url === '/metrics') {
          response
            .writeHead(200, { 'content-type': register.contentType })
            .end(await register.metrics());
        } else if (url === '/healthz') {
          const health = await runHealthChecks(checks);
          const status = Object.values(health).every(Boolean) ? 200 : 503;
          response
            .writeHead(status, { 'content-type': 'application/json' })
            .end(JSON.stringify(health));
        } else {
          response.writeHead(404).end();
        }
      });
      await once(server.listen(address.port, address.host), 'listening').catch((error: Error) => {
        throw explainListenError(error, address);
      });
    },

    close: () => server.close().closeAllConnections(),
  };
}

async function runHealthChecks(checks: HealthChecks): Promise<Record<string, boolean>> {
  const health: Record<string, boolean> = {};
  for (const [part, check] of Object.entries(checks)) {
    health[part] =
      (await awaitWithTimeout(
        HEALTH_CHECK_TIMEOUT_MS,
        Promise.resolve(check()).catch(() => false),
      )) ?? false;
  }
  return health;
}
