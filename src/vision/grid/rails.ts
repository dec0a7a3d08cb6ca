import type { Axis } from '../../puzzle/line.ts';
import { clamp, maxBy, mean, median, range } from '../../util/numbers.ts';
import { acrossLines, alongLines, boxAround, centreOf, type Point } from '../image/geometry.ts';
import type { Digit } from '../networks/digits.ts';

/** One number from each of many clues, evenly spaced: the last of each row's, for example. */
export interface AlignedNumbers {
  readonly stops: readonly Stop[];
}

export interface Stop extends Point {
  /** Counts lines from some stop of the rail. A line with no number has no stop. */
  readonly index: number;
}

/** In heights of a digit: the least and most between lines, and how far a number may sit askew. */
const PITCH = { least: 0.85, most: 12 };
const SLACK = { row: 1.3, column: 0.8 };
/** Lines in a row with no number. */
const MOST_SKIPPED = 4;

/** The middle of each number, taking digits in pairs where the network joins them. */
export function numbersAmong(digits: readonly Digit[]): Point[] {
  const pairs = digits
    .flatMap((a) =>
      digits
        .filter((b) => areNeighbours(a, b))
        .map((b) => ({ a, b, bond: a.hasNext + b.hasPrevious })),
    )
    .filter(({ bond }) => bond > 1)
    .sort((p, q) => q.bond - p.bond);
  const single = new Set(digits);
  const joined: Point[] = [];
  for (const { a, b } of pairs) {
    if (!single.has(a) || !single.has(b)) continue;
    single.delete(a);
    single.delete(b);
    joined.push(centreOf(boxAround([a, b])));
  }
  return [...joined, ...single];
}

/** The second is just right of the first, near enough for them to be one number. */
export const areNeighbours = (a: Digit, b: Digit): boolean =>
  b.x > a.x && b.x - a.x < 1.25 * a.height && Math.abs(b.y - a.y) < 0.4 * a.height;

/** Every rail that could belong to the clues of this axis, the likeliest first. */
export function railsAmong(
  numbers: readonly Point[],
  axis: Axis,
  height: number,
): AlignedNumbers[] {
  // Points are turned so that the rail runs down.
  const points = numbers
    .map((point) => ({ x: alongLines(axis, point), y: acrossLines(axis, point) }))
    .sort((a, b) => a.y - b.y);
  const slack = SLACK[axis] * height;
  const covered = new Set<string>();
  const rails: AlignedNumbers[] = [];
  for (const first of points) {
    const below = points.filter(
      ({ x, y }) =>
        Math.abs(x - first.x) < slack &&
        y - first.y > PITCH.least * height &&
        y - first.y < PITCH.most * height,
    );
    if (below.length === 0) continue;
    const second = maxBy(below, ({ x, y }) => -y - 0.5 * Math.abs(x - first.x));
    if (covered.has(`${[first.x, first.y, second.x, second.y]}`)) continue;

    const start = [
      { ...first, index: 0 },
      { ...second, index: 1 },
    ];
    const stops = extended(extended(start, points, slack).reverse(), points, slack).reverse();
    stops.slice(1).forEach(({ x, y, index }, i) => {
      if (index === stops[i].index + 1) covered.add(`${[stops[i].x, stops[i].y, x, y]}`);
    });
    rails.push({
      stops: axis === 'row' ? stops : stops.map(({ x, y, index }) => ({ x: y, y: x, index })),
    });
  }
  return rails
    .map((rail) => ({ rail, worth: worthOf(rail.stops, axis) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ rail }) => rail);
}

/** Goes on from the last stop at the pace of the last few, which lets perspective change it. */
function extended(start: readonly Stop[], points: readonly Point[], slack: number): Stop[] {
  const stops = [...start];
  const way = Math.sign(stops[1].index - stops[0].index);
  for (let step = 1; step <= 1 + MOST_SKIPPED; step++) {
    const recent = stops.slice(-5);
    const [early, last] = [recent[0], recent[recent.length - 1]];
    const pitch = (last.y - early.y) / (last.index - early.index);
    const expected = {
      x: median(recent.slice(-3).map(({ x }) => x)),
      y: last.y + way * step * pitch,
    };
    const miss = ({ x, y }: Point): number =>
      Math.max(Math.abs(x - expected.x) / slack, Math.abs(y - expected.y) / (0.3 * pitch));
    const near = points.filter((point) => miss(point) < 1);
    if (near.length === 0) continue;
    stops.push({ ...maxBy(near, (point) => -miss(point)), index: last.index + way * step });
    step = 0;
  }
  return stops;
}

/** The place of every line from the first stop to the last, with the gaps filled in. */
export function centresOf(stops: readonly Stop[], axis: Axis): number[] {
  return stops.flatMap((stop, i) => {
    const [from, next] = [acrossLines(axis, stop), stops.at(i + 1)];
    if (!next) return from;
    const steps = next.index - stop.index;
    return range(steps).map((step) => from + (step * (acrossLines(axis, next) - from)) / steps);
  });
}

/** From 1 for lines that are evenly spaced, down to 0 for the figures in a sentence. */
function evenness(centres: readonly number[]): number {
  const bends = centres
    .slice(2)
    .map((centre, i) => Math.abs(centre - 2 * centres[i + 1] + centres[i]));
  return clamp(1.2 - (3 * mean(bends)) / pitchOf(centres), 0.3, 1);
}

export const pitchOf = (places: readonly number[]): number =>
  (places[places.length - 1] - places[0]) / (places.length - 1);

/** How many lines the stops vouch for. */
export function worthOf(stops: readonly Stop[], axis: Axis): number {
  const centres = centresOf(stops, axis);
  return centres.length < 3
    ? 0
    : stops.length * evenness(centres) - 0.5 * (centres.length - stops.length);
}

/**
 * How far the rail moves along its lines for each step across them. A stray stop changes nothing.
 */
export function tiltOf(stops: readonly Stop[], axis: Axis): number {
  const half = Math.ceil(stops.length / 2);
  return median(
    stops
      .slice(half)
      .map(
        (stop, i) =>
          (alongLines(axis, stop) - alongLines(axis, stops[i])) /
          (acrossLines(axis, stop) - acrossLines(axis, stops[i])),
      ),
  );
}
