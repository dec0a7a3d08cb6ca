import type { Axis } from '../../puzzle/line.ts';

/** Points and axis-aligned boxes in an image. */

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export const centreOf = ({ x, y, width, height }: Box): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

export const padded = ({ x, y, width, height }: Box, margin: number): Box => ({
  x: x - margin,
  y: y - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;

/** The smallest box that holds the points. */
export function boxAround(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** The coordinate that tells which line of an axis a point is in: y for rows, x for columns. */
export const acrossLines = (axis: Axis, { x, y }: Point): number => (axis === 'row' ? y : x);

/** The coordinate that tells how far along its line a point is: x for rows, y for columns. */
export const alongLines = (axis: Axis, { x, y }: Point): number => (axis === 'row' ? x : y);

/** The part of a box that is within another. */
export function within(box: Box, outer: Box): Box {
  const [x, y] = [Math.max(box.x, outer.x), Math.max(box.y, outer.y)];
  return {
    x,
    y,
    width: Math.min(box.x + box.width, outer.x + outer.width) - x,
    height: Math.min(box.y + box.height, outer.y + outer.height) - y,
  };
}

export const areaOf = ({ width, height }: Box): number => width * height;

/** The mean step between consecutive positions. For a grid's lines, it is the size of a cell. */
export const pitchOf = (positions: readonly number[]): number =>
  (positions[positions.length - 1] - positions[0]) / (positions.length - 1);
