import { AXES, type Axis, across, clueOf, cluesAlong, lineNumber } from '../../puzzle/line.ts';
import { totalOf } from '../../puzzle/puzzle.ts';
import { mean, median, sum } from '../../util/numbers.ts';
import { ofHeight } from '../grid/survey.ts';
import { isClear, isZero } from '../networks/digits.ts';
import { type Candidates, likeliestPuzzle } from './candidates.ts';
import { cutEdge } from './cut-off.ts';

/** Whether what was read looks like a whole nonogram, before any solving. */

export const ANOTHER_KIND =
  'I found a grid with numbers, but no picture fits them. It looks like another kind of puzzle.';
export const MISFIT =
  'I found a grid with numbers, but they do not fit it as a nonogram’s clues would. Some may be hidden or too blurred, or it may be another kind of puzzle.';

/** The share by which the rows' totals differ from the columns', colour by colour. */
export function imbalanceOf(candidates: Candidates): number {
  const { rows, columns, colours } = likeliestPuzzle(candidates);
  const differences = colours.map((_, i) =>
    Math.abs(totalOf(rows, i + 1) - totalOf(columns, i + 1)),
  );
  return sum(differences) / Math.max(1, totalOf(rows), totalOf(columns));
}

/** It rules out a corner of some table or sudoku, and the numbers that label a grid's lines. */
export function couldBeClues(candidates: Candidates): boolean {
  const { sighting, strips, strain } = candidates;
  const puzzle = likeliestPuzzle(candidates);
  const used = AXES.flatMap((axis) => strips[axis].flat()).filter(isClear).length;
  const seen = ofHeight(sighting.digits.filter(isClear), sighting.height).length;
  const counts = (axis: Axis): boolean =>
    cluesAlong(puzzle, axis).filter((clue, i) => clue.length === 1 && clue[0].length === i + 1)
      .length >
    0.8 * cluesAlong(puzzle, axis).length;
  const areLabels = AXES.some(
    (axis) => counts(axis) && (seen > 1.3 * used || counts(across(axis))),
  );
  return (
    strain.length >= 8 &&
    used > 0.3 * seen &&
    median(strain) < 2.5 &&
    !areLabels &&
    !isPadded(candidates) &&
    totalOf(puzzle.rows) > 0
  );
}

/** It ends in an empty line for which there is neither a ruled band nor a plain zero. */
function isPadded(candidates: Candidates): boolean {
  const { sighting, strips, strain } = candidates;
  const puzzle = likeliestPuzzle(candidates);
  return sighting.layout.unruled.some((line) => {
    const hasZero =
      strips[line.axis][line.index].some(isZero) && strain[lineNumber(puzzle, line)] < 2;
    return clueOf(puzzle, line).length === 0 && !hasZero;
  });
}

/** Why a reading that is not sure is not even worth showing, if it is not. */
export function whyNotWhole(candidates: Candidates, isUnexplained = false): string | undefined {
  const { rows, columns } = likeliestPuzzle(candidates);
  const { strain } = candidates;
  // Clues that are too long for what is left of their lines have been cut down to fit.
  const isBroken =
    imbalanceOf(candidates) > 0.1 || strain.filter((cost) => cost > 5).length > 0.2 * strain.length;
  const edge = cutEdge(candidates, isBroken, isUnexplained);
  if (edge) {
    return `The puzzle seems to be cut off at the ${edge} of the picture. Send one that shows the whole grid and every clue.`;
  }
  if (isBroken) {
    return MISFIT;
  }
  const clues = [...rows, ...columns];
  // Other puzzles give one count for each line, or count every cell of it by colour.
  const isFull = Math.max(totalOf(rows), totalOf(columns)) > 0.85 * rows.length * columns.length;
  return isFull || clues.filter((clue) => clue.length > 1).length < 0.1 * clues.length
    ? ANOTHER_KIND
    : undefined;
}

/** Most of its lines are plain to read, whether or not they make a puzzle. */
export const isLegible = ({ strain, strips }: Candidates): boolean =>
  strain.length >= 10 &&
  median(strain) < 0.7 &&
  AXES.every(
    (axis) =>
      strips[axis].filter((glyphs) => glyphs.some(isClear)).length > 0.7 * strips[axis].length,
  );

/** Many lines, easily read, whose totals nearly agree. */
export const promiseOf = (candidates: Candidates): number =>
  Math.log(candidates.lines.length) -
  5 * imbalanceOf(candidates) -
  0.3 * mean(candidates.strain) +
  0.01 * candidates.colours.length;
