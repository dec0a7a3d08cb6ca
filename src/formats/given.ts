import { WHITE } from '../puzzle/colour.ts';
import { startOf, withMoreGiven } from '../puzzle/given.ts';
import { BLANK, type Grid, gridFor, gridText, marksIn, solves, UNKNOWN } from '../puzzle/grid.ts';
import { isColoured, type Puzzle, sizeOf } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { formatList, quote } from '../util/text.ts';
import type { Drawing } from './answer/drawing.ts';
import { isCross, isDot, isInk, isUndecided, lookOf } from './answer/meanings.ts';
import { parseDrawing } from './answer/symbols.ts';
import { noting, type Reading } from './reading.ts';

/** Given cells, drawn as a grid. docs/given.md has the rules. */

export const HOW_TO_GIVE =
  'Cells given in advance are drawn as a grid, as in “given: #??/??x”: # filled, x crossed, ? open.';

/** `marks` were not called given, and may as well be someone's finished picture. */
export type Purpose = 'given' | 'marks';

/** The reading with these cells given, in whichever of its possible puzzles they fit. */
export function giving(
  reading: Result<Reading>,
  drawn: string | Drawing,
  purpose: Purpose = 'given',
): Result<Reading> {
  if (!reading.ok) return reading;
  const { candidates = [], rivals = [], ...plain } = reading.value;
  const tried = [plain.puzzle, ...candidates].map((puzzle) => givenTo(puzzle, drawn, purpose));
  const [own, ...others] = tried.flatMap((result) => (result.ok ? result.value : []));
  const lesser = rivals
    .map((rival) => giving(ok(rival), drawn, purpose))
    .flatMap((result) => (result.ok ? result.value : []));
  if (!own) return lesser.length > 0 ? ok(lesser[0]) : tried[0];

  const noted = noting(ok(own), ...plain.notes);
  if (!noted.ok) return noted;
  const fitting = (tried[0].ok ? others : [own, ...others]).map(({ puzzle }) => puzzle);
  const allRivals = [...(noted.value.rivals ?? []), ...lesser];
  return ok({
    ...plain,
    ...noted.value,
    ...(fitting.length > 1 && { candidates: fitting }),
    ...(fitting.length === 1 && { puzzle: fitting[0] }),
    ...(allRivals.length > 0 && { rivals: allRivals }),
  });
}

function givenTo(puzzle: Puzzle, drawn: string | Drawing, purpose: Purpose): Result<Reading> {
  const drawing = typeof drawn === 'string' ? parseDrawing(inSymbols(drawn), puzzle) : ok(drawn);
  if (!drawing.ok) {
    return fail(
      `The given cells are not a grid of the puzzle’s size, ${sizeOf(puzzle)}. ${HOW_TO_GIVE}`,
    );
  }
  const cells = drawing.value.flat();
  const symbols = [...new Set(cells)];
  const meanings = meaningsOf(symbols, puzzle);
  const strange = symbols.filter((symbol) => !meanings.has(symbol));
  if (strange.length > 0) {
    const inks = isColoured(puzzle) ? ' In colour, use the clues’ letters.' : '';
    return fail(
      `Among the given cells, I cannot tell what ${formatList(strange.map(quote), 4)} should mean. ${HOW_TO_GIVE}${inks}`,
    );
  }

  const gridWith = (cross: number): Grid =>
    gridFor(puzzle, (cell) => {
      const value = meanings.get(cells[cell]) ?? UNKNOWN;
      return value === BLANK && isCross(cells[cell]) ? cross : value;
    });
  // An X with no other mark beside it is the ink to some people, and a cross to others.
  const cross = symbols.find(isCross);
  const isOnlyMark = symbols.every((symbol) => isCross(symbol) || meanings.get(symbol) === UNKNOWN);
  const isDoubtful =
    cross !== undefined &&
    /x/i.test(cross) &&
    isOnlyMark &&
    !isColoured(puzzle) &&
    !symbols.some(isUndecided);
  const values = !isDoubtful ? [BLANK] : cross === 'X' ? [1, BLANK] : [BLANK, 1];
  if (purpose === 'marks' && values.some((value) => solves(puzzle, gridWith(value)))) {
    return ok({ puzzle, notes: [] });
  }
  const [first, ...rivals] = values.map((value) => ({
    puzzle: withMoreGiven(puzzle, marksIn(gridWith(value))),
    notes: isDoubtful
      ? [`I took ${quote(cross)} for a ${value === BLANK ? 'crossed' : 'filled'} cell.`]
      : [],
  }));
  return ok({ ...first, ...(rivals.length > 0 && { rivals }) });
}

/** A dot, a zero or a pale square is an open cell, unless those are drawn as question marks. */
function meaningsOf(symbols: readonly string[], puzzle: Puzzle): Map<string, number> {
  const plain = symbols.some(isUndecided) ? BLANK : UNKNOWN;
  const meaningOf = (symbol: string): number | undefined => {
    const [look, { colours }] = [lookOf(symbol), puzzle];
    const colour = [symbol, symbol.toLowerCase()]
      .map((own) => colours.findIndex(({ letter }) => letter === own) + 1)
      .find(Boolean);
    if (colour) return colour;
    if (isUndecided(symbol) || symbol === ' ') return UNKNOWN;
    if (isCross(symbol)) return BLANK;
    if (isDot(symbol) || look === WHITE) return plain;
    if (!isColoured(puzzle)) return isInk(symbol) || symbol === '*' || look ? 1 : undefined;
    return colours.findIndex(({ rgb }) => rgb === look) + 1 || undefined;
  };
  return new Map(
    symbols.flatMap((symbol) => {
      const value = meaningOf(symbol);
      return value === undefined ? [] : [[symbol, value] as const];
    }),
  );
}

/** A program's values as symbols. Of 0 and -1 together, the commoner stands for an open cell. */
function inSymbols(text: string): string {
  if (!/[[{,]|^[-\d\s]*$/.test(text)) return text;
  const [minus, zero] = [/(?<![^\s,[{(])-1(?![^\s,\]})])/g, /\b0\b/g];
  const isMinusOpen = (text.match(minus)?.length ?? 0) >= (text.match(zero)?.length ?? 0);
  return text
    .replace(minus, isMinusOpen && !/\b(?:null|None)\b/.test(text) ? '?' : 'x')
    .replace(/\b(?:null|None|nil)\b|(?<=[[,] ?)(?:""|''|" "|' ')/g, '?')
    .replace(/\btrue\b/gi, '1')
    .replace(/\bfalse\b/gi, '0')
    .replace(/\],\s*\[/g, '],\n[');
}

/** The given cells as rows that `giving` reads back, if there are any. */
export function givenRows(puzzle: Puzzle): string[] | undefined {
  if (!puzzle.given) return undefined;
  const rows = gridText(startOf(puzzle), puzzle.colours);
  // With no open cell, a dot would be taken for one.
  return rows.some((row) => row.includes('?')) ? rows : rows.map((row) => row.replaceAll('.', '×'));
}

/** Empty if there are none. */
export function makeGiven(puzzle: Puzzle): string {
  const rows = givenRows(puzzle);
  return rows ? `given: ${rows.join('/')}` : '';
}
