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

/** The reader gives up by itself well before this, unless its thread has hung. */
const VISION_LIMIT_MS = 40_000;

/** Work that needs no deadline, such as parsing or drawing. It is run the same way for everyone. */
export class BaseJobs {
  /** Ends every utility job when it aborts. */
  readonly stopped?: AbortSignal;

  constructor(protected readonly runner: Pick<Runner, 'run'>) {}

  run<Name extends Exclude<TaskName, Search | VisionTask>>(
    name: Name,
    input: TaskInput<Name>,
  ): Promise<TaskOutput<Name>> {
    const signal = this.stopped;
    return this.runner.run(name, input, { lane: 'utility', limitMs: UTILITY_LIMIT_MS, signal });
  }

  /** Works on a picture, in a lane of its own so that no drawing waits behind it. */
  look<Name extends VisionTask>(
    name: Name,
    input: TaskInput<Name>,
    _asker?: Asker,
    hooks?: Hooks<TaskOutput<Name>>,
  ): Promise<TaskOutput<Name>> {
    return this.runner.run(name, input, { ...hooks, lane: 'vision', limitMs: VISION_LIMIT_MS });
  }

  /** The first `most` puzzles of a text or a picture, and how many it has. */
  async read(
    source: Source,
    most: number,
    asker?: Asker,
    hooks?: Pick<Hooks<never>, 'onPlace'>,
  ): Promise<TaskOutput<'read'>> {
    if (!('bytes' in source && isPicture(source.bytes))) return this.run('read', { source, most });
    return {
      readings: [await this.look('readPicture', { bytes: source.bytes }, asker, hooks)],
      count: 1,
    };
  }

  /** Someone's answer or progress, typed or in a picture. */
  readGrid(
    puzzle: Puzzle,
    drawn: Drawn,
    intent: Intent,
    asker?: Asker,
    hooks?: Pick<Hooks<never>, 'onPlace'>,
  ): Promise<Result<Grid>> {
    return typeof drawn !== 'string' && isPicture(drawn)
      ? this.look('readMarks', { bytes: drawn, puzzle }, asker, hooks)
      : this.run('answer', { puzzle, drawn, intent });
  }
}
