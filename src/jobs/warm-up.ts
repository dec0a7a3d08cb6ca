import { parseSource } from '../formats/parse.ts';
import { formatTypedClues } from '../formats/typed/text.ts';
import { derivePuzzle, type Grid } from '../puzzle/grid.ts';
import { range } from '../util/numbers.ts';
import { createSeededRandom } from '../util/random.ts';
import { MILP_FIRST_MS } from './milp-first.ts';
import type { JobLane, TaskRunner } from './runner.ts';
import { QUICK_TIMEOUT_MS, UTILITY_TASK_LIMIT_MS } from './searches.ts';
import { SHORT_LANE_THREADS } from './thread-counts.ts';

/** Enough easy puzzles for V8 to optimise the code that they use. */
const EASY_PUZZLES = { side: 15, density: 0.8, count: 24 };
/** Line logic cannot solve a sparse random grid, so this exercises the search. */
const HARD_PUZZLES = { side: 40, density: 0.36 };
/** These take HiGHS beyond its presolve. */
const BRANCHING_PUZZLES = { side: 10, density: 0.3, count: 4 };

function createRandomGrid({ side, density }: typeof HARD_PUZZLES, seed: number): Grid {
  const random = createSeededRandom(seed);
  return { width: side, height: side, cells: range(side * side).map(() => +(random() < density)) };
}

/**
 * Starts the threads and runs typical jobs before the bot logs in. Compiling that code takes about
 * a second of CPU time, which would otherwise delay the first users after a restart.
 */
export async function warmUpThreads(runner: TaskRunner): Promise<void> {
  const limitMs = UTILITY_TASK_LIMIT_MS;
  const solve = (grid: Grid, lane: JobLane, timeoutMs: number): Promise<unknown> => {
    const method = lane === 'milp' ? 'milp' : 'auto';
    const request = { puzzle: derivePuzzle(grid), method, first: false, timeoutMs } as const;
    return runner.run('solve', request, { lane, limitMs });
  };
  const hard = range(SHORT_LANE_THREADS).flatMap((seed) =>
    (['quick', 'long'] as const).map((lane) =>
      solve(createRandomGrid(HARD_PUZZLES, seed), lane, QUICK_TIMEOUT_MS.secondTry),
    ),
  );
  const easy = range(EASY_PUZZLES.count).flatMap((seed) => {
    const grid = createRandomGrid(EASY_PUZZLES, seed);
    const puzzle = derivePuzzle(grid);
    // Typed clues are parsed on the main thread.
    parseSource({ text: formatTypedClues(puzzle) });
    return [
      solve(grid, 'quick', QUICK_TIMEOUT_MS.firstTry),
      solve(grid, 'milp', MILP_FIRST_MS.search),
      runner.run('draw', { puzzle, grids: [grid] }, { lane: 'utility', limitMs }),
    ];
  });
  const branching = range(BRANCHING_PUZZLES.count).map((seed) =>
    solve(createRandomGrid(BRANCHING_PUZZLES, seed), 'milp', MILP_FIRST_MS.search),
  );
  await Promise.all([...hard, ...easy, ...branching]);
}
