import { maxBy, range, sum } from '../../util/numbers.ts';
import { areaOf, type Box, boxAround, type Point, padded } from './geometry.ts';

/** A split must save this share of a box, since each box is read with a margin of its own. */
const WORTHWHILE = 0.2;

/**
 * A few boxes that hold all that is within `reach` of the points, and little else. They may
 * overlap.
 */
export function boxesCovering(points: readonly Point[], reach: number): Box[] {
  if (points.length === 0) return [];
  const boxOf = (some: readonly Point[]): Box => padded(boxAround(some), reach);
  const whole = boxOf(points);
  const splits = range(7)
    .flatMap((i) => [
      ({ x }: Point): boolean => x < whole.x + ((i + 1) * whole.width) / 8,
      ({ y }: Point): boolean => y < whole.y + ((i + 1) * whole.height) / 8,
    ])
    .map((isFirst) => [points.filter(isFirst), points.filter((point) => !isFirst(point))])
    .filter((halves) => halves.every(({ length }) => length > 0));
  if (splits.length === 0) return [whole];

  const areaIn = (halves: Point[][]): number => sum(halves.map((half) => areaOf(boxOf(half))));
  const boxes = maxBy(splits, (halves) => -areaIn(halves)).flatMap((half) =>
    boxesCovering(half, reach),
  );
  return sum(boxes.map(areaOf)) < (1 - WORTHWHILE) * areaOf(whole) ? boxes : [whole];
}
