import type { Reading } from '../formats/reading.ts';
import { HOW_TO_SEPARATE, readAs } from '../formats/typed/readings.ts';
import { clueText, type Puzzle, sizeOf } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { formatList, truncate } from '../util/text.ts';
import { solve } from './solve.ts';

/** The time that all the candidates of one text share. */
const BUDGET_MS = 1000;

/** A reading with no solution gives way to the first of its rivals that has one. */
async function orRival({ rivals = [], ...reading }: Reading): Promise<Reading> {
  for (const tried of rivals.length > 0 ? [reading, ...rivals] : []) {
    const deadline = performance.now() + BUDGET_MS / (1 + rivals.length);
    const { status } = await solve(tried.puzzle, { first: true, deadline });
    if (status !== 'none') return { ...reading, puzzle: tried.puzzle, notes: tried.notes };
  }
  return reading;
}

/** Where a text has several readings that fit, keeps the only one that has a solution. */
export async function disambiguate(reading: Reading): Promise<Result<Reading>> {
  const { candidates, notes } = reading;
  if (!candidates) return ok(await orRival(reading));

  const solvable: Puzzle[] = [];
  const undecided: Puzzle[] = [];
  for (const candidate of candidates) {
    const deadline = performance.now() + BUDGET_MS / candidates.length;
    const { status } = await solve(candidate, { first: true, deadline });
    if (status !== 'none') (status === 'timeout' ? undecided : solvable).push(candidate);
  }

  const left = solvable.length > 0 ? solvable : undecided;
  if (left.length > 1) {
    return fail(
      `These clues can be read as ${formatList(left.map(sketch), 3, 'or as')}. ${HOW_TO_SEPARATE}`,
    );
  }
  if (left.length === 0 && reading.rivals)
    return ok(await orRival({ ...reading, candidates: undefined }));
  const puzzle = left.at(0) ?? reading.puzzle;
  const isProved = left.length === 1 && solvable.length + undecided.length === 1;
  return ok({ puzzle, notes: isProved ? notes : [...notes, readAs(puzzle)] });
}

function sketch(puzzle: Puzzle): string {
  const side = (clues: Puzzle['rows']): string =>
    truncate(clues.map((clue) => clueText(clue, puzzle.colours)).join('; '), 30);
  return `a ${sizeOf(puzzle)} puzzle (rows ${side(puzzle.rows)} and columns ${side(puzzle.columns)})`;
}
