import { type Change, isPencilled, type Marks, pencilled } from '../../../src/play/marks.ts';
import { BLANK, type Grid, UNKNOWN } from '../../../src/puzzle/grid.ts';
import { range } from '../../../src/util/numbers.ts';
import type { Tool } from '../game/state.ts';

/** A drag along one row or column, from one cell to another. */
export interface Stroke {
  readonly from: number;
  readonly to: number;
  readonly tool: Tool;
}

function cellsIn({ from, to }: Stroke, width: number): number[] {
  const isAlongRow = Math.floor(from / width) === Math.floor(to / width);
  const step = (isAlongRow ? 1 : width) * (to < from ? -1 : 1);
  return range((to - from) / step + 1).map((i) => from + i * step);
}

function markOf({ kind, colour, isPencil }: Tool): number {
  if (kind === 'erase') return UNKNOWN;
  const value = kind === 'fill' ? colour : BLANK;
  return isPencil ? pencilled(value) : value;
}

/**
 * A stroke that starts on its own mark takes that mark away, and any other paints only the cells
 * that look empty. A tap also replaces another mark, though a pencil never replaces ink.
 */
export function changesOf(stroke: Stroke, marks: Marks, shown: Grid): Change[] {
  const mark = markOf(stroke.tool);
  const isClearing = marks[stroke.from] === mark && mark !== UNKNOWN;
  const isTaken = (cell: number): boolean => {
    if (isClearing) return marks[cell] === mark;
    if (stroke.tool.isPencil && marks[cell] > UNKNOWN) return false;
    if (mark === UNKNOWN || stroke.from === stroke.to) return true;
    if (isPencilled(mark) && isPencilled(marks[cell])) return false;
    return shown.cells[cell] === UNKNOWN || (mark === BLANK && marks[cell] <= UNKNOWN);
  };
  return cellsIn(stroke, shown.width)
    .filter(isTaken)
    .map((cell) => ({ cell, from: marks[cell], to: isClearing ? UNKNOWN : mark }))
    .filter(({ from, to }) => from !== to);
}

/** "3" for a stroke of three cells, or "3 of 5" if it makes a block of five. */
export function lengthText(stroke: Stroke, after: Marks, width: number): string {
  const cells = cellsIn(stroke, width).sort((a, b) => a - b);
  const mark = markOf(stroke.tool);
  const isBlock = stroke.tool.kind === 'fill' && cells.every((cell) => after[cell] === mark);
  if (!isBlock || cells.length < 2) return `${cells.length}`;
  const step = cells[1] - cells[0];
  const isInLine = (cell: number): boolean =>
    step === width || Math.floor(cell / width) === Math.floor(cells[0] / width);
  const beyond = (end: number, by: number): number =>
    isInLine(end + by) && after[end + by] === mark ? 1 + beyond(end + by, by) : 0;
  const more = beyond(cells[0], -step) + beyond(cells[cells.length - 1], step);
  return more > 0 ? `${cells.length} of ${cells.length + more}` : `${cells.length}`;
}
