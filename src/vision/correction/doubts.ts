import type { Grid } from '../../puzzle/grid.ts';
import { AXES, type Line, listLines, toFlatLineIndex } from '../../puzzle/line.ts';
import { heightOf, type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import type { ClueCandidate, PuzzleCandidates } from '../clues/candidates.ts';
import { isZeroDigit } from '../digits/digit-detector.ts';
import { findCoveredLines } from '../markup/covered-clues.ts';
import type { ClueSelection, ClueSelector } from './clue-selector.ts';

/** The puzzle that was read from a picture, and the lines of it that a person should check. */
export interface RecognisedPuzzle {
  readonly candidates: PuzzleCandidates;
  readonly puzzle: Puzzle;
  readonly solution?: Grid;
  readonly doubts: readonly Line[];
  /** How many lines were changed with no support from the picture. */
  readonly guessedLineCount: number;
  /** The candidate that was chosen for each line, if the clues were chosen that way. */
  readonly chosen?: readonly ClueCandidate[];
}

/** The picture supports a correction of up to this cost, which is 55 times less likely. */
const MAX_SUPPORTED_COST = 4;
/** The limit instead when the solution is not unique, or the corrections are many. */
const STRICT_MAX_SUPPORTED_COST = 1;
/** The corrections are many if they use this share of the budget. */
const MANY_CORRECTIONS_SHARE = 0.5;
/** Another selection that has a solution casts doubt unless it costs this much more. */
const RIVAL_COST_MARGIN = 3.5;
/** A line whose reading costs this much in all was hard to make out, whatever the solver says. */
const MAX_LEGIBLE_COST = 7;
/** In a doubtful reading, a line is suspect too if another of its candidates costs less than this. */
const MAX_NEAR_MISS_COST = 3.5;
/** If a clue was inferred, each clue that was read must beat its runner-up by this cost. */
const MIN_MARGIN_BESIDE_INFERRED = 1;
/** Corrections may cost `base` in all, plus 1 for every `cellsPerUnit` cells, up to `max`. */
const CORRECTION_BUDGET = { base: 1, cellsPerUnit: 8, max: 60 };

const cellCount = (puzzle: Puzzle): number => widthOf(puzzle) * heightOf(puzzle);

/** Changing enough numbers gives any small puzzle a solution, so the budget grows with size. */
export const computeCorrectionBudget = (puzzle: Puzzle): number =>
  Math.min(
    CORRECTION_BUDGET.max,
    CORRECTION_BUDGET.base + cellCount(puzzle) / CORRECTION_BUDGET.cellsPerUnit,
  );

/** Finds a selection's doubtful lines, by comparing it with the picture and with the runner-up. */
export async function assessSelection(
  candidates: PuzzleCandidates,
  first: ClueSelection,
  selector: ClueSelector,
  deadline: number,
): Promise<RecognisedPuzzle> {
  const second = await selector.findNext(first.cost + RIVAL_COST_MARGIN, deadline);
  // Published puzzles have one solution, so that outweighs a small difference in the picture.
  const [selection, other] =
    second?.isUnique && !first.isUnique ? [second, first] : [first, second];
  const { puzzle, solution, chosen, isUnique } = selection;
  const maxCost =
    isUnique && selection.cost < MANY_CORRECTIONS_SHARE * computeCorrectionBudget(puzzle)
      ? MAX_SUPPORTED_COST
      : STRICT_MAX_SUPPORTED_COST;
  const rival =
    other && (other.isUnique || !isUnique || other.cost < selection.cost) ? other : undefined;
  const lineGlyphs = AXES.flatMap((axis) => candidates.glyphs[axis]);
  // If the puzzle writes 0 for an empty line, a line with no digits may not be part of the grid.
  const writesZero = chosen.some(
    ({ clue }, i) => clue.length === 0 && lineGlyphs[i].some(isZeroDigit),
  );
  const trimmedEnds = candidates.grid.layout.trimmedEnds.map((line) =>
    toFlatLineIndex(puzzle, line),
  );
  // An inferred clue absorbs any error in the others, so the solution vouches for them less.
  const hasInferred = chosen.some(({ source }) => source === 'inferred');
  const isShaky = (i: number): boolean =>
    (chosen[i].cost > 0 ||
      (candidates.lines[i].at(1)?.cost ?? Infinity) < MIN_MARGIN_BESIDE_INFERRED) &&
    !candidates.lines[i].some(({ source }) => source);
  const doubts = listLines(puzzle).filter(
    (_, i) =>
      trimmedEnds.includes(i) ||
      (hasInferred && isShaky(i)) ||
      (writesZero && lineGlyphs[i].length === 0 && !chosen[i].source) ||
      chosen[i].cost > maxCost ||
      chosen[i].cost + candidates.lineCosts[i] > MAX_LEGIBLE_COST ||
      (rival && rival.chosen[i] !== chosen[i]),
  );
  return {
    candidates,
    puzzle,
    solution,
    doubts,
    chosen,
    guessedLineCount: chosen.filter(({ cost }) => cost > MAX_SUPPORTED_COST).length,
  };
}

/**
 * A solution vouches for every clue only if nothing had to be guessed. Once some line is in doubt,
 * so is each line that was corrected, has markup on it, or could easily be read in another way.
 */
export function widenDoubts(recognised: RecognisedPuzzle): RecognisedPuzzle {
  const { puzzle, doubts, candidates, chosen } = recognised;
  if (doubts.length === 0) return recognised;
  const doubted = new Set([
    ...doubts.map((line) => toFlatLineIndex(puzzle, line)),
    ...findCoveredLines(candidates),
  ]);
  const hasNearMiss = (line: number): boolean =>
    (chosen?.[line].cost ?? 0) > 0 ||
    (candidates.lines[line].at(1)?.cost ?? Infinity) < MAX_NEAR_MISS_COST;
  return {
    ...recognised,
    doubts: listLines(puzzle).filter((_, i) => doubted.has(i) || hasNearMiss(i)),
  };
}
