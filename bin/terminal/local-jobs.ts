import type { AnswerIntent } from '../../src/formats/answer/parse-answer.ts';
import { type GridReading, toGridReading } from '../../src/formats/grid-reading.ts';
import type { PuzzleReading, PuzzleSource } from '../../src/formats/reading.ts';
import { listDoubtfulLineNames } from '../../src/formats/reading-text.ts';
import { t } from '../../src/i18n/translate.ts';
import { DirectJobService } from '../../src/jobs/direct-job-service.ts';
import type { TaskRunner, TaskRunOptions } from '../../src/jobs/runner.ts';
import {
  type SolveRequest,
  TASKS,
  type TaskInput,
  type TaskName,
  type TaskOutput,
} from '../../src/jobs/tasks.ts';
import { heightOf, type Puzzle, widthOf } from '../../src/puzzle/puzzle.ts';
import { isLineSolvable } from '../../src/solver/lines/solver-grid.ts';
import { formatNumberedClues } from '../../src/solver/text-doubt.ts';
import type { Result } from '../../src/util/result.ts';
import { UsageError, unwrapOrThrow } from './exit.ts';
import { readFileSource, readInputBytes } from './files.ts';
import { toEnglish, withProgress } from './output.ts';

/** Runs the terminal commands' jobs in this process, including those that read their puzzles. */

/** Line logic solves a puzzle of this many cells in less time than a thread takes to start. */
const MAX_INLINE_CELLS = 2500;

/** The progress message for each task that may be slow. A solve reports its own progress. */
const PROGRESS_LABELS: Partial<Record<TaskName, string>> = {
  readPicture: 'Reading the picture.',
  readMarks: 'Reading the marks.',
  sketch: 'Reducing the picture.',
  create: 'Making the puzzle fair.',
  fewestGiven: 'Looking for the fewest cells to give.',
  check: 'Seeing whether the marks can be completed.',
  hint: 'Looking for a hint.',
  exportModel: 'Writing the model.',
  compareModels: 'Building and relaxing the models.',
};

/**
 * Runs a task on the main thread, since the terminal has no Discord connection to keep responsive.
 * A worker thread is used only if the task may have to be aborted, or to show progress.
 */
class TerminalRunner implements Pick<TaskRunner, 'run'> {
  private threads: TaskRunner | undefined;

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: TaskRunOptions<Name>,
  ): Promise<TaskOutput<Name>> {
    const label = process.stderr.isTTY && options.lane !== 'quick' && PROGRESS_LABELS[name];
    const mayTimeOut =
      options.lane === 'milp' ||
      (options.lane === 'long' && !(name === 'solve' && isTrivial(input as SolveRequest)));
    if (!label && !mayTimeOut) return TASKS[name](input, () => {});
    const { ThreadRunner } = await import('../../src/jobs/thread-runner.ts');
    this.threads ??= new ThreadRunner();
    const work = this.threads.run(name, input, options);
    return label ? withProgress(work, () => label) : work;
  }
}

const isTrivial = ({ puzzle, method }: SolveRequest): boolean =>
  method === 'auto' &&
  widthOf(puzzle) * heightOf(puzzle) <= MAX_INLINE_CELLS &&
  isLineSolvable(puzzle);

export const terminalJobs = new DirectJobService(new TerminalRunner());

export async function readAllPuzzles(source: PuzzleSource): Promise<Result<PuzzleReading>[]> {
  return (await terminalJobs.read(source, { most: Infinity })).readings;
}

/**
 * Reads the first puzzle in `puzzleFile` and the marks in `gridFile`. Without a `gridFile`, the
 * marks come from the puzzle's own picture, if it is one. `textDoubt` is what to say first if the
 * puzzle's text may have been misread.
 */
export async function readPuzzleAndGrid(
  puzzleFile: string,
  gridFile?: string,
  intent: AnswerIntent = 'answer',
): Promise<{ puzzle: Puzzle; grid?: GridReading; doubts?: string[]; textDoubt: string[] }> {
  if (puzzleFile === '-' && gridFile === '-') {
    throw new UsageError('Only one file can be standard input.');
  }
  const { readings } = await terminalJobs.read(await readFileSource(puzzleFile), { most: 1 });
  const reading = unwrapOrThrow(readings[0]);
  const { puzzle, notes, picture } = reading;
  const doubt = await terminalJobs.findTextDoubt(reading);
  for (const note of doubt ? [] : notes) console.error(t(note));
  const grid =
    gridFile === undefined
      ? picture && toGridReading(picture)
      : unwrapOrThrow(await terminalJobs.readGrid(puzzle, await readInputBytes(gridFile), intent));
  if (gridFile !== undefined) for (const remark of grid?.remarks ?? []) console.error(t(remark));
  return {
    puzzle,
    grid,
    doubts: listDoubtfulLineNames(doubt?.lines ?? picture?.doubts),
    textDoubt: doubt ? toEnglish([...doubt.explanation, ...formatNumberedClues(puzzle)]) : [],
  };
}
