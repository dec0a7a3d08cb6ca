import { pino } from 'pino';
import { JobService } from '../../src/jobs/job-service.ts';
import { hasJobFault } from '../../src/jobs/runner.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '../../src/puzzle/limits.ts';
import { createRunner } from '../bot.ts';
import type { Settings } from '../settings.ts';
import { type DoctorResult, describeError, okResult, problemResult } from './result.ts';
import { HEART_PUZZLE } from './samples.ts';

const OTHER_RELEASE = problemResult(
  'A worker is from another release.',
  'Upgrade the bot and all its workers together, and restart them.',
);

/** Solves and draws a puzzle as the bot would: on a Redis worker, or else on a local thread. */
export async function checkWorkers(settings: Settings): Promise<DoctorResult> {
  const runner = await createRunner(settings, pino({ level: 'silent' }));
  const jobs = new JobService(runner, 1000 * DEFAULT_TIMEOUT_SECONDS);
  const runnerName = settings.REDIS_URL ? 'A worker' : 'A local thread';
  try {
    if (!runner.isHealthy()) {
      return problemResult(
        'Redis cannot be reached.',
        'See that it is running, and that REDIS_URL is right.',
      );
    }
    if (await runner.hasWorkerOfOtherRelease?.()) return OTHER_RELEASE;
    const { solutions } = await jobs.solve({ puzzle: HEART_PUZZLE, method: 'milp', first: false });
    await jobs.run('draw', { puzzle: HEART_PUZZLE, grids: solutions });
    return okResult(`${runnerName} solved a puzzle with HiGHS, and drew it.`);
  } catch (error) {
    if (hasJobFault(error, 'otherRelease')) return OTHER_RELEASE;
    return hasJobFault(error, 'unavailable')
      ? problemResult(
          'No worker took a job.',
          'Run `nonogram worker` of this release, with the same REDIS_URL.',
        )
      : problemResult(
          `${runnerName} failed: ${describeError((error as Error).cause ?? error)}.`,
          'Run `npm ci` again on that machine.',
        );
  } finally {
    await runner.close();
  }
}
