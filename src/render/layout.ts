import { type Clue, heightOf, isColoured, widthOf } from '../puzzle/puzzle.ts';
import type { Scene } from './scene.ts';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The positions and sizes of a scene's parts, in whole pixels so that every line is sharp. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The side of a cell. */
  readonly cell: number;
  /** The space for one number: its width in a row's clue, and its height in a column's. */
  readonly slot: { readonly row: number; readonly column: number };
  /** The space for all the clues: its width left of the grid, and its height above the grid. */
  readonly depth: { readonly row: number; readonly column: number };
  /** The rectangle of each panel's grid. */
  readonly grids: readonly Box[];
}

/** About as many pixels as a phone's screen is wide. */
const PREFERRED_SIDE_PX = 1100;
/** Larger pictures cost much memory, and phones scale them down anyway. */
const MAX_SIDE_PX = 4096;
const CELL_SIZE_PX = { minLegible: 24, max: 96 };
/** Discord crops the preview of a picture that is more elongated than this. */
const MAX_ASPECT_RATIO = 3;

export function layoutOf(scene: Scene): Layout {
  const getLongerSide = (layout: Layout): number => Math.max(layout.width, layout.height);
  const sideInCells = getLongerSide(layOutWithCellSize(scene, 100)) / 100;
  const preferredCellSize = Math.max(
    CELL_SIZE_PX.minLegible,
    Math.min(CELL_SIZE_PX.max, PREFERRED_SIDE_PX / sideInCells),
  );
  let layout = layOutWithCellSize(
    scene,
    Math.floor(Math.min(preferredCellSize, MAX_SIDE_PX / sideInCells)),
  );
  while (getLongerSide(layout) > MAX_SIDE_PX) layout = layOutWithCellSize(scene, layout.cell - 1);
  return layout;
}

function layOutWithCellSize({ puzzle, grids, flagged = [] }: Scene, cell: number): Layout {
  const toPixels = (cells: number): number => Math.round(cell * cells);
  const hasWideNumbers =
    isColoured(puzzle) || puzzle.rows.some((clue) => clue.some((block) => block.length > 99));
  const slot = { row: toPixels(hasWideNumbers ? 1.15 : 0.9), column: toPixels(0.86) };
  const depth = {
    row: countMaxBlocks(puzzle.rows) * slot.row + toPixels(0.2),
    column: countMaxBlocks(puzzle.columns) * slot.column + toPixels(0.2),
  };
  const panelCount = Math.max(1, grids.length);
  const margin = Math.max(12, toPixels(0.4));
  const caption = panelCount > 1 ? toPixels(1) : 0;
  const flags = flagged.length > 0 ? toPixels(0.5) : 0;
  const grid = { width: widthOf(puzzle) * cell, height: heightOf(puzzle) * cell };
  const panel = {
    width: margin + depth.row + grid.width + toPixels(1) + flags,
    height: margin + caption + depth.column + grid.height + toPixels(0.8) + flags,
  };

  // Panels go side by side or one above the other, whichever makes the picture more nearly square.
  const [panelColumns, panelRows] = panel.width < panel.height ? [panelCount, 1] : [1, panelCount];
  const content = {
    width: panelColumns * panel.width + margin,
    height: panelRows * panel.height + margin,
  };
  const minSide = Math.min(
    400,
    Math.ceil(Math.max(content.width, content.height) / MAX_ASPECT_RATIO),
  );
  const [width, height] = [Math.max(content.width, minSide), Math.max(content.height, minSide)];
  const left = ((width - content.width) >> 1) + margin + depth.row;
  const top = ((height - content.height) >> 1) + margin + caption + depth.column;
  return {
    width,
    height,
    cell,
    slot,
    depth,
    grids: Array.from({ length: panelCount }, (_, i) => ({
      ...grid,
      x: left + (i % panelColumns) * panel.width,
      y: top + (i % panelRows) * panel.height,
    })),
  };
}

const countMaxBlocks = (clues: readonly Clue[]): number =>
  Math.max(1, ...clues.map((clue) => clue.length));
