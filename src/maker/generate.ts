import { assessDifficulty } from '../coach/difficulty.ts';
import { derivePuzzle, type Grid } from '../puzzle/grid.ts';
import { GRADES, type Grade, type Puzzle } from '../puzzle/puzzle.ts';
import { createSeededRandom, type RandomSource } from '../util/random.ts';

export interface GeneratedPuzzle {
  readonly puzzle: Puzzle;
  readonly difficulty: Grade;
}

/**
 * After this many tries the nearest grade is accepted, since a 5×5, for example, is seldom hard.
 */
const MAX_TRIES = 300;

/**
 * Generates a random puzzle with a mirrored abstract picture. It has one solution and needs no
 * guessing.
 */
export function generatePuzzle(
  size: number,
  targetGrade: Grade | undefined,
  seed: number,
): GeneratedPuzzle {
  const random = createSeededRandom(seed);
  const distance = (grade: Grade): number =>
    targetGrade ? Math.abs(GRADES.indexOf(grade) - GRADES.indexOf(targetGrade)) : 0;
  let best: GeneratedPuzzle | undefined;
  for (let tries = 0; !best || (distance(best.difficulty) > 0 && tries < MAX_TRIES); tries++) {
    const puzzle = derivePuzzle(generateMirroredGrid(size, random));
    if ([...puzzle.rows, ...puzzle.columns].some((clue) => clue.length === 0)) continue;
    const difficulty = assessDifficulty(puzzle);
    if (difficulty === 'needs trial and error') continue;
    if (!best || distance(difficulty) < distance(best.difficulty)) best = { puzzle, difficulty };
  }
  return best;
}

/**
 * Blurs random noise and applies a threshold. More blur and more filled cells make an easier
 * puzzle.
 */
function generateMirroredGrid(size: number, random: RandomSource): Grid {
  const blur = Math.min(1.2, size / 12) * random();
  const density = 0.45 + 0.25 * random();
  // Small grids are not mirrored, because too few independent cells would be left for a puzzle.
  const mirror = (x: number): number => (size > 7 ? Math.min(x, size - 1 - x) : x);
  const noise = Array.from({ length: size * size }, random);
  const blurred = noise.map((_, cell) => {
    const [x, y] = [mirror(cell % size), Math.floor(cell / size)];
    const noiseAt = (dx: number, dy: number): number =>
      noise[((y + dy + size) % size) * size + mirror((x + dx + size) % size)];
    return noiseAt(0, 0) + blur * (noiseAt(1, 0) + noiseAt(-1, 0) + noiseAt(0, 1) + noiseAt(0, -1));
  });
  const threshold = blurred.toSorted((a, b) => a - b)[Math.floor(density * blurred.length)];
  return { width: size, height: size, cells: blurred.map((value) => Number(value < threshold)) };
}
