import type { AnswerIntent, DrawingInput } from '../formats/answer/parse-answer.ts';
import { isPicture } from '../formats/file-signature.ts';
import type { GridReading } from '../formats/grid-reading.ts';
import type { PuzzleSource } from '../formats/reading.ts';
import { getLanguage } from '../i18n/translate.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import type { Result } from '../util/result.ts';
import type { JobHooks, JobLane, TaskRunner, TaskRunOptions } from './runner.ts';
import { type SearchTask, UTILITY_TASK_LIMIT_MS } from './searches.ts';
import { chooseQueue, estimateTask } from './task-costs.ts';
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from './tasks.ts';

/** The tasks that take no timeout, because their input bounds their running time. */
export type BoundedTask = Exclude<TaskName, SearchTask>;

/**
 * These lanes' tasks end well before this, unless their thread has hung. The bulk lane's threads
 * have a low priority, so on a busy machine they are slow.
 */
const LIMITS_MS: Partial<Record<JobLane, number>> = { vision: 40_000, bulk: 120_000 };

/**
 * Runs the jobs that take no timeout, such as parsing, drawing and reading pictures. The subclasses
 * add searches, which the bot and a single caller schedule differently.
 */
export class BaseJobService {
  constructor(protected readonly runner: Pick<TaskRunner, 'run'>) {}

  /** Runs a task in the lane that its declared cost gives it. */
  run<Name extends BoundedTask>(
    name: Name,
    input: TaskInput<Name>,
    hooks?: JobHooks<TaskProgress<Name>>,
  ): Promise<TaskOutput<Name>> {
    const queue = chooseQueue(estimateTask(name, input));
    const limitMs = LIMITS_MS[queue.lane] ?? UTILITY_TASK_LIMIT_MS;
    return this.submit(name, input, { ...hooks, ...queue, limitMs, language: getLanguage() });
  }

  /** Reads the first `most` puzzles of a text or a picture, and counts how many it contains. */
  async read(
    source: PuzzleSource,
    options: Omit<TaskInput<'read'>, 'source'>,
    hooks?: Pick<JobHooks<never>, 'onQueuePosition'>,
  ): Promise<TaskOutput<'read'>> {
    if (!('bytes' in source && isPicture(source.bytes)))
      return this.run('read', { source, ...options }, hooks);
    return { readings: [await this.run('readPicture', { bytes: source.bytes }, hooks)], count: 1 };
  }

  /** Reads a player's answer or progress, from text or from a picture. */
  readGrid(
    puzzle: Puzzle,
    drawn: DrawingInput,
    intent: AnswerIntent,
    hooks?: Pick<JobHooks<never>, 'onQueuePosition'>,
  ): Promise<Result<GridReading>> {
    return typeof drawn !== 'string' && isPicture(drawn)
      ? this.run('readMarks', { bytes: drawn, puzzle }, hooks)
      : this.run('answer', { puzzle, drawn, intent }, hooks);
  }

  protected submit<Name extends BoundedTask>(
    name: Name,
    input: TaskInput<Name>,
    options: TaskRunOptions<Name>,
  ): Promise<TaskOutput<Name>> {
    return this.runner.run(name, input, options);
  }
}
