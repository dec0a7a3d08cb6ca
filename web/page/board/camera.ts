import { clamp } from '../../../src/util/numbers.ts';

/**
 * The geometry of zooming and panning: where the grid and its clues are on the stage, which is the
 * element that holds the board. Lengths are in CSS pixels.
 */

/** A point, a size, or a column and row. Index 0 is horizontal, and index 1 is vertical. */
export type Pair = readonly [x: number, y: number];

export const pair = (valueAt: (axis: 0 | 1) => number): Pair => [valueAt(0), valueAt(1)];

/** The sizes that depend on the screen. */
export interface StageMetrics {
  readonly stage: Pair;
  /** The size of a device pixel. A cell is a whole number of these, which keeps its lines even. */
  readonly pixel: number;
}

/** The sizes that depend on the puzzle. */
export interface PuzzleMetrics {
  /** The number of columns and rows. */
  readonly cells: Pair;
  /** The longest row clue's width and the longest column clue's height, in ems. */
  readonly clueEms: Pair;
  /** The largest ratio of a clue's font size to the cell size. It is 0 if the clues are hidden. */
  readonly fontShare: number;
}

export type Frame = StageMetrics & PuzzleMetrics;

/** The zoom and the pan. */
export interface Camera {
  /** The length of a cell's side. */
  readonly cell: number;
  /** The grid's top left corner, which may be off the stage. */
  readonly origin: Pair;
}

const MAX_CELL_PX = 56;
const MAX_FONT_PX = 22;
/** At any zoom, the clues take at most this fraction of the stage. */
const MAX_GUTTER_FRACTION = 0.42;

/** The font sizes of the row clues and of the column clues. */
export function fontsOf(
  { stage: stageSize, clueEms, fontShare: maxFontRatio }: Frame,
  cellSize: number,
): Pair {
  return pair((i) =>
    Math.min(
      MAX_FONT_PX,
      maxFontRatio * cellSize,
      (MAX_GUTTER_FRACTION * stageSize[i]) / clueEms[i],
    ),
  );
}

/** The gutters: the width of the row clues and the height of the column clues. */
export function guttersOf(metrics: Frame, cellSize: number): Pair {
  const fontSizes = fontsOf(metrics, cellSize);
  return pair((i) => Math.ceil(fontSizes[i] * metrics.clueEms[i]));
}

/** The largest cell size at which the whole board is in view. */
export function fittingCell(metrics: Frame): number {
  const fits = (cellSize: number): boolean =>
    guttersOf(metrics, cellSize).every(
      (gutter, i) => gutter + cellSize * metrics.cells[i] <= metrics.stage[i],
    );
  let pixels = Math.floor(MAX_CELL_PX / metrics.pixel);
  while (pixels > 1 && !fits(pixels * metrics.pixel)) pixels--;
  return pixels * metrics.pixel;
}

/** The nearest camera that leaves no gap at an edge. Where the board fits, it is centred. */
export function settled(metrics: Frame, { cell: cellSize, origin }: Camera): Camera {
  const gutters = guttersOf(metrics, cellSize);
  const originOnAxis = (i: 0 | 1): number => {
    const minOrigin = metrics.stage[i] - cellSize * metrics.cells[i];
    const coordinate =
      minOrigin >= gutters[i]
        ? (minOrigin + gutters[i]) / 2
        : clamp(origin[i], minOrigin, gutters[i]);
    return Math.round(coordinate / metrics.pixel) * metrics.pixel;
  };
  return { cell: cellSize, origin: pair(originOnAxis) };
}

/** The camera that shows the whole board. */
export const fitted = (metrics: Frame): Camera =>
  settled(metrics, { cell: fittingCell(metrics), origin: [0, 0] });

/** Zooms by a factor, and pans so that the point at `from` ends up at `to`. */
export function moved(
  metrics: Frame,
  camera: Camera,
  factor: number,
  from: Pair,
  to: Pair,
): Camera {
  const wantedSize = Math.round((camera.cell * factor) / metrics.pixel) * metrics.pixel;
  const cellSize = clamp(wantedSize, fittingCell(metrics), MAX_CELL_PX);
  const origin = pair((i) => to[i] - ((from[i] - camera.origin[i]) * cellSize) / camera.cell);
  return settled(metrics, { cell: cellSize, origin });
}

/** Where the clues end and the visible cells begin. The grid pans under the clues. */
export function edgesOf(metrics: Frame, { cell: cellSize, origin }: Camera): Pair {
  const gutters = guttersOf(metrics, cellSize);
  return pair((i) => Math.max(origin[i], gutters[i]));
}

/** The column and row at a point on the stage, or the nearest that is in view. */
export function placeAt(metrics: Frame, camera: Camera, point: Pair): Pair {
  const edges = edgesOf(metrics, camera);
  return pair((i) => {
    const coordinate = clamp(point[i], edges[i] + 1, metrics.stage[i] - 1);
    return clamp(
      Math.floor((coordinate - camera.origin[i]) / camera.cell),
      0,
      metrics.cells[i] - 1,
    );
  });
}

export function isOverCells(metrics: Frame, camera: Camera, point: Pair): boolean {
  const edges = edgesOf(metrics, camera);
  return point.every(
    (coordinate, i) =>
      coordinate >= edges[i] && coordinate < camera.origin[i] + camera.cell * metrics.cells[i],
  );
}

/** Pans just enough to bring the cell at this column and row into view. */
export function revealing(
  metrics: Frame,
  { cell: cellSize, origin }: Camera,
  position: Pair,
): Camera {
  const gutters = guttersOf(metrics, cellSize);
  const originOnAxis = (i: 0 | 1): number =>
    clamp(
      origin[i],
      gutters[i] - position[i] * cellSize,
      metrics.stage[i] - (position[i] + 1) * cellSize,
    );
  return settled(metrics, { cell: cellSize, origin: pair(originOnAxis) });
}
