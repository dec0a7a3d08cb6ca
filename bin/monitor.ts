import { once } from 'node:events';
import { createServer } from 'node:http';
import type { InteractionOutcome } from '../src/discord/dispatcher.ts';
import { JobError, laneLabel, type Runner } from '../src/jobs/runner.ts';
import { waitAtMost } from '../src/util/timeout.ts';
import { explainListenError, type ListenAddress } from './listen.ts';
import type { Settings } from './settings.ts';

/** Each part of the process, with a way to ask whether it works. */
export type Checks = Record<string, () => boolean | Promise<boolean>>;

/** Counts what the process does, and serves `/metrics` and `/healthz`. */
export interface Monitor {
  /** The same runner, with its jobs counted. */
  watch(runner: Runner): Runner;
  observe(ending: InteractionOutcome, ms: number): void;
  serve(checks: Checks): Promise<void>;
  close(): void;
}

const OFF: Monitor = { watch: (runner) => runner, observe() {}, async serve() {}, close() {} };

/** A part that takes longer to say that it works does not. */
const ANSWER_MS = 2000;

const BUCKETS = [0.025, 0.1, 0.25, 0.5, 1, 3, 10, 30, 120];

export function metricsAddress(settings: Settings): ListenAddress | undefined {
  const { NONOGRAM_METRICS_HOST: host, NONOGRAM_METRICS_PORT: port } = settings;
  if (port === undefined) return undefined;
  return { host, port, hostSetting: 'NONOGRAM_METRICS_HOST', portSetting: 'NONOGRAM_METRICS_PORT' };
}

/** Does nothing, and loads nothing, unless a port is set. */
export async function createMonitor(settings: Settings): Promise<Monitor> {
  const address = metricsAddress(settings);
  if (!address) return OFF;
  const { collectDefaultMetrics, Gauge, Histogram, Registry } = await import('prom-client');
  const register = new Registry();
  collectDefaultMetrics({ register });
  const common = { registers: [register], buckets: BUCKETS };
  const interactions = new Histogram({
    ...common,
    name: 'nonogram_interaction_seconds',
    help: 'Time to the last reply',
    labelNames: ['ending'],
  });
  const jobs = new Histogram({
    ...common,
    name: 'nonogram_job_seconds',
    help: 'Time waiting and running',
    labelNames: ['task', 'lane', 'ending'],
  });
  const open = new Gauge({
    registers: [register],
    name: 'nonogram_jobs',
    help: 'Jobs waiting or running',
    labelNames: ['lane'],
  });
  const server = createServer();

  return {
    watch: (runner) => ({
      isHealthy: () => runner.isHealthy(),
      close: () => runner.close(),
      async run(task, input, options) {
        const lane = laneLabel(options.lane);
        const stopClock = jobs.startTimer({ task, lane });
        open.inc({ lane });
        try {
          const output = await runner.run(task, input, options);
          stopClock({ ending: 'done' });
          return output;
        } catch (error) {
          stopClock({ ending: error instanceof JobError ? error.fault : 'crashed' });
          throw error;
        } finally {
          open.dec({ lane });
        }
      },
    }),

    observe: (ending, ms) => interactions.observe({ ending }, ms / 1000),

    async serve(checks) {
      server.on('request', async ({ url }, response) => {
        if (url === '/metrics') {
          response
            .writeHead(200, { 'content-type': register.contentType })
            .end(await register.metrics());
        } else if (url === '/healthz') {
          const health = await healthOf(checks);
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

async function healthOf(checks: Checks): Promise<Record<string, boolean>> {
  const health: Record<string, boolean> = {};
  for (const [part, check] of Object.entries(checks)) {
    health[part] =
      (await waitAtMost(
        ANSWER_MS,
        Promise.resolve(check()).catch(() => false),
      )) ?? false;
  }
  return health;
}
