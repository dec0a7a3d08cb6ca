import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { derivePuzzle, isSolvedBy, UNKNOWN } from '../../src/puzzle/grid.ts';
import { probeCells } from '../../src/solver/lines/probe.ts';
import { SolverGrid } from '../../src/solver/lines/solver-grid.ts';
import { ModelVariables } from '../../src/solver/milp/tight-variables.ts';
import { BeliefPropagation } from '../../src/solver/search/belief-propagation.ts';
import { ClauseLearningSearch } from '../../src/solver/search/clause-learning.ts';
import { findSwappedSolution } from '../../src/solver/search/swap.ts';
import { solvePuzzle } from '../../src/solver/solve.ts';
import { runs } from '../support/effort.ts';
import { anyGrid, anyPuzzle, bruteForce, gridOf, inks, noise, read } from '../support/puzzles.ts';

const sorted = (grids) => grids.map(({ cells }) => `${cells}`).sort();

describe.each([1, 3])('with %i colours', (colours) => {
  test('clause learning alone lists exactly the solutions of brute force', () => {
    fc.assert(
      fc.property(anyPuzzle(5, colours), (puzzle) => {
        const search = new ClauseLearningSearch(new ModelVariables(new SolverGrid(puzzle)), {
          deadline: Infinity,
        });
        const found = [];
        for (let grid = search.next(); grid !== 'none'; grid = search.next()) found.push(grid);
        expect(sorted(found)).toEqual(sorted(bruteForce(puzzle)));
      }),
      runs(300),
    );
  });

  test('probing rules out no solution, and undoing restores the board', () => {
    fc.assert(
      fc.property(anyPuzzle(5, colours), (puzzle) => {
        const board = new SolverGrid(puzzle);
        const consistent = board.propagate() && probeCells(board, Infinity);
        for (const { cells } of bruteForce(puzzle)) {
          expect(
            consistent && cells.every((value, cell) => (board.domains[cell] >> value) & 1),
          ).toBe(true);
        }
        board.backtrack(0);
        expect([board.domains, board.undecidedCount]).toEqual([
          new SolverGrid(puzzle).domains,
          board.domains.length,
        ]);
      }),
      runs(300),
    );
  });

  test('a swap is always another solution', () => {
    let swaps = 0;
    fc.assert(
      fc.property(anyGrid(9, colours), (grid) => {
        const puzzle = derivePuzzle(grid, inks(colours));
        const other = findSwappedSolution(puzzle, grid);
        if (!other) return;
        swaps++;
        expect(isSolvedBy(puzzle, other)).toBe(true);
        expect(other).not.toEqual(grid);
      }),
      runs(300),
    );
    expect(swaps).toBeGreaterThan(5);
  });
});

test('beliefs are exact where only one line has a say', () => {
  const board = new SolverGrid(derivePuzzle(gridOf(['##..'])));
  for (const column of [1, 2, 3, 4]) board.setClue(column, undefined);
  const variables = new ModelVariables(board);
  const starts = [];
  new BeliefPropagation(variables).forEachMarginal(board.domains, (_, probability) =>
    starts.push(probability),
  );
  expect(starts).toEqual([expect.closeTo(1 / 3), expect.closeTo(2 / 3)]);
});

test('a small remainder goes to HiGHS and a large one to clause learning, the same way every time', async () => {
  expect((await solvePuzzle(read({ rows: '1; 1', columns: '1; 1' }))).decidedBy).toBe('HiGHS');
  const puzzle = derivePuzzle(noise(22, 22, 0.35, 1));
  const [first, second] = [await solvePuzzle(puzzle), await solvePuzzle(puzzle)];
  expect(first).toMatchObject({ status: 'multiple', decidedBy: 'clause learning' });
  expect(second.solutions).toEqual(first.solutions);
});

test('a first solution is reported before uniqueness is looked into', async () => {
  const reports = [];
  const { solutions } = await solvePuzzle(read({ rows: '1; 1', columns: '1; 1' }), {
    method: 'milp',
    onProgress: (soFar) => reports.push(soFar),
  });
  expect(reports.at(-1)).toMatchObject({ status: 'solved', solutions: [solutions[0]] });
});

test('cells given as proved at a timeout are true of the picture', async () => {
  const grid = noise(40, 40, 0.5, 2);
  const { status, proved } = await solvePuzzle(derivePuzzle(grid), { deadline: 0 });
  expect(status).toBe('timeout');
  expect(proved.cells.some((value) => value !== UNKNOWN)).toBe(true);
  expect(proved.cells.every((value, cell) => value === UNKNOWN || value === grid.cells[cell])).toBe(
    true,
  );
});
