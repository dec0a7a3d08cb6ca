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

/** Parses a player's grid from a text drawing, and works out what each symbol in it means. */

/** A grid that someone drew, as typed text or as the bytes of a file. */
export type Drawn = string | Uint8Array;

export function drawnText(input: Drawn): Result<string> {
  if (typeof input !== 'string') return decodeText(input);
  return input.length > LIMITS.textBytes ? TOO_MUCH_TEXT : ok(input);
}

/** Whether a grid is meant to be finished (`answer`) or partly solved (`progress`). */
export type Intent = 'answer' | 'progress';

/** Parses a player's grid. An ambiguous symbol gets the meaning that best fits the clues. */
export function parseAnswer(input: Drawn, puzzle: Puzzle, intent: Intent = 'answer'): Result<Grid> {
  const text = drawnText(input);
  if (!text.ok) return text;
  const drawing = parseDrawing(text.value, puzzle);
  if (!drawing.ok) return drawing;

  const isCaseSensitive = puzzle.colours.some(({ letter }) => letter !== letter.toLowerCase());
  const cells = drawing.value
    .flat()
    .map((symbol) => (isCaseSensitive ? symbol : symbol.toLowerCase()));
  const symbols = [...new Set(cells)];
  const meanings = findCertainMeanings(symbols, puzzle);
  const ambiguous = symbols.filter((symbol) => !meanings.has(symbol));
  const usedValues = new Set(
    [...meanings].filter(([symbol]) => !isCross(symbol)).map(([, value]) => value),
  );
  const unusedValues = [...Array(puzzle.colours.length + 1).keys()].filter(
    (value) => !usedValues.has(value),
  );
  if (ambiguous.length > unusedValues.length) {
    const filledSymbols = isColoured(puzzle)
      ? `the letters ${formatList(
          puzzle.colours.map(({ letter }) => letter),
          LIMITS.colours,
        )}`
      : '# for filled';
    return fail(
      `I cannot tell what ${formatList(ambiguous.map(quote), 4)} should mean. Use ${filledSymbols}, . for blank and ? for undecided.`,
    );
  }

  const buildGrid = (assignment: readonly number[]): Grid =>
    gridFor(
      puzzle,
      (cell) => meanings.get(cells[cell]) ?? assignment[ambiguous.indexOf(cells[cell])],
    );
  const assignmentCost = (assignment: readonly number[]): number =>
    countClueViolations(
      puzzle,
      markUntouchedAsUndecided(puzzle, buildGrid(assignment), cells, intent),
    ) +
    ambiguous.reduce(
      (sum, symbol, i) => sum + appearanceDistance(symbol, assignment[i], puzzle),
      0,
    ) /
      (2 * ambiguous.length);
  const grid = buildGrid(
    ambiguous.length > 0 ? findBestAssignment(unusedValues, ambiguous.length, assignmentCost) : [],
  );
  return ok(markUntouchedAsUndecided(puzzle, grid, cells, intent));
}

/**
 * A drawing may use a blank symbol for cells that the player has not touched. This changes those
 * cells to undecided, unless the grid solves the puzzle or already has undecided cells.
 */
function markUntouchedAsUndecided(
  puzzle: Puzzle,
  grid: Grid,
  symbols: readonly string[],
  intent: Intent,
): Grid {
  if (grid.cells.includes(UNKNOWN) || solves(puzzle, grid)) return grid;
  const blankSymbols = [...new Set(symbols.filter((_, cell) => grid.cells[cell] === BLANK))];
  const keepCrosses = (isCrossed: (cell: number) => boolean): Grid =>
    gridFor(puzzle, (cell) =>
      grid.cells[cell] === BLANK && !isCrossed(cell) ? UNKNOWN : grid.cells[cell],
    );

  if (blankSymbols.length > 1) {
    if (blankSymbols.some(isCross)) return keepCrosses((cell) => isCross(symbols[cell]));
    // If two blank symbols fit the clues equally well, the rarer one is the cross.
    const candidates = blankSymbols.map((symbol) =>
      keepCrosses((cell) => symbols[cell] === symbol),
    );
    return maxBy(
      candidates,
      (candidate) =>
        -countClueViolations(puzzle, candidate) - decidedCount(candidate) / symbols.length,
    );
  }
  if (intent === 'answer') return grid;
  // The drawing has no symbol for a cross, so only the blanks in finished lines count as crossed.
  const finishedCells = new Set(
    linesOf(puzzle).flatMap((line) => (meetsClue(puzzle, grid, line) ? cellsOf(puzzle, line) : [])),
  );
  return keepCrosses((cell) => finishedCells.has(cell));
}

/** Maps each symbol whose meaning does not depend on the clues to its cell value. */
function findCertainMeanings(symbols: readonly string[], puzzle: Puzzle): Map<string, number> {
  const meanings = new Map<string, number>();
  for (const symbol of symbols) {
    const colour = puzzle.colours.findIndex(({ letter }) => letter === symbol) + 1;
    if (colour > 0) meanings.set(symbol, colour);
    else if (isUndecided(symbol)) meanings.set(symbol, UNKNOWN);
    else if (isDot(symbol)) meanings.set(symbol, BLANK);
    else if (isInk(symbol) && !isColoured(puzzle)) meanings.set(symbol, 1);
  }
  // An X is a filled cell in "X.." and a cross in "#X.". If the only other symbol is also
  // ambiguous, the clues must decide.
  const others = symbols.filter((symbol) => !isCross(symbol) && !isUndecided(symbol));
  const hasOtherFill =
    others.some(isInk) || (others.length > 1 && !others.every(isDot)) || isColoured(puzzle);
  for (const cross of symbols.filter(isCross)) {
    if (meanings.has(cross)) continue;
    if (hasOtherFill) meanings.set(cross, BLANK);
    else if (others.length > 0 && others.every(isDot)) meanings.set(cross, 1);
  }
  // In "#.░" there are more symbols than cell values, so "░" is a second kind of blank.
  const whiteSymbols = symbols.filter(
    (symbol) => !meanings.has(symbol) && lookOf(symbol) === WHITE,
  );
  const hasExtraSymbols = others.length > puzzle.colours.length + 1;
  for (const symbol of hasExtraSymbols ? whiteSymbols : []) meanings.set(symbol, BLANK);
  return meanings;
}

/**
 * Measures how badly a grid fits the clues. It counts the cells in excess of what each line's clue
 * allows for their value, plus the finished lines that are wrong.
 */
function countClueViolations(puzzle: Puzzle, grid: Grid): number {
  let total = 0;
  for (const line of linesOf(puzzle)) {
    const clue = [clueOf(puzzle, line)];
    const remaining = [
      lengthOf(puzzle, line.axis) - totalOf(clue),
      ...puzzle.colours.map((_, i) => totalOf(clue, i + 1)),
    ];
    const values = valuesOf(puzzle, grid, line);
    for (const value of values) if (value !== UNKNOWN && remaining[value]-- <= 0) total++;
    if (!values.includes(UNKNOWN) && !meetsClue(puzzle, grid, line)) total++;
  }
  return total;
}

/**
 * How different the symbol looks from the cell value, from 0 to 1. This only breaks ties between
 * meanings that fit the clues equally well.
 */
function appearanceDistance(symbol: string, value: number, puzzle: Puzzle): number {
  const rgb = value === BLANK ? (puzzle.background ?? WHITE) : puzzle.colours[value - 1].rgb;
  return colourDistance(lookOf(symbol) ?? puzzle.colours[0].rgb, rgb);
}

/**
 * Assigns values to symbols by hill climbing: it swaps pairs of values for as long as that lowers
 * the cost. The first `symbolCount` values of the result belong to the symbols, in order.
 */
function findBestAssignment(
  values: readonly number[],
  symbolCount: number,
  cost: (assignment: readonly number[]) => number,
): readonly number[] {
  let best = { assignment: values, cost: cost(values) };
  for (let previousCost = Infinity; best.cost < previousCost; ) {
    previousCost = best.cost;
    for (let i = 0; i < symbolCount; i++) {
      for (let j = i + 1; j < values.length; j++) {
        const assignment = best.assignment.with(i, best.assignment[j]).with(j, best.assignment[i]);
        const candidate = { assignment, cost: cost(assignment) };
        if (candidate.cost < best.cost) best = candidate;
      }
    }
  }
  return best.assignment;
}
