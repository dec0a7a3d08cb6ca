import { derivePuzzle } from '../src/puzzle/grid.ts';
import { solvePuzzle } from '../src/solver/solve.ts';
import { percentile, range, sum } from '../src/util/numbers.ts';
import { generateNoise } from './pictures.ts';
import { formatSeconds, printTable } from './report.ts';

const TIMEOUT_MS = 30_000;
/** Lower seeds were used to tune the search, so they would flatter it. */
const FIRST_SEED = 100_000;

async function timeSolves(side: number, densities: readonly number[]): Promise<number[]> {
  const times: number[] = [];
  for (const [i, density] of densities.entries()) {
    const puzzle = derivePuzzle(generateNoise(side, side, density, FIRST_SEED + i));
    times.push((await solvePuzzle(puzzle, { deadline: performance.now() + TIMEOUT_MS })).ms);
  }
  return times;
}

/** Reports the slowest solves among many random puzzles, including the uniqueness check. */
export async function measureSlowestSolves(): Promise<void> {
  const sets = {
    '5,000 like the tournament’s': await timeSolves(
      25,
      range(5000).map((i) => 0.5 - (0.15 * (i % 1000)) / 999),
    ),
    '12 of 100×100 at half density': await timeSolves(100, Array(12).fill(0.5)),
  };
  printTable(
    'The tail',
    ['Noise', 'Total', 'Median', 'Longest', 'Over 2 s', 'Over 30 s'],
    Object.entries(sets).map(([name, times]) => [
      name,
      ...[sum(times), percentile(times, 0.5), Math.max(...times)].map(formatSeconds),
      ...[2000, TIMEOUT_MS].map((limitMs) => times.filter((ms) => ms > limitMs).length),
    ]),
  );
}
