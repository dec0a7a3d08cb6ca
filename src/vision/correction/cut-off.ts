import { AXES, type Axis, getAxisClues, otherAxis } from '../../puzzle/line.ts';
import { countFilledCells } from '../../puzzle/puzzle.ts';
import { median } from '../../util/numbers.ts';
import { buildLikeliestPuzzle, type PuzzleCandidates } from '../clues/candidates.ts';
import { isLikelyDigit } from '../digits/digit-detector.ts';
import { toGridBox } from '../grid/layout.ts';
import { centreOf, type ImagePoint, pitchOf, positionAlongLine } from '../image/geometry.ts';

const EDGE_NAMES = {
  row: { before: 'left', after: 'right' },
  column: { before: 'top', after: 'bottom' },
};

/** A digit whose centre is within this many digit heights of the picture's edge touches it. */
const TOUCHING_EDGE_HEIGHTS = { row: 0.35, column: 0.5 };
/** Within this many digit heights, or within one cell, there is no room for another number. */
const NO_ROOM_HEIGHTS = 2.2;
/** Clues with no room beyond them are cut off only if they fall short by more than this share. */
const MIN_SHORTFALL_SHARE = 0.1;
/** The median line must also cost less than this. */
const MAX_CLEAR_LINE_COST = 0.7;
/** In a whole puzzle, the one longest clue often has no room beyond it. */
const MIN_LINES_WITHOUT_ROOM = 2;
/** A grid that ends within this many cells of the picture's edge may continue beyond it. */
const GRID_EDGE_MARGIN_CELLS = 0.1;

/**
 * For clues that do not add up, names the edge of the picture that has cut the puzzle off, if any.
 * Phone apps fill the screen, so being near the edge proves nothing alone. The edge must pass
 * through digits or rules, or else much must be missing just where the picture ends. `isMisfit` says
 * that the clues fit the grid badly.
 */
export function findCutOffEdge(
  candidates: PuzzleCandidates,
  isMisfit: boolean,
): string | undefined {
  const grid = candidates.grid;
  const { view, bounds, sides } = grid.layout;
  const puzzle = buildLikeliestPuzzle(candidates);
  const measureShortfall = (axis: Axis): number =>
    1 -
    countFilledCells(getAxisClues(puzzle, axis)) /
      countFilledCells(getAxisClues(puzzle, otherAxis(axis)));
  const outward = (axis: Axis): number => (sides[axis] === 'before' ? -1 : 1);
  const isOutside = (axis: Axis, point: ImagePoint, step: number): boolean =>
    view.distanceInsidePicture({
      ...point,
      [axis === 'row' ? 'x' : 'y']: positionAlongLine(axis, point) + step,
    }) < 0;

  // A shortfall proves nothing if the clues were misread, or if some have been removed or hidden.
  const isShortfallClear = (axis: Axis): boolean =>
    measureShortfall(axis) > MIN_SHORTFALL_SHARE &&
    median(candidates.lineCosts) < MAX_CLEAR_LINE_COST &&
    candidates.glyphs[axis].slice(1, -1).every((line) => line.some(isLikelyDigit));
  const countLinesNearEdge = (axis: Axis, distance: number): number =>
    candidates.glyphs[axis].filter((line) =>
      line.some(
        (glyph) => isLikelyDigit(glyph) && isOutside(axis, glyph, outward(axis) * distance),
      ),
    ).length;
  const areCluesCut = (axis: Axis): boolean => {
    const touching = TOUCHING_EDGE_HEIGHTS[axis] * grid.digitHeight;
    const noRoom = Math.max(NO_ROOM_HEIGHTS * grid.digitHeight, pitchOf(bounds[otherAxis(axis)]));
    return (
      (measureShortfall(axis) > 0 && countLinesNearEdge(axis, touching) > 0) ||
      (isShortfallClear(axis) && countLinesNearEdge(axis, noRoom) >= MIN_LINES_WITHOUT_ROOM)
    );
  };
  // A grid may have no rules to follow to the edge, so this checks how near its last cell is.
  const endsAtEdge = (axis: Axis): boolean => {
    const crossBounds = bounds[otherAxis(axis)];
    const cells = (crossBounds.length - 1) / 2 + GRID_EDGE_MARGIN_CELLS;
    return (
      isMisfit &&
      measureShortfall(otherAxis(axis)) > 0 &&
      isOutside(axis, centreOf(toGridBox(bounds)), -outward(axis) * cells * pitchOf(crossBounds))
    );
  };

  const farEdge = (axis: Axis): string =>
    EDGE_NAMES[axis][sides[axis] === 'before' ? 'after' : 'before'];
  const axisWithRulesCut = AXES.find((axis) => grid.layout.rulesReachEdge[axis]);
  if (axisWithRulesCut) return farEdge(axisWithRulesCut);
  const axisWithCluesCut = AXES.find(areCluesCut);
  if (axisWithCluesCut) return EDGE_NAMES[axisWithCluesCut][sides[axisWithCluesCut]];
  const axisEndingAtEdge = AXES.find(endsAtEdge);
  return axisEndingAtEdge && farEdge(axisEndingAtEdge);
}
