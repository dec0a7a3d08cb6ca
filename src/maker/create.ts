import { difficultyOf } from '../coach/difficulty.ts';
import { type Grid, marked, puzzleFrom } from '../puzzle/grid.ts';
import type { Inked } from '../puzzle/inked.ts';
import { BLACK, type Colour, type Difficulty, type Puzzle } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { makeFair } from './fair.ts';

export interface Creation {
  readonly puzzle: Puzzle;
  readonly picture: Grid;
  /** The cells that were changed to make the puzzle fair. */
  readonly changed: readonly number[];
  readonly difficulty: Difficulty;
}

/**
 * A puzzle with one solution, reached without guessing, that looks as much like the sketch as it
 * can.
 */
export function create({ grid, colours, background }: Inked, deadline: number): Result<Creation> {
  const changes = makeFair(grid, colours, deadline);
  if (!changes) {
    return fail('I could not make that picture into a fair puzzle in time. Try a smaller size.');
  }

  const { picture, used } = withoutUnusedInks(marked(grid, changes), colours);
  const puzzle = { ...puzzleFrom(picture, used), ...(background && { background }) };
  const changed = changes.map(({ cell }) => cell).sort((a, b) => a - b);
  return ok({ puzzle, picture, changed, difficulty: difficultyOf(puzzle) });
}

function withoutUnusedInks(
  grid: Grid,
  colours: readonly Colour[],
): { picture: Grid; used: Colour[] } {
  const kept = [...colours.keys()].filter((i) => grid.cells.includes(i + 1));
  const picture = { ...grid, cells: grid.cells.map((value) => kept.indexOf(value - 1) + 1) };
  if (kept.length > 1) return { picture, used: kept.map((i) => colours[i]) };
  return { picture, used: [{ ...BLACK, rgb: colours[kept.at(0) ?? 0].rgb }] };
}
