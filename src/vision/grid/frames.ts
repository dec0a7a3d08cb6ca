import { AXES, type Axis, across } from '../../puzzle/line.ts';
import { mean, median } from '../../util/numbers.ts';
import { acrossLines, alongLines, boxAround, contains, padded } from '../image/geometry.ts';
import { certaintyOf, type Digit } from '../networks/digits.ts';
import {
  type AlignedNumbers,
  centresOf,
  numbersAmong,
  pitchOf,
  railsAmong,
  type Stop,
  tiltOf,
  worthOf,
} from './rails.ts';

/**
 * Where the digits alone suggest that a grid is: between a rail of row clues and one of columns.
 */
export interface Frame {
  /** The middle of each row, and of each column. */
  readonly centres: Record<Axis, readonly number[]>;
  readonly sides: Record<Axis, Side>;
  /** The numbers that those come from. */
  readonly stops: Record<Axis, readonly Stop[]>;
  /** The slope of each rail. */
  readonly tilts: Record<Axis, number>;
  readonly score: number;
}

/** Clues come before their lines (left, or above) or after them. */
export type Side = 'before' | 'after';

const SIDES: readonly Side[] = ['before', 'after'];
const MOST_RAILS = 24;
/** For each way of placing the clues, so that one row of figures cannot crowd out the rest. */
const MOST_FRAMES = 3;
export const LEAST_LINES = 3;

/** The frames that these digits allow, likeliest first. */
export function framesAmong(digits: readonly Digit[], height: number): Frame[] {
  const numbers = numbersAmong(digits);
  const [rowRails, columnRails] = AXES.map((axis) =>
    railsAmong(axis === 'row' ? digits : numbers, axis, height).slice(0, MOST_RAILS),
  );
  const certain = digits.filter((digit) => certaintyOf(digit) > 0.8);
  const frames: Frame[] = [];
  for (const rows of rowRails) {
    for (const columns of columnRails) {
      for (const sides of SIDES.flatMap((row) => SIDES.map((column) => ({ row, column })))) {
        const stops = {
          row: pastRail(rows, columns, 'row', sides.column, height),
          column: pastRail(columns, rows, 'column', sides.row, height),
        };
        if (!isLongEnough(stops)) continue;
        const trimmed = {
          row: withoutText(stops, 'row', certain),
          column: withoutText(stops, 'column', certain),
        };
        if (isLongEnough(trimmed)) frames.push(frameOf(trimmed, sides, certain, height));
      }
    }
  }
  return distinct(
    frames.filter(({ score }) => score > LEAST_LINES).sort((a, b) => b.score - a.score),
  );
}

/** The stops that are on the grid's side of the other axis's clues. */
function pastRail(
  { stops }: AlignedNumbers,
  other: AlignedNumbers,
  axis: Axis,
  otherSide: Side,
  height: number,
): Stop[] {
  const limit = acrossLines(axis, other.stops[other.stops.length >> 1]);
  const way = otherSide === 'before' ? 1 : -1;
  return stops.filter((stop) => way * (acrossLines(axis, stop) - limit) > 0.7 * height);
}

const isLongEnough = (stops: Record<Axis, Stop[]>): boolean =>
  AXES.every((axis) => stops[axis].length >= LEAST_LINES);

/** A rail may run on into a caption, whose figures then lie right across the grid. */
function withoutText(stops: Record<Axis, Stop[]>, axis: Axis, certain: readonly Digit[]): Stop[] {
  const others = stops[across(axis)];
  const [from, to] = [others[0], others[others.length - 1]].map((stop) => alongLines(axis, stop));
  const isText = (stop: Stop): boolean =>
    certain.filter(
      (digit) =>
        Math.abs(acrossLines(axis, digit) - acrossLines(axis, stop)) < 0.4 * digit.height &&
        alongLines(axis, digit) > from &&
        alongLines(axis, digit) < to,
    ).length > 1;
  const own = stops[axis];
  return own.slice(Number(isText(own[0])), own.length - Number(isText(own[own.length - 1])));
}

/** A frame gains by each line with a number, and loses by what a nonogram would not have. */
function frameOf(
  stops: Record<Axis, Stop[]>,
  sides: Frame['sides'],
  certain: readonly Digit[],
  height: number,
): Frame {
  const centres = { row: centresOf(stops.row, 'row'), column: centresOf(stops.column, 'column') };
  const [down, wide] = [pitchOf(centres.row), pitchOf(centres.column)];
  const grid = padded(
    boxAround([
      { x: centres.column[0], y: centres.row[0] },
      { x: Math.max(...centres.column), y: Math.max(...centres.row) },
    ]),
    0.3 * Math.min(down, wide),
  );
  const inside = certain.filter((digit) => contains(grid, digit)).length;
  const oblong = Math.max(0, Math.abs(Math.log(down / wide)) - 0.15);

  const scoreOf = (axis: Axis): number => {
    const rail = median(stops[axis].map((stop) => alongLines(axis, stop)));
    const others = centres[across(axis)];
    const distance =
      Math.min(...others.map((centre) => Math.abs(centre - rail))) / Math.max(down, wide, height);
    return (
      worthOf(stops[axis], axis) -
      0.4 * Math.max(0, distance - 2) -
      (sides[axis] === 'after' ? 0.3 : 0)
    );
  };
  return {
    centres,
    sides,
    stops,
    tilts: { row: tiltOf(stops.row, 'row'), column: tiltOf(stops.column, 'column') },
    score:
      (scoreOf('row') + scoreOf('column')) *
        Math.exp(-2 * oblong) *
        (sides.row === sides.column ? 1 : 0.8) -
      1.5 * inside,
  };
}

/** The best few frames, without those that only repeat a better one. */
function distinct(frames: readonly Frame[]): Frame[] {
  const kept: Frame[] = [];
  for (const frame of frames.filter(({ score }) => score > 0.4 * frames[0].score)) {
    const peers = kept.filter(({ sides }) =>
      AXES.every((axis) => sides[axis] === frame.sides[axis]),
    );
    const isRepeat = ({ centres }: Frame): boolean =>
      AXES.every(
        (axis) =>
          centres[axis].length === frame.centres[axis].length &&
          Math.abs(mean(centres[axis]) - mean(frame.centres[axis])) < pitchOf(centres[axis]) / 2,
      );
    if (
      peers.length < MOST_FRAMES &&
      !peers.some(isRepeat) &&
      frame.score > 0.65 * (peers.at(0)?.score ?? 0)
    )
      kept.push(frame);
  }
  return kept;
}
