import { difficultyOf } from '../coach/difficulty.ts';
import type { Drawn } from '../formats/answer.ts';
import { BLANK, type Grid, marked, puzzleFrom } from '../puzzle/grid.ts';
import { BLACK, type Colour, type Difficulty, type Puzzle } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { pixelsOfDrawing } from './drawing.ts';
import { makeFair } from './fair.ts';
import { type Inked, inked } from './inks.ts';
import { asPixelArt, decodePicture, isPicture } from './pixels.ts';
import { cropped, resampled } from './resample.ts';
import { MAKER_SIZES } from './sizes.ts';

export interface Commission {
  /** A picture's bytes, or a grid drawn as text. */
  readonly source: Drawn;
  readonly size?: number;
  readonly colours?: number;
}

export interface Creation {
  readonly puzzle: Puzzle;
  readonly picture: Grid;
  /** The cells that were changed to make the puzzle fair. */
  readonly changed: readonly number[];
  readonly difficulty: Difficulty;
}

/** A puzzle with one solution, reached without guessing, that looks as much like the source as it can. */
export async function create(commission: Commission, deadline: number): Promise<Result<Creation>> {
  const sketched = await sketch(commission);
  if (!sketched.ok) return sketched;
  const { grid, colours, background } = sketched.value;
  const changes = makeFair(grid, colours, deadline);
  if (!changes)
    return fail('I could not make that picture into a fair puzzle in time. Try a smaller size.');

  const { picture, used } = withoutUnusedInks(marked(grid, changes), colours);
  const puzzle = { ...puzzleFrom(picture, used), ...(background && { background }) };
  const changed = changes.map(({ cell }) => cell).sort((a, b) => a - b);
  return ok({ puzzle, picture, changed, difficulty: difficultyOf(puzzle) });
}

async function sketch({ source, size, colours = 1 }: Commission): Promise<Result<Inked>> {
  const isDrawn = typeof source === 'string' || !isPicture(source);
  const decoded = isDrawn ? pixelsOfDrawing(source) : await decodePicture(source);
  if (!decoded.ok) return decoded;
  const art = isDrawn ? decoded.value : asPixelArt(decoded.value);
  const { grid, ...palette } = inked(art ?? decoded.value, colours, art !== undefined);
  const nothing = fail(
    'I see nothing in that picture to make a puzzle of. Bold shapes on a plain background work best.',
  );
  if (inkShare(grid) === 0) return nothing;

  // Stretching pixel art by less than double would only distort it.
  const side = Math.max(grid.width, grid.height);
  if (art && (size === undefined || (side <= size && size < 2 * side)))
    return ok({ ...palette, grid });
  const shape = art ? grid : cropped(grid);
  // Thin lines cover little of any cell, so the share that counts as ink is lowered until some shows.
  for (const share of [0.5, 0.3, 0.15, 0.01]) {
    const small = resampled(shape, size ?? MAKER_SIZES.usual, share);
    if (inkShare(small) >= 0.7 * inkShare(shape)) return ok({ ...palette, grid: small });
  }
  return nothing;
}

const inkShare = ({ cells }: Grid): number =>
  cells.filter((value) => value !== BLANK).length / cells.length;

function withoutUnusedInks(
  grid: Grid,
  colours: readonly Colour[],
): { picture: Grid; used: Colour[] } {
  const kept = [...colours.keys()].filter((i) => grid.cells.includes(i + 1));
  const picture = { ...grid, cells: grid.cells.map((value) => kept.indexOf(value - 1) + 1) };
  if (kept.length > 1) return { picture, used: kept.map((i) => colours[i]) };
  return { picture, used: [{ ...BLACK, rgb: colours[kept.at(0) ?? 0].rgb }] };
}
