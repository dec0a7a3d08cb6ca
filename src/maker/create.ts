import { difficultyOf } from '../coach/difficulty.ts';
import { withGiven } from '../puzzle/given.ts';
import { type Grid, marked, puzzleFrom } from '../puzzle/grid.ts';
import type { Inked } from '../puzzle/inked.ts';
import { BLACK, type Colour, type Difficulty, type Puzzle } from '../puzzle/puzzle.ts';
import { type FewestGiven, fewestGiven } from '../solver/fewest-given.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { makeFair } from './fair.ts';

export interface Creation {
  readonly puzzle: Puzzle;
  readonly picture: Grid;
  /** The cells that were changed to make the puzzle fair. */
  readonly changed: readonly number[];
  /** If the picture was kept as it is: the cells that are given instead. */
  readonly giving?: FewestGiven;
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

  const { puzzle, picture } = drafted({ grid: marked(grid, changes), colours, background });
  const changed = changes.map(({ cell }) => cell).sort((a, b) => a - b);
  return ok({ puzzle, picture, changed, difficulty: difficultyOf(puzzle) });
}

/** The sketch with no cell changed, and the fewest given cells that leave it the only solution. */
export async function createAsItIs(sketch: Inked, deadline: number): Promise<Creation> {
  const { puzzle: bare, picture } = drafted(sketch);
  const giving = await fewestGiven(bare, picture, deadline);
  const puzzle = withGiven(bare, giving.marks);
  return { puzzle, picture, changed: [], giving, difficulty: difficultyOf(puzzle) };
}

function drafted({ grid, colours, background }: Inked): Pick<Creation, 'puzzle' | 'picture'> {
  const { picture, used } = withoutUnusedInks(grid, colours);
  return { puzzle: { ...puzzleFrom(picture, used), ...(background && { background }) }, picture };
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
