import { AXES, type Axis, across, cluesAlong } from '../../puzzle/line.ts';
import { totalOf } from '../../puzzle/puzzle.ts';
import { gridBox } from '../grid/layout.ts';
import { pitchOf } from '../grid/rails.ts';
import { alongLines, centreOf, type Point } from '../image/geometry.ts';
import { isClear } from '../networks/digits.ts';
import { type Candidates, likeliestPuzzle } from './candidates.ts';

const EDGE_NAMES = {
  row: { before: 'left', after: 'right' },
  column: { before: 'top', after: 'bottom' },
};

/**
 * In heights of a digit: a number this near the picture's edge touches it, or leaves no room for
 * another.
 */
const TOUCHING = 1.1;
const CRAMPED = 2.2;

/**
 * The edge of the picture that has cut something off a puzzle that does not add up, if one has.
 * Phone apps fill the screen, so nearness to the edge alone proves nothing. It does if the reading
 * is `broken`, or needs a change that the picture does not account for.
 */
export function cutEdge(
  candidates: Candidates,
  isBroken: boolean,
  isUnexplained: boolean,
): string | undefined {
  const {
    sighting: { layout, height },
    strips,
  } = candidates;
  const { view, bounds, sides, runsOff } = layout;
  const puzzle = likeliestPuzzle(candidates);
  const isShort = (axis: Axis): boolean =>
    totalOf(cluesAlong(puzzle, axis)) < totalOf(cluesAlong(puzzle, across(axis)));
  const outward = (axis: Axis): number => (sides[axis] === 'before' ? -1 : 1);
  const isOutside = (axis: Axis, point: Point, step: number): boolean =>
    view.inset({ ...point, [axis === 'row' ? 'x' : 'y']: alongLines(axis, point) + step }) < 0;

  const lacksDigits = (axis: Axis): boolean => {
    const step =
      outward(axis) *
      (isBroken || isUnexplained
        ? Math.max(CRAMPED * height, pitchOf(bounds[across(axis)]))
        : TOUCHING * height);
    return (
      isShort(axis) &&
      strips[axis].flat().some((glyph) => isClear(glyph) && isOutside(axis, glyph, step))
    );
  };
  // With no lines to see running off, the last cell's nearness to the edge must do.
  const endsAtEdge = (axis: Axis): boolean => {
    const others = bounds[across(axis)];
    const cells = (others.length - 1) / 2 + 0.1;
    return (
      isBroken &&
      isOutside(axis, centreOf(gridBox(bounds)), -outward(axis) * cells * pitchOf(others))
    );
  };

  const farEdge = (axis: Axis): string =>
    EDGE_NAMES[axis][sides[axis] === 'before' ? 'after' : 'before'];
  const running = AXES.find((axis) => runsOff[axis]);
  if (running) return farEdge(running);
  const cramped = AXES.find(lacksDigits);
  if (cramped) return EDGE_NAMES[cramped][sides[cramped]];
  const ending = AXES.find(endsAtEdge);
  return ending && farEdge(ending);
}
