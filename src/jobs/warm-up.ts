import { puzzleFrom } from '../puzzle/grid.ts';
import { range } from '../puzzle/numbers.ts';
import type { Runner } from './runner.ts';
import { UTILITY_LIMIT_MS } from './searches.ts';
import { SHORT_THREADS } from './threads.ts';

const SIDE = 15;
/** Enough runs on each thread for the hot code to be compiled. */
const ROUNDS = 3;

/** Starts every thread of the short lanes and runs its code, so that the first people need not. */
export async function warmUp(runner: Runner): Promise<void> {
  const cells = range(SIDE * SIDE).map((cell) => Number(cell % SIDE < 9 || cell % 4 === 0));
  const grid = { width: SIDE, height: SIDE, cells };
  const puzzle = puzzleFrom(grid);
  const limitMs = UTILITY_LIMIT_MS;
  const request = { puzzle, method: 'auto', first: false, timeoutMs: limitMs } as const;
  await Promise.all(
    range(ROUNDS * SHORT_THREADS).flatMap(() => [
      runner.run('draw', { puzzle, grids: [grid] }, { lane: 'utility', limitMs }),
      runner.run('solve', request, { lane: 'quick', limitMs }),
    ]),
  );
}
