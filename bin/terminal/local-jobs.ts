import { parseSource } from '../../src/formats/parse.ts';
import type { Reading, Source } from '../../src/formats/reading.ts';
import { Jobs } from '../../src/jobs/jobs.ts';
import { ThreadRunner } from '../../src/jobs/threads.ts';
import type { Result } from '../../src/puzzle/result.ts';

/** Its threads start on first use, and end with the process. */
export const jobs = new Jobs(new ThreadRunner({ chore: 1, long: 1 }));

/** Every puzzle of a source. Only a text with rival readings is worth starting a thread for. */
export async function readAll(source: Source): Promise<Result<Reading>[]> {
  const readings = parseSource(source);
  if (!readings.some((reading) => reading.ok && reading.value.rivals)) return readings;
  return (await jobs.chore('read', { source, most: readings.length })).readings;
}
