import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatGridRows } from '../../src/puzzle/grid.ts';
import { MODEL_NAMES } from '../../src/solver/milp/names.ts';
import { solvePuzzle } from '../../src/solver/solve.ts';
import { runs } from '../support/effort.ts';
import { anyPuzzle, bruteForce, PAPER, PAPER_SOLUTION, read } from '../support/puzzles.ts';

describe.each(['auto', ...MODEL_NAMES])('%s', (method) => {
  test("solves the paper's example", async () => {
    const { status, solutions } = await solvePuzzle(read(PAPER), { method });
    expect(status).toBe('unique');
    expect(solutions.map((grid) => formatGridRows(grid))).toEqual([PAPER_SOLUTION]);
  });

  test('agrees with brute force on unique, ambiguous and impossible puzzles', async () => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(anyPuzzle(5), async (puzzle) => {
        const truth = bruteForce(puzzle);
        const { status, solutions } = await solvePuzzle(puzzle, { method });
        seen.add(status);
        expect(status).toBe(['none', 'unique'][truth.length] ?? 'multiple');
        expect(new Set(solutions.map((grid) => `${grid.cells}`)).size).toBe(
          Math.min(2, truth.length),
        );
        for (const grid of solutions) expect(truth).toContainEqual(grid);
      }),
      runs(300),
    );
    expect(seen).toEqual(new Set(['none', 'unique', 'multiple']));
  });

  test('stops at the first solution when asked to', async () => {
    const outcome = await solvePuzzle(read({ rows: '1; 1', columns: '1; 1' }), {
      method,
      first: true,
    });
    expect(outcome).toMatchObject({ status: 'solved', solutions: { length: 1 } });
  });
});
