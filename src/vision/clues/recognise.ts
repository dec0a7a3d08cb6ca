import { AXES, cluesAlong } from '../../puzzle/line.ts';
import type { Clue, Puzzle } from '../../puzzle/puzzle.ts';
import { lineCount } from '../grid/layout.ts';
import type { Candidates } from './candidates.ts';
import { solutionOf } from './choose.ts';
import type { Verdict } from './doubts.ts';

/** A pen may have gone over many of the clues. */
const LEAST_AGREEING = 0.6;

/**
 * The known puzzle, if one of these layouts has its size and mostly its numbers. A `sure` reading
 * of other numbers is another puzzle, however alike the two are.
 */
export function recognised(
  all: readonly Candidates[],
  puzzle: Puzzle,
  deadline: number,
  sure?: Puzzle,
): Verdict | undefined {
  const lengths = (clue: Clue): string => clue.map(({ length }) => length).join();
  const clues = [...puzzle.rows, ...puzzle.columns].map(lengths);
  if (sure && [...sure.rows, ...sure.columns].map(lengths).join(';') !== clues.join(';')) {
    return undefined;
  }
  const candidates = all.find(
    ({ sighting, lines }) =>
      AXES.every((axis) => lineCount(sighting.layout, axis) === cluesAlong(puzzle, axis).length) &&
      lines.filter((line, i) => line.slice(0, 3).some(({ clue }) => lengths(clue) === clues[i]))
        .length >=
        LEAST_AGREEING * clues.length,
  );
  return (
    candidates && {
      candidates,
      puzzle,
      solution: solutionOf(puzzle, Math.max(deadline, performance.now() + 1000)),
      doubts: [],
      guesses: 0,
    }
  );
}
