import type { GridReading } from '../formats/grid-reading.ts';
import { restoreGivenCells } from '../puzzle/given.ts';
import { applyMarks, BLANK, createGrid, type Grid, UNKNOWN } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { type AnswerJudgement, judgeAnswer } from './check.ts';
import { findCompletion, findWrongCells } from './completion.ts';
import { findNextHint, type Hint } from './hint.ts';

/** Checks and hints for a grid in which some marks may have been misread. */

export interface VerdictDoubt {
  /**
   * Set if calling the grid solved or mistaken would rest on a doubtful mark. The result then uses
   * only the other marks, and the player should be asked about the doubtful ones.
   */
  readonly needsConfirmation?: true;
}

export function judgeReading(
  puzzle: Puzzle,
  grid: GridReading,
  deadline: number,
): AnswerJudgement & VerdictDoubt {
  const rests = restsOnDoubtfulMarks(puzzle, grid, deadline);
  if (!rests) return judgeAnswer(puzzle, grid, deadline);
  const judgement = judgeAnswer(puzzle, clearDoubtfulMarks(grid), deadline);
  return {
    ...judgement,
    // A given cell is put back when it is cleared, and that must not complete the answer.
    status: judgement.status === 'correct' ? 'incomplete' : judgement.status,
    completable: rests === 'stopped' ? undefined : judgement.completable,
    needsConfirmation: true,
  };
}

/** Whether the grid can be completed, unless a mark that was left out could change that. */
export const getConfirmedCompletable = ({
  completable,
  needsConfirmation,
}: AnswerJudgement & VerdictDoubt): boolean | undefined =>
  needsConfirmation && completable ? undefined : completable;

export function findHintForReading(
  puzzle: Puzzle,
  grid: GridReading,
  deadline: number,
): Hint & VerdictDoubt {
  const rests = restsOnDoubtfulMarks(puzzle, grid, deadline);
  if (rests === 'stopped') return { kind: 'out of time' };
  return rests
    ? { ...findNextHint(puzzle, clearDoubtfulMarks(grid), deadline), needsConfirmation: true }
    : findNextHint(puzzle, grid, deadline);
}

export const clearDoubtfulMarks = (grid: GridReading): Grid =>
  applyMarks(
    grid,
    (grid.doubtfulMarks ?? []).map((cell) => ({ cell, value: UNKNOWN })),
  );

/**
 * Whether the doubtful cells decide if the puzzle is solved, or one of them was read as a mistake.
 */
function restsOnDoubtfulMarks(
  puzzle: Puzzle,
  reading: GridReading,
  deadline: number,
): boolean | 'stopped' {
  const doubtful = new Set(reading.doubtfulMarks);
  if (doubtful.size === 0) return false;
  const grid = restoreGivenCells(puzzle, reading);
  const asFinished = createGrid(puzzle, (cell) =>
    doubtful.has(cell) ? UNKNOWN : Math.max(BLANK, grid.cells[cell]),
  );
  const completion = findCompletion(puzzle, asFinished, deadline);
  if (completion !== 'none') return completion === 'stopped' ? completion : true;

  const wrong = findWrongCells(puzzle, grid, deadline);
  if (wrong === 'stopped') return wrong;
  return wrong !== 'none' && wrong.some((cell) => doubtful.has(cell));
}
