import type { Drawn, Intent } from '../formats/answer.ts';
import type { Source } from '../formats/reading.ts';
import { isPicture } from '../formats/signature.ts';
import type { Grid } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import type { Result } from '../util/result.ts';
import type { Asker } from './quota.ts';
import type { Hooks, Runner } from './runner.ts';
import { type Search, UTILITY_LIMIT_MS } from './searches.ts';
import type { TaskInput, TaskName, TaskOutput } from './tasks.ts';

export type VisionTask = 'readPicture' | 'readMarks' | 'sketch';

/** The picture reader stops by itself well before this, unless its thread has hung. */
const VISION_LIMIT_MS = 40_000;

/**
 * Runs the jobs that take no timeout, such as parsing, drawing and reading pictures. The subclasses
 * add searches, which the bot and a single caller schedule differently.
 */
export class BaseJobs {
  /** When this signal aborts, every utility job is aborted. */
  readonly stopped?: AbortSignal;

  constructor(protected readonly runner: Pick<Runner, 'run'>) {}

  run<Name extends Exclude<TaskName, Search | VisionTask>>(
    name: Name,
    input: TaskInput<Name>,
  ): Promise<TaskOutput<Name>> {
    const signal = this.stopped;
    return this.runner.run(name, input, { lane: 'utility', limitMs: UTILITY_LIMIT_MS, signal });
  }

  /**
   * Runs a task that decodes a picture. These have their own lane, so that they never delay
   * drawing.
   */
  look<Name extends VisionTask>(
    name: Name,
    input: TaskInput<Name>,
    _requester?: Asker,
    hooks?: Hooks<TaskOutput<Name>>,
  ): Promise<TaskOutput<Name>> {
    return this.runner.run(name, input, { ...hooks, lane: 'vision', limitMs: VISION_LIMIT_MS });
  }

  /** Reads the first `limit` puzzles of a text or a picture, and counts how many it contains. */
  async read(
    source: Source,
    limit: number,
    requester?: Asker,
    hooks?: Pick<Hooks<never>, 'onPlace'>,
  ): Promise<TaskOutput<'read'>> {
    if (!('bytes' in source && isPicture(source.bytes)))
      return this.run('read', { source, most: limit });
    return {
      readings: [await this.look('readPicture', { bytes: source.bytes }, requester, hooks)],
      count: 1,
    };
  }

  /** Reads a player's answer or progress, from text or from a picture. */
  readGrid(
    puzzle: Puzzle,
    drawn: Drawn,
    intent: Intent,
    requester?: Asker,
    hooks?: Pick<Hooks<never>, 'onPlace'>,
  ): Promise<Result<Grid>> {
    return typeof drawn !== 'string' && isPicture(drawn)
      ? this.look('readMarks', { bytes: drawn, puzzle }, requester, hooks)
      : this.run('answer', { puzzle, drawn, intent });
  }
}
