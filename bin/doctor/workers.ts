import { pino } from 'pino';
import { Jobs } from '../../src/jobs/jobs.ts';
import { isFault } from '../../src/jobs/runner.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '../../src/puzzle/limits.ts';
import { runnerFor } from '../bot.ts';
import type { Settings } from '../settings.ts';
import { type DoctorResult, fine, problem, reasonOf } from './finding.ts';
import { HEART } from './samples.ts';

/** Solves and draws a puzzle as the bot would: on a Redis worker, or else on a local thread. */
export async function examineWorkers(settings: Settings): Promise<DoctorResult> {
  const runner = await runnerFor(settings, pino({ level: 'silent' }));
  const jobs = new Jobs(runner, 1000 * DEFAULT_TIMEOUT_SECONDS);
  const runnerName = settings.REDIS_URL ? 'A worker' : 'A local thread';
  try {
    if (!runner.isHealthy()) {
      return problem(
        'Redis cannot be reached.',
        'See that it is running, and that REDIS_URL is right.',
      );
    }
    const { solutions } = await jobs.solve({ puzzle: HEART, method: 'milp', first: false });
    await jobs.run('draw', { puzzle: HEART, grids: solutions });
    return fine(`${runnerName} solved a puzzle with HiGHS, and drew it.`);
  } catch (error) {
    return isFault(error, 'unavailable')
      ? problem(
          'No worker took a job.',
          'Run `nonogram worker` of this release, with the same REDIS_URL.',
        )
      : problem(
          `${runnerName} failed: ${reasonOf((error as Error).cause ?? error)}.`,
          'Run `npm ci` again on that machine.',
        );
  } finally {
    await runner.close();
  }
}
