import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pino } from 'pino';
import { Jobs } from '../../src/jobs/jobs.ts';
import { isFault } from '../../src/jobs/runner.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '../../src/puzzle/limits.ts';
import { verifyFile, verifyWrites } from '../../src/store/health.ts';
import { pendingMigrations } from '../../src/store/migrate.ts';
import { connect } from '../../src/store/open.ts';
import { sqliteFile } from '../../src/store/sqlite/dialect.ts';
import { checkAccess, checkFreeSpace } from '../../src/store/sqlite/folder.ts';
import { explained } from '../../src/store/trouble.ts';
import { runnerFor } from '../bot.ts';
import type { Settings } from '../settings.ts';
import type { DoctorResult } from './finding.ts';
import { fine, note, problem, reasonOf } from './finding.ts';
import { HEART } from './samples.ts';

/** The store, which is looked at and never migrated: an older bot may be running on it. */
export async function examineStore({
  NONOGRAM_DATA_DIR: folder,
  DATABASE_URL: url,
}: Settings): Promise<DoctorResult> {
  const file = resolve(sqliteFile(folder));
  const name = url ? 'The PostgreSQL store' : `The store at ${file}`;
  try {
    if (!url) {
      await checkAccess(folder);
      await checkFreeSpace(folder);
      if (!existsSync(file)) return fine(`${name} will be made when the bot starts.`);
      await verifyFile(folder);
    }
    const db = await connect(folder, url);
    try {
      if ((await pendingMigrations(db)).length > 0) {
        const text = `${name} opens, and will be migrated when the bot starts.`;
        return note(text, 'Back up any data first.');
      }
      await verifyWrites(db);
      return fine(`${name} opens, and is up to date.`);
    } finally {
      await db.destroy();
    }
  } catch (error) {
    return problem(`${name} cannot be used.`, explained(error).message);
  }
}

/** Solves and draws a puzzle wherever the bot would. */
export async function examineWorkers(settings: Settings): Promise<DoctorResult> {
  const runner = await runnerFor(settings, pino({ level: 'silent' }));
  const jobs = new Jobs(runner, 1000 * DEFAULT_TIMEOUT_SECONDS);
  const where = settings.REDIS_URL ? 'A worker' : 'A local thread';
  try {
    if (!runner.isHealthy()) {
      return problem(
        'Redis cannot be reached.',
        'See that it is running, and that REDIS_URL is right.',
      );
    }
    const { solutions } = await jobs.solve({ puzzle: HEART, method: 'milp', first: false });
    await jobs.run('draw', { puzzle: HEART, grids: solutions });
    return fine(`${where} solved a puzzle with HiGHS, and drew it.`);
  } catch (error) {
    return isFault(error, 'unavailable')
      ? problem(
          'No worker took a job.',
          'Run `nonogram worker` of this release, with the same REDIS_URL.',
        )
      : problem(
          `${where} failed: ${reasonOf((error as Error).cause ?? error)}.`,
          'Run `npm ci` again on that machine.',
        );
  } finally {
    await runner.close();
  }
}
