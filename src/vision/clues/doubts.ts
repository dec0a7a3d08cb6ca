import type { Grid } from '../../puzzle/grid.ts';
import { AXES, type Line, lineNumber, linesOf } from '../../puzzle/line.ts';
import { heightOf, type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import { isZero } from '../networks/digits.ts';
import type { Candidates } from './candidates.ts';
import type { Choice, Chooser } from './choose.ts';

/** A reading, and the lines of it that a person should look at. */
export interface Verdict {
  readonly candidates: Candidates;
  readonly puzzle: Puzzle;
  readonly solution?: Grid;
  readonly doubts: readonly Line[];
  /** How many lines were changed with no support from the picture. */
  readonly guesses: number;
}

/** The picture supports a correction that is up to this much less likely, as a logarithm. */
const SUPPORTED = 4;
/** Another reading that has a solution casts doubt unless it costs this much more. */
const MARGIN = 3.5;
/** A line whose reading costs this much in all was hard to make out, whatever the solver says. */
const MURKY = 7;

const cellCount = (puzzle: Puzzle): number => widthOf(puzzle) * heightOf(puzzle);

/** Changing enough numbers gives any small puzzle a solution, so the allowance grows with size. */
export const allowanceFor = (puzzle: Puzzle): number => Math.min(60, 1 + cellCount(puzzle) / 8);

/** Weighs a reading that has a solution against the picture, and against the runner-up. */
export async function verdictOn(
  candidates: Candidates,
  first: Choice,
  chooser: Chooser,
  deadline: number,
): Promise<Verdict> {
  const second = await chooser.next(first.cost + MARGIN, deadline);
  // Published puzzles have one solution, so that outweighs a small difference in the picture.
  const [choice, other] = second?.isUnique && !first.isUnique ? [second, first] : [first, second];
  const { puzzle, solution, chosen, isUnique } = choice;
  const supported = isUnique && choice.cost < allowanceFor(puzzle) / 2 ? SUPPORTED : 1;
  const rival =
    other && (other.isUnique || !isUnique || other.cost < choice.cost) ? other : undefined;
  const strips = AXES.flatMap((axis) => candidates.strips[axis]);
  // Where one empty line has a zero, another with nothing at all may not be a line.
  const writesZero = chosen.some(({ clue }, i) => clue.length === 0 && strips[i].some(isZero));
  const shortened = candidates.sighting.layout.shortened.map((line) => lineNumber(puzzle, line));
  const doubts = linesOf(puzzle).filter(
    (_, i) =>
      shortened.includes(i) ||
      (writesZero && strips[i].length === 0) ||
      chosen[i].cost > supported ||
      chosen[i].cost + candidates.strain[i] > MURKY ||
      (rival && rival.chosen[i] !== chosen[i]),
  );
  return {
    candidates,
    puzzle,
    solution,
    doubts,
    guesses: chosen.filter(({ cost }) => cost > SUPPORTED).length,
  };
}
