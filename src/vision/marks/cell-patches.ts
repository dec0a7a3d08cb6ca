import { toRowAndColumn } from '../../puzzle/grid.ts';
import { channelDistance } from '../../util/colour.ts';
import { maxBy, median, range } from '../../util/numbers.ts';
import { type DetectedLayout, lineCountOf, toCellBoxes } from '../grid/layout.ts';
import { medianColour, selectPixels } from '../image/colours.ts';
import { centreOf, type ImagePoint } from '../image/geometry.ts';
import type { RgbImage } from '../image/view.ts';
import { renderCellPatch, selectCellRing } from './cell-classifier.ts';

/**
 * Cuts the cells out of a picture. A grid with faint rules may have been fitted to the edges of its
 * inset squares instead, so each row and column is centred on the squares that it holds.
 */

export interface CellPatch {
  readonly cell: number;
  readonly patch: RgbImage;
}

/** A square's colour is sampled within this radius, where the cell's edge is 1. */
const CORE_RADIUS = 0.25;
/** Its pixels are those within this colour distance of that colour. */
const SAME_COLOUR_DISTANCE = 0.07;
/** The range of its sides, as shares of the cell's. */
const SQUARE_SIDE_CELLS = { min: 0.4, max: 0.7 };
/** It must cover this share of its bounding box. */
const MIN_SQUARE_COVERAGE = 0.9;
/** A board uses inset squares if it has this many, and they are this share of its cells. */
const MIN_SQUARES = { count: 6, share: 0.05 };
/** A line is moved only if its squares are this many cells off centre. */
const MIN_OFFSET_CELLS = 0.06;

/** Renders each cell that is inside the picture. */
export function renderCellPatches(layout: DetectedLayout): CellPatch[] {
  const { view, bounds } = layout;
  const cells = toCellBoxes(bounds).flatMap((box, cell) => {
    if (view.distanceInsidePicture(centreOf(box)) < 0) return [];
    const place = toRowAndColumn(cell, lineCountOf(layout, 'column'));
    return { cell, box, ...place, patch: renderCellPatch(view, box) };
  });
  const squares = cells.flatMap(({ row, column, patch }) => {
    const offset = findSquareOffset(patch);
    return offset ? { row, column, ...offset } : [];
  });
  if (squares.length < Math.max(MIN_SQUARES.count, MIN_SQUARES.share * cells.length)) return cells;

  // A line without squares follows the nearest line that has some.
  const measureOffsets = (axis: 'row' | 'column', along: 'x' | 'y'): number[] =>
    range(lineCountOf(layout, axis)).map((index) => {
      const nearest = maxBy(squares, (square) => -Math.abs(square[axis] - 1 - index))[axis];
      const offset = median(
        squares.filter((square) => square[axis] === nearest).map((square) => square[along]),
      );
      return Math.abs(offset) < MIN_OFFSET_CELLS ? 0 : offset;
    });
  const [across, down] = [measureOffsets('column', 'x'), measureOffsets('row', 'y')];
  return cells.map(({ cell, box, row, column, patch }) => {
    const [dx, dy] = [across[column - 1] * box.width, down[row - 1] * box.height];
    const isMoved = dx !== 0 || dy !== 0;
    return {
      cell,
      patch: isMoved ? renderCellPatch(view, { ...box, x: box.x + dx, y: box.y + dy }) : patch,
    };
  });
}

/** How many cells a solid square lies from the centre of the patch, if the patch shows one. */
function findSquareOffset(patch: RgbImage): ImagePoint | undefined {
  const side = patch.width;
  const core = medianColour(selectCellRing(patch, 0, CORE_RADIUS));
  const pixels = selectPixels(patch);
  const inked = range(pixels.length).filter(
    (i) => channelDistance(pixels[i], core) < SAME_COLOUR_DISTANCE,
  );
  const [x, y] = [inked.map((i) => i % side), inked.map((i) => Math.floor(i / side))].map(
    (places) => {
      const [start, end] = [Math.min(...places) / side, (Math.max(...places) + 1) / side];
      return { length: end - start, offset: (start + end - 1) / 2 };
    },
  );
  const isSquare =
    [x, y].every(
      ({ length }) => length >= SQUARE_SIDE_CELLS.min && length <= SQUARE_SIDE_CELLS.max,
    ) && inked.length >= MIN_SQUARE_COVERAGE * x.length * y.length * pixels.length;
  return isSquare ? { x: x.offset, y: y.offset } : undefined;
}
