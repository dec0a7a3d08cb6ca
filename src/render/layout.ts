import { type Clue, heightOf, isColoured, widthOf } from '../puzzle/puzzle.ts';
import type { Scene } from './scene.ts';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Where things go, in whole pixels so that every line is sharp. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The side of a cell. */
  readonly cell: number;
  /** The room for one number of a row's clue, and of a column's. */
  readonly slot: { readonly row: number; readonly column: number };
  /** The room for all the clues: left of the grid, and above it. */
  readonly depth: { readonly row: number; readonly column: number };
  /** Each panel's grid. */
  readonly grids: readonly Box[];
}

/** About as many pixels as a phone's screen is wide. */
const PREFERRED_SIDE = 1100;
/** Larger pictures cost much memory, and phones scale them down anyway. */
const LONGEST_SIDE = 4096;
const CELL = { legible: 24, largest: 96 };
/** Discord crops the preview of a thinner picture. */
const THINNEST = 3;

export function layoutOf(scene: Scene): Layout {
  const longest = (layout: Layout): number => Math.max(layout.width, layout.height);
  const perCell = longest(layoutAt(scene, 100)) / 100;
  const wanted = Math.max(CELL.legible, Math.min(CELL.largest, PREFERRED_SIDE / perCell));
  let layout = layoutAt(scene, Math.floor(Math.min(wanted, LONGEST_SIDE / perCell)));
  while (longest(layout) > LONGEST_SIDE) layout = layoutAt(scene, layout.cell - 1);
  return layout;
}

function layoutAt({ puzzle, grids, flagged = [] }: Scene, cell: number): Layout {
  const part = (share: number): number => Math.round(cell * share);
  const hasWideNumbers =
    isColoured(puzzle) || puzzle.rows.some((clue) => clue.some((block) => block.length > 99));
  const slot = { row: part(hasWideNumbers ? 1.15 : 0.9), column: part(0.86) };
  const depth = {
    row: mostBlocks(puzzle.rows) * slot.row + part(0.2),
    column: mostBlocks(puzzle.columns) * slot.column + part(0.2),
  };
  const panels = Math.max(1, grids.length);
  const margin = Math.max(12, part(0.4));
  const caption = panels > 1 ? part(1) : 0;
  const flags = flagged.length > 0 ? part(0.5) : 0;
  const grid = { width: widthOf(puzzle) * cell, height: heightOf(puzzle) * cell };
  const panel = {
    width: margin + depth.row + grid.width + part(1) + flags,
    height: margin + caption + depth.column + grid.height + part(0.8) + flags,
  };

  // Panels go whichever way keeps the picture nearer to a square.
  const [across, down] = panel.width < panel.height ? [panels, 1] : [1, panels];
  const content = { width: across * panel.width + margin, height: down * panel.height + margin };
  const least = Math.min(400, Math.ceil(Math.max(content.width, content.height) / THINNEST));
  const [width, height] = [Math.max(content.width, least), Math.max(content.height, least)];
  const left = ((width - content.width) >> 1) + margin + depth.row;
  const top = ((height - content.height) >> 1) + margin + caption + depth.column;
  return {
    width,
    height,
    cell,
    slot,
    depth,
    grids: Array.from({ length: panels }, (_, i) => ({
      ...grid,
      x: left + (i % across) * panel.width,
      y: top + (i % down) * panel.height,
    })),
  };
}

const mostBlocks = (clues: readonly Clue[]): number =>
  Math.max(1, ...clues.map((clue) => clue.length));
