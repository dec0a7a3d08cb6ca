import { maxBy, range, sum } from '../../util/numbers.ts';
import {
  areaOf,
  type BoundingBox,
  type ImagePoint,
  padBox,
  toBoundingBox,
} from '../image/geometry.ts';

/** A split must save this share of a box's area, since each box is read with its own margin. */
const MIN_AREA_SAVED = 0.2;
/**
 * A box may be split wherever one of this many equal slices meets the next, in either direction.
 */
const SLICES = 8;

/**
 * Finds a few boxes that cover everything within `radius` of the points, and little else, so that
 * the digit network need not scan the whole picture. The boxes may overlap.
 */
export function findCoveringBoxes(points: readonly ImagePoint[], radius: number): BoundingBox[] {
  if (points.length === 0) return [];
  const enclose = (subset: readonly ImagePoint[]): BoundingBox =>
    padBox(toBoundingBox(subset), radius);
  const whole = enclose(points);
  const splits = range(SLICES - 1)
    .flatMap((i) => [
      ({ x }: ImagePoint): boolean => x < whole.x + ((i + 1) * whole.width) / SLICES,
      ({ y }: ImagePoint): boolean => y < whole.y + ((i + 1) * whole.height) / SLICES,
    ])
    .map((isFirst) => [points.filter(isFirst), points.filter((point) => !isFirst(point))])
    .filter((halves) => halves.every(({ length }) => length > 0));
  if (splits.length === 0) return [whole];

  const totalArea = (halves: ImagePoint[][]): number =>
    sum(halves.map((half) => areaOf(enclose(half))));
  const boxes = maxBy(splits, (halves) => -totalArea(halves)).flatMap((half) =>
    findCoveringBoxes(half, radius),
  );
  return sum(boxes.map(areaOf)) < (1 - MIN_AREA_SAVED) * areaOf(whole) ? boxes : [whole];
}
