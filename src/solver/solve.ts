import { type Grid, gridFor, solves } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { Board } from './board.ts';
import { flawsOf } from './clue-check.ts';
import { highsSearch, loadHighs } from './highs.ts';
import type { Method, Outcome, Stage, Status } from './outcome.ts';
import { tightModel } from './tight-model.ts';
import { Variables } from './variables.ts';
import { wholeModel } from './whole-model.ts';

export interface SolveOptions {
  readonly method?: Method;
  /** Stop at the first solution, without settling uniqueness. */
  readonly first?: boolean;
  /** On the clock of `performance.now()`. */
  readonly deadline?: number;
  /** Told what the outcome would be if the work ended now. */
  readonly onProgress?: (soFar: Outcome) => void;
}

/** Solves on the calling thread. */
export async function solve(puzzle: Puzzle, options: SolveOptions = {}): Promise<Outcome> {
  const { method = 'auto', first = false, deadline = Infinity, onProgress } = options;
  const began = performance.now();
  let proved = gridFor(puzzle);
  const outcome = (status: Status, decidedBy: Stage, solutions: Grid[] = []): Outcome => {
    if (!solutions.every((grid) => solves(puzzle, grid))) {
      throw new Error(`${decidedBy} gave a grid that does not meet the clues`);
    }
    const ms = performance.now() - began;
    return { status, solutions, decidedBy, ms, ...(status === 'timeout' && { proved }) };
  };

  if (flawsOf(puzzle).length > 0) return outcome('none', 'clue check');
  const board = new Board(puzzle);
  if (method === 'auto') {
    if (!board.propagate()) return outcome('none', 'line logic');
    proved = board.toGrid();
    if (board.open === 0) return outcome('unique', 'line logic', [proved]);
  }

  onProgress?.(outcome('timeout', 'HiGHS'));
  const model = method === 'auto' ? tightModel(new Variables(board)) : wholeModel(puzzle, method);
  const search = highsSearch(await loadHighs(), model, { deadline });
  const one = search.next();
  if (one === 'none') return outcome('none', 'HiGHS');
  if (one === 'stopped') return outcome('timeout', 'HiGHS');
  if (first) return outcome('solved', 'HiGHS', [one]);
  onProgress?.(outcome('solved', 'HiGHS', [one]));
  const two = search.next();
  if (two === 'stopped') return outcome('solved', 'HiGHS', [one]);
  return two === 'none'
    ? outcome('unique', 'HiGHS', [one])
    : outcome('multiple', 'HiGHS', [one, two]);
}
