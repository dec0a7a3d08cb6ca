import { parseSource } from '../formats/parse.ts';
import { makeText } from '../formats/text.ts';
import { type Grid, puzzleFrom } from '../puzzle/grid.ts';
import { range } from '../util/numbers.ts';
import { seededRandom } from '../util/random.ts';
import type { Lane, Runner } from './runner.ts';
import { BRIEF_MS, UTILITY_LIMIT_MS } from './searches.ts';
import { SHORT_THREADS } from './threads.ts';

/** Enough easy puzzles for V8 to optimise the code that they use. */
const EASY_PUZZLES = { side: 15, density: 0.8, count: 24 };
/** Line logic cannot solve a sparse random grid, so this exercises the search. */
const HARD_PUZZLES = { side: 40, density: 0.36 };

function createRandomGrid({ side, density }: typeof HARD_PUZZLES, seed: number): Grid {
  const random = seededRandom(seed);
  return { width: side, height: side, cells: range(side * side).map(() => +(random() < density)) };
}

/**
 * Starts the threads and runs typical jobs before the bot logs in. Compiling that code takes about
 * a second of CPU time, which would otherwise delay the first users after a restart.
 */
export async function warmUp(runner: Runner): Promise<void> {
  const limitMs = UTILITY_LIMIT_MS;
  const solve = (grid: Grid, lane: Lane, timeoutMs: number): Promise<unknown> => {
    const request = { puzzle: puzzleFrom(grid), method: 'auto', first: false, timeoutMs } as const;
    return runner.run('solve', request, { lane, limitMs });
  };
  const hard = range(SHORT_THREADS).flatMap((seed) =>
    (['quick', 'long'] as const).map((lane) =>
      solve(createRandomGrid(HARD_PUZZLES, seed), lane, BRIEF_MS.slice),
    ),
  );
  const easy = range(EASY_PUZZLES.count).flatMap((seed) => {
    const grid = createRandomGrid(EASY_PUZZLES, seed);
    const puzzle = puzzleFrom(grid);
    // Typed clues are parsed on the main thread.
    parseSource({ text: makeText(puzzle) });
    return [
      solve(grid, 'quick', BRIEF_MS.glance),
      runner.run('draw', { puzzle, grids: [grid] }, { lane: 'utility', limitMs }),
    ];
  });
  await Promise.all([...hard, ...easy]);
}
