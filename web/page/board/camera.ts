import { clamp } from '../../../src/util/numbers.ts';

/** Where the grid and its clues are on the stage. Everything is in CSS pixels. */

/** Across, then down. */
export type Pair = readonly [x: number, y: number];

export const pair = (valueAt: (axis: 0 | 1) => number): Pair => [valueAt(0), valueAt(1)];

/** What a camera has to work with. */
export interface Frame {
  readonly stage: Pair;
  readonly cells: Pair;
  /** The longest row clue's width and the longest column clue's height, in ems. */
  readonly clueEms: Pair;
  /** The most that a number's size can be of a cell's side. */
  readonly fontShare: number;
  /** The screen's own pixel. A cell is a whole number of these, which keeps its lines even. */
  readonly pixel: number;
}

export interface Camera {
  /** A cell's side. */
  readonly cell: number;
  /** The grid's top left corner, which may be off the stage. */
  readonly origin: Pair;
}

const MOST_CELL = 56;
const MOST_FONT = 22;
/** However close the view, the clues take no more of the stage than this. */
const MOST_FOR_CLUES = 0.42;

/** The size of the numbers beside the rows, and of those above the columns. */
export function fontsOf({ stage, clueEms, fontShare }: Frame, cell: number): Pair {
  return pair((i) =>
    Math.min(MOST_FONT, fontShare * cell, (MOST_FOR_CLUES * stage[i]) / clueEms[i]),
  );
}

/** The room that the clues take, left of the grid and above it. */
export function guttersOf(frame: Frame, cell: number): Pair {
  const fonts = fontsOf(frame, cell);
  return pair((i) => Math.ceil(fonts[i] * frame.clueEms[i]));
}

/** The largest cell with which everything is in view. */
export function fittingCell(frame: Frame): number {
  const fits = (cell: number): boolean =>
    guttersOf(frame, cell).every((gutter, i) => gutter + cell * frame.cells[i] <= frame.stage[i]);
  let pixels = Math.floor(MOST_CELL / frame.pixel);
  while (pixels > 1 && !fits(pixels * frame.pixel)) pixels--;
  return pixels * frame.pixel;
}

/** The nearest camera that leaves no gap at an edge. A side that fits is centred. */
export function settled(frame: Frame, { cell, origin }: Camera): Camera {
  const gutters = guttersOf(frame, cell);
  const along = (i: 0 | 1): number => {
    const least = frame.stage[i] - cell * frame.cells[i];
    const at = least >= gutters[i] ? (least + gutters[i]) / 2 : clamp(origin[i], least, gutters[i]);
    return Math.round(at / frame.pixel) * frame.pixel;
  };
  return { cell, origin: pair(along) };
}

export const fitted = (frame: Frame): Camera =>
  settled(frame, { cell: fittingCell(frame), origin: [0, 0] });

/** Zooms by a factor, with the spot that was at `from` ending up at `to`. */
export function moved(frame: Frame, camera: Camera, factor: number, from: Pair, to: Pair): Camera {
  const wanted = Math.round((camera.cell * factor) / frame.pixel) * frame.pixel;
  const cell = clamp(wanted, fittingCell(frame), MOST_CELL);
  const origin = pair((i) => to[i] - ((from[i] - camera.origin[i]) * cell) / camera.cell);
  return settled(frame, { cell, origin });
}

/** Where the clues end and the cells in view begin. The clues are pinned as the grid slides under. */
export function edgesOf(frame: Frame, { cell, origin }: Camera): Pair {
  const gutters = guttersOf(frame, cell);
  return pair((i) => Math.max(origin[i], gutters[i]));
}

/** The column and row at a point, or the nearest that is in view. */
export function placeAt(frame: Frame, camera: Camera, point: Pair): Pair {
  const edges = edgesOf(frame, camera);
  return pair((i) => {
    const at = clamp(point[i], edges[i] + 1, frame.stage[i] - 1);
    return clamp(Math.floor((at - camera.origin[i]) / camera.cell), 0, frame.cells[i] - 1);
  });
}

export function isOverCells(frame: Frame, camera: Camera, point: Pair): boolean {
  const edges = edgesOf(frame, camera);
  return point.every(
    (at, i) => at >= edges[i] && at < camera.origin[i] + camera.cell * frame.cells[i],
  );
}

/** Pans as little as will bring a column and a row into view. */
export function revealing(frame: Frame, { cell, origin }: Camera, place: Pair): Camera {
  const gutters = guttersOf(frame, cell);
  const along = (i: 0 | 1): number =>
    clamp(origin[i], gutters[i] - place[i] * cell, frame.stage[i] - (place[i] + 1) * cell);
  return settled(frame, { cell, origin: pair(along) });
}
