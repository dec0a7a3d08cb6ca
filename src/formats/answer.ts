import { colourDistance, WHITE } from '../puzzle/colour.ts';
import {
  BLANK,
  decidedCount,
  type Grid,
  gridFor,
  meetsClue,
  solves,
  UNKNOWN,
  valuesOf,
} from '../puzzle/grid.ts';
import { LIMITS } from '../puzzle/limits.ts';
import { cellsOf, clueOf, lengthOf, linesOf } from '../puzzle/line.ts';
import { isColoured, type Puzzle, totalOf } from '../puzzle/puzzle.ts';
import { maxBy } from '../util/numbers.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { formatList, quote } from '../util/text.ts';
import { isCross, isDot, isInk, isUndecided, lookOf } from './answer/meanings.ts';
import { parseDrawing } from './answer/symbols.ts';
import { decodeText, TOO_MUCH_TEXT } from './decode.ts';

/** A grid as someone drew it: typed, or the bytes of a file. */
export type Drawn = string | Uint8Array;

export function drawnText(drawn: Drawn): Result<string> {
  if (typeof drawn !== 'string') return decodeText(drawn);
  return drawn.length > LIMITS.textBytes ? TOO_MUCH_TEXT : ok(drawn);
}

/** An `answer` is meant to be finished, and `progress` is not. */
export type Intent = 'answer' | 'progress';

/** Someone's grid. Where a symbol could mean several things, the clues decide. */
export function parseAnswer(drawn: Drawn, puzzle: Puzzle, intent: Intent = 'answer'): Result<Grid> {
  const text = drawnText(drawn);
  if (!text.ok) return text;
  const drawing = parseDrawing(text.value, puzzle);
  if (!drawing.ok) return drawing;

  const hasCase = puzzle.colours.some(({ letter }) => letter !== letter.toLowerCase());
  const cells = drawing.value.flat().map((symbol) => (hasCase ? symbol : symbol.toLowerCase()));
  const symbols = [...new Set(cells)];
  const meanings = certainMeanings(symbols, puzzle);
  const unsure = symbols.filter((symbol) => !meanings.has(symbol));
  const taken = new Set(
    [...meanings].filter(([symbol]) => !isCross(symbol)).map(([, value]) => value),
  );
  const free = [...Array(puzzle.colours.length + 1).keys()].filter((value) => !taken.has(value));
  if (unsure.length > free.length) {
    const inks = isColoured(puzzle)
      ? `the letters ${formatList(
          puzzle.colours.map(({ letter }) => letter),
          LIMITS.colours,
        )}`
      : '# for filled';
    return fail(
      `I cannot tell what ${formatList(unsure.map(quote), 4)} should mean. Use ${inks}, . for blank and ? for undecided.`,
    );
  }

  const gridBy = (order: readonly number[]): Grid =>
    gridFor(puzzle, (cell) => meanings.get(cells[cell]) ?? order[unsure.indexOf(cells[cell])]);
  const oddness = (order: readonly number[]): number =>
    misfit(puzzle, withUntouched(puzzle, gridBy(order), cells, intent)) +
    unsure.reduce((sum, symbol, i) => sum + unlikeness(symbol, order[i], puzzle), 0) /
      (2 * unsure.length);
  const grid = gridBy(unsure.length > 0 ? bestOrder(free, unsure.length, oddness) : []);
  return ok(withUntouched(puzzle, grid, cells, intent));
}

/** Takes as undecided the blanks that are only a background, unless the picture is finished. */
function withUntouched(
  puzzle: Puzzle,
  grid: Grid,
  symbols: readonly string[],
  intent: Intent,
): Grid {
  if (grid.cells.includes(UNKNOWN) || solves(puzzle, grid)) return grid;
  const blanks = [...new Set(symbols.filter((_, cell) => grid.cells[cell] === BLANK))];
  const crossing = (isCrossed: (cell: number) => boolean): Grid =>
    gridFor(puzzle, (cell) =>
      grid.cells[cell] === BLANK && !isCrossed(cell) ? UNKNOWN : grid.cells[cell],
    );

  if (blanks.length > 1) {
    if (blanks.some(isCross)) return crossing((cell) => isCross(symbols[cell]));
    // Of two that both fit the clues, the rarer is the cross.
    const choices = blanks.map((symbol) => crossing((cell) => symbols[cell] === symbol));
    return maxBy(
      choices,
      (choice) => -misfit(puzzle, choice) - decidedCount(choice) / symbols.length,
    );
  }
  if (intent === 'answer') return grid;
  // With no symbol for a cross, the finished lines are the only ones that can show any.
  const finished = new Set(
    linesOf(puzzle).flatMap((line) => (meetsClue(puzzle, grid, line) ? cellsOf(puzzle, line) : [])),
  );
  return crossing((cell) => finished.has(cell));
}

function certainMeanings(symbols: readonly string[], puzzle: Puzzle): Map<string, number> {
  const meanings = new Map<string, number>();
  for (const symbol of symbols) {
    const colour = puzzle.colours.findIndex(({ letter }) => letter === symbol) + 1;
    if (colour > 0) meanings.set(symbol, colour);
    else if (isUndecided(symbol)) meanings.set(symbol, UNKNOWN);
    else if (isDot(symbol)) meanings.set(symbol, BLANK);
    else if (isInk(symbol) && !isColoured(puzzle)) meanings.set(symbol, 1);
  }
  // An X is the ink in "X.." and a cross in "#X.". Beside one other unknown, the clues must decide.
  const others = symbols.filter((symbol) => !isCross(symbol) && !isUndecided(symbol));
  const hasOtherInk =
    others.some(isInk) || (others.length > 1 && !others.every(isDot)) || isColoured(puzzle);
  for (const cross of symbols.filter(isCross)) {
    if (meanings.has(cross)) continue;
    if (hasOtherInk) meanings.set(cross, BLANK);
    else if (others.length > 0 && others.every(isDot)) meanings.set(cross, 1);
  }
  // In "#.░", the last is a second blank.
  const pale = symbols.filter((symbol) => !meanings.has(symbol) && lookOf(symbol) === WHITE);
  const isCrowded = others.length > puzzle.colours.length + 1;
  for (const symbol of isCrowded ? pale : []) meanings.set(symbol, BLANK);
  return meanings;
}

/** Cells beyond what their lines' clues allow of each value, plus finished lines that are wrong. */
function misfit(puzzle: Puzzle, grid: Grid): number {
  let total = 0;
  for (const line of linesOf(puzzle)) {
    const clue = [clueOf(puzzle, line)];
    const room = [
      lengthOf(puzzle, line.axis) - totalOf(clue),
      ...puzzle.colours.map((_, i) => totalOf(clue, i + 1)),
    ];
    const values = valuesOf(puzzle, grid, line);
    for (const value of values) if (value !== UNKNOWN && room[value]-- <= 0) total++;
    if (!values.includes(UNKNOWN) && !meetsClue(puzzle, grid, line)) total++;
  }
  return total;
}

/**
 * From 0 to 1: how little the symbol looks like the value. It settles only what the clues leave
 * open.
 */
function unlikeness(symbol: string, value: number, puzzle: Puzzle): number {
  const rgb = value === BLANK ? (puzzle.background ?? WHITE) : puzzle.colours[value - 1].rgb;
  return colourDistance(lookOf(symbol) ?? puzzle.colours[0].rgb, rgb);
}

/**
 * Reorders the values by swaps for as long as that helps. The first `used` are given to symbols.
 */
function bestOrder(
  values: readonly number[],
  used: number,
  cost: (order: readonly number[]) => number,
): readonly number[] {
  let best = { order: values, cost: cost(values) };
  for (let before = Infinity; best.cost < before; ) {
    before = best.cost;
    for (let i = 0; i < used; i++) {
      for (let j = i + 1; j < values.length; j++) {
        const order = best.order.with(i, best.order[j]).with(j, best.order[i]);
        const tried = { order, cost: cost(order) };
        if (tried.cost < best.cost) best = tried;
      }
    }
  }
  return best.order;
}
