import { maxBy, mean, median, range, sum } from '../../util/numbers.ts';
import type { Edges } from './edges.ts';
import { pitchOf } from './rails.ts';

/** How far a boundary may move from where the digits put it, in steps of a twentieth of a cell. */
const STEPS = 20;
const REACH = 9;
/** The costs, against a typical line's strength, of leaving that place and of an uneven cell. */
const COST = { moving: 2.5, uneven: 25 };

/** The boundaries between lines with these middles. Each is smoothed with its neighbours. */
export function boundsAround(centres: readonly number[]): number[] {
  return range(centres.length + 1).map((i) => {
    const near = range(centres.length).filter((k) => Math.abs(k + 0.5 - i) < 4);
    const [index, place] = [mean(near), mean(near.map((k) => centres[k]))];
    const pitch =
      sum(near.map((k) => (k - index) * (centres[k] - place))) /
      sum(near.map((k) => (k - index) ** 2));
    return place + pitch * (i - 0.5 - index);
  });
}

/** Moves the boundaries on to the picture's lines, where it has any, by dynamic programming. */
export function snapped(bounds: readonly number[], edges: Edges): number[] {
  const pitch = pitchOf(bounds);
  const shifts = range(2 * REACH + 1).map((i) => (i - REACH) / STEPS);
  const strengths = bounds.map((bound) => shifts.map((shift) => edges.at(bound + shift * pitch)));
  const typical = Math.max(1.5, median(strengths.map((each) => Math.max(...each))));

  let paths = shifts.map((shift) => ({ shift, score: 0, places: [] as number[] }));
  bounds.forEach((bound, i) => {
    paths = shifts.map((shift, k) => {
      const scoreVia = (path: (typeof paths)[number]): number =>
        path.score - COST.uneven * (shift - path.shift) ** 2;
      const best = maxBy(paths, scoreVia);
      return {
        shift,
        score:
          scoreVia(best) +
          Math.min(strengths[i][k] / typical, 1 + 0.1 * Math.log1p(strengths[i][k] / typical)) -
          COST.moving * shift ** 2,
        places: [...best.places, bound + shift * pitch],
      };
    });
  });
  return maxBy(paths, ({ score }) => score).places;
}
