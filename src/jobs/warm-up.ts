import { puzzleFrom } from '../puzzle/grid.ts';
import type { Runner } from './runner.ts';
import { UTILITY_LIMIT_MS } from './searches.ts';

/**
 * Starts the short lanes' threads and loads their code, so that the first person does not wait for
 * it.
 */
export async function warmUp(runner: Runner): Promise<void> {
  const puzzle = puzzleFrom({ width: 1, height: 1, cells: [1] });
  const limitMs = UTILITY_LIMIT_MS;
  await Promise.all([
    runner.run('draw', { puzzle, grids: [] }, { lane: 'utility', limitMs }),
    runner.run(
      'solve',
      { puzzle, method: 'auto', first: false, timeoutMs: limitMs },
      { lane: 'quick', limitMs },
    ),
  ]);
}
