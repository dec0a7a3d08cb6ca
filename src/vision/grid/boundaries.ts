import { maxBy, mean, median, range, sum } from '../../util/numbers.ts';
import { pitchOf } from '../image/geometry.ts';
import type { EdgeProfile } from './edge-profile.ts';

/** Places the boundaries between a grid's lines: first from the digits, and then on the rules. */

/** A boundary is estimated from the centres that are within this many cells of it. */
const SMOOTHING_RADIUS_CELLS = 4;
/** Snapping moves a boundary in steps, of which a cell has this many. */
const STEPS_PER_CELL = 20;
/** How far a boundary may move from where the digits put it: just under half a cell. */
const MAX_SHIFT_STEPS = 9;
/**
 * The penalties for moving a boundary, and for moving it differently from its neighbour. Each
 * multiplies a squared distance in cells. An edge of typical strength earns 1.
 */
const PENALTY = { moving: 2.5, uneven: 25 };
/** The typical edge strength is taken as at least this, so that noise does not count as rules. */
const MIN_TYPICAL_STRENGTH = 1.5;
/** An edge that is stronger than typical earns only this much more, times a logarithm. */
const STRONG_EDGE_WEIGHT = 0.1;

/** Estimates the boundaries between lines with these centres, by local linear regression. */
export function estimateBoundaries(centres: readonly number[]): number[] {
  return range(centres.length + 1).map((i) => {
    const near = range(centres.length).filter(
      (k) => Math.abs(k + 0.5 - i) < SMOOTHING_RADIUS_CELLS,
    );
    const [index, position] = [mean(near), mean(near.map((k) => centres[k]))];
    const pitch =
      sum(near.map((k) => (k - index) * (centres[k] - position))) /
      sum(near.map((k) => (k - index) ** 2));
    return position + pitch * (i - 0.5 - index);
  });
}

/** Moves the boundaries on to the picture's rules, where it has any, by dynamic programming. */
export function snapToEdges(bounds: readonly number[], edges: EdgeProfile): number[] {
  const pitch = pitchOf(bounds);
  const shifts = range(2 * MAX_SHIFT_STEPS + 1).map((i) => (i - MAX_SHIFT_STEPS) / STEPS_PER_CELL);
  const strengths = bounds.map((bound) =>
    shifts.map((shift) => edges.meanStrengthAt(bound + shift * pitch)),
  );
  const typical = Math.max(
    MIN_TYPICAL_STRENGTH,
    median(strengths.map((each) => Math.max(...each))),
  );

  let paths = shifts.map((shift) => ({ shift, score: 0, positions: [] as number[] }));
  bounds.forEach((bound, i) => {
    paths = shifts.map((shift, k) => {
      const scoreVia = (path: (typeof paths)[number]): number =>
        path.score - PENALTY.uneven * (shift - path.shift) ** 2;
      const best = maxBy(paths, scoreVia);
      return {
        shift,
        score:
          scoreVia(best) +
          Math.min(
            strengths[i][k] / typical,
            1 + STRONG_EDGE_WEIGHT * Math.log1p(strengths[i][k] / typical),
          ) -
          PENALTY.moving * shift ** 2,
        positions: [...best.positions, bound + shift * pitch],
      };
    });
  });
  return maxBy(paths, ({ score }) => score).positions;
}
