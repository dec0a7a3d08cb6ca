import { AXES, type Axis, across, type Line } from '../../puzzle/line.ts';
import { mean } from '../../util/numbers.ts';
import { acrossLines } from '../image/geometry.ts';
import type { View } from '../image/view.ts';
import type { Digit } from '../networks/digits.ts';
import { type Edges, edgesOf } from './edges.ts';
import { extentsOf, rulesRunOff } from './extents.ts';
import type { Frame } from './frames.ts';
import type { Layout } from './layout.ts';
import { pitchOf, type Stop } from './rails.ts';
import { boundsAround, snapped } from './snap.ts';

/**
 * Fits a frame to the picture's lines. The digits say where the grid is even when it has no lines,
 * and the lines say where it ends even when its outer rows have no digits.
 */

/** The layouts that a frame may stand for: without any stray numbers at its ends, and with them. */
export function layoutsOf(
  view: View,
  { centres, sides, stops }: Frame,
  digits: readonly Digit[],
): Layout[] {
  const rough = { row: boundsAround(centres.row), column: boundsAround(centres.column) };
  const [row, column] = AXES.map((axis) => {
    const edges = edgesOf(view, axis, rough[axis], rough[across(axis)]);
    const places = snapped(rough[axis], edges);
    return cutsThroughCells(places, edges) ? undefined : places;
  });
  if (!row || !column) return [];

  const bounds = { row, column };
  const [rows, columns] = AXES.map((axis) => extentsOf({ view, bounds }, axis, digits));
  const runsOff = {
    row: rulesRunOff({ view, bounds, sides }, 'row'),
    column: rulesRunOff({ view, bounds, sides }, 'column'),
  };
  return rows.flatMap((ys) =>
    columns.map((xs) => ({
      view,
      sides,
      bounds: { row: ys.bounds, column: xs.bounds },
      runsOff,
      shortened: [
        ...endsBeside(stops.row, 'row', ys.bounds),
        ...endsBeside(stops.column, 'column', xs.bounds),
      ],
      unruled: [...ys.unruled, ...xs.unruled],
    })),
  );
}

/** The picture has stronger lines in the middles of these cells than between them. */
function cutsThroughCells(bounds: readonly number[], edges: Edges): boolean {
  const pitch = pitchOf(bounds);
  const within = mean(
    bounds
      .slice(1)
      .map((bound) =>
        Math.max(...[0.35, 0.5, 0.65].map((share) => edges.at(bound - share * pitch))),
      ),
  );
  return within > 1 + 0.8 * mean(bounds.map((bound) => edges.at(bound)));
}

/** The first or last line, if one of the stops lies in the band just outside it. */
function endsBeside(stops: readonly Stop[], axis: Axis, bounds: readonly number[]): Line[] {
  const pitch = pitchOf(bounds);
  const hasStopAt = (middle: number): boolean =>
    stops.some((stop) => Math.abs(acrossLines(axis, stop) - middle) < 0.3 * pitch);
  return [
    ...(hasStopAt(bounds[0] - pitch / 2) ? [0] : []),
    ...(hasStopAt(bounds[bounds.length - 1] + pitch / 2) ? [bounds.length - 2] : []),
  ].map((index) => ({ axis, index }));
}
