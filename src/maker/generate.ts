import { difficultyOf } from '../coach/difficulty.ts';
import { type Grid, puzzleFrom } from '../puzzle/grid.ts';
import { GRADES, type Grade, type Puzzle } from '../puzzle/puzzle.ts';
import { type Random, seededRandom } from '../util/random.ts';

export interface Generated {
  readonly puzzle: Puzzle;
  readonly difficulty: Grade;
}

/** Tries before the nearest grade is accepted: a 5×5 is seldom hard. */
const PATIENCE = 300;

/** A mirrored abstract picture that has one solution and needs no guessing. */
export function generate(size: number, wanted: Grade | undefined, seed: number): Generated {
  const random = seededRandom(seed);
  const distance = (grade: Grade): number =>
    wanted ? Math.abs(GRADES.indexOf(grade) - GRADES.indexOf(wanted)) : 0;
  let best: Generated | undefined;
  for (let tries = 0; !best || (distance(best.difficulty) > 0 && tries < PATIENCE); tries++) {
    const puzzle = puzzleFrom(inkblot(size, random));
    if ([...puzzle.rows, ...puzzle.columns].some((clue) => clue.length === 0)) continue;
    const difficulty = difficultyOf(puzzle);
    if (difficulty === 'needs trial and error') continue;
    if (!best || distance(difficulty) < distance(best.difficulty)) best = { puzzle, difficulty };
  }
  return best;
}

/** Blurred noise, cut at a level. More blur and more ink make an easier puzzle. */
function inkblot(size: number, random: Random): Grid {
  const blur = Math.min(1.2, size / 12) * random();
  const share = 0.45 + 0.25 * random();
  // A mirrored 5×5 has too few cells of its own to be a puzzle.
  const fold = (x: number): number => (size > 7 ? Math.min(x, size - 1 - x) : x);
  const noise = Array.from({ length: size * size }, random);
  const heights = noise.map((_, cell) => {
    const [x, y] = [fold(cell % size), Math.floor(cell / size)];
    const at = (dx: number, dy: number): number =>
      noise[((y + dy + size) % size) * size + fold((x + dx + size) % size)];
    return at(0, 0) + blur * (at(1, 0) + at(-1, 0) + at(0, 1) + at(0, -1));
  });
  const level = heights.toSorted((a, b) => a - b)[Math.floor(share * heights.length)];
  return { width: size, height: size, cells: heights.map((height) => Number(height < level)) };
}
