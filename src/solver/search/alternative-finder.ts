import { findDifferingCells, type Grid } from '../../puzzle/grid.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { type RandomSource, toShuffled } from '../../util/random.ts';
import { isDecided, SolverGrid } from '../lines/solver-grid.ts';
import { ModelVariables } from '../milp/tight-variables.ts';
import { ClauseLearningSearch, MAX_SAT_VARIABLES } from './clause-learning.ts';

/** An alternative solution, represented by the cells in which it differs from the chosen one. */
export type SolutionDifference = readonly number[];

/** Finds alternatives to a chosen solution that agree with it in some given cells. */
export class AlternativeFinder {
  /** The cells that line logic leaves undecided. An alternative can differ only in these. */
  readonly undecidedCells: readonly number[];
  private readonly solverGrid: SolverGrid;

  constructor(
    puzzle: Puzzle,
    private readonly solution: Grid,
    private readonly deadline: number,
  ) {
    this.solverGrid = new SolverGrid(puzzle);
    this.solverGrid.enableCache();
    this.solverGrid.propagate();
    this.undecidedCells = [...this.solverGrid.domains.keys()].filter((cell) =>
      this.isUndecided(cell),
    );
  }

  /**
   * Gives cells in this order, skipping any already decided, until line logic solves the puzzle.
   * Returns the cells given. This is quick, because it needs no search.
   */
  pickCellsForLineLogic(order: readonly number[]): number[] {
    return this.withGivenCells([], () =>
      order.filter((cell) => {
        if (!this.isUndecided(cell)) return false;
        this.giveCells([cell]);
        return true;
      }),
    );
  }

  /** Finds an alternative that is still a solution when these cells are given. */
  findAlternative(given: readonly number[]): SolutionDifference | 'none' | 'stopped' {
    const { solverGrid, solution, deadline } = this;
    if (performance.now() > deadline) return 'stopped';
    return this.withGivenCells(given, () => {
      if (solverGrid.undecidedCount === 0) return 'none';
      const variables = new ModelVariables(solverGrid);
      if (variables.count > MAX_SAT_VARIABLES) return 'stopped';
      const search = new ClauseLearningSearch(variables, { deadline });
      search.searchNear(solution);
      const found = search.next();
      return typeof found === 'string' ? found : findDifferingCells(found, solution);
    });
  }

  /**
   * Shrinks a difference until no alternative differs in only part of it. A smaller difference
   * makes a stronger constraint.
   */
  minimiseDifference(difference: SolutionDifference, random: RandomSource): SolutionDifference {
    const without = (cells: readonly number[], excluded: SolutionDifference): number[] => {
      const excludedSet = new Set(excluded);
      return cells.filter((cell) => !excludedSet.has(cell));
    };
    return this.withGivenCells(without(this.undecidedCells, difference), () => {
      let minimal = difference;
      for (const cell of toShuffled(difference, random)) {
        const smaller = minimal.includes(cell) ? this.findAlternative([cell]) : 'none';
        if (typeof smaller === 'string') continue;
        this.giveCells(without(minimal, smaller));
        minimal = smaller;
      }
      return minimal;
    });
  }

  private isUndecided(cell: number): boolean {
    return !isDecided(this.solverGrid.domains[cell]);
  }

  private giveCells(cells: readonly number[]): void {
    for (const cell of cells) this.solverGrid.restrict(cell, 1 << this.solution.cells[cell]);
    this.solverGrid.propagate();
  }

  private withGivenCells<T>(given: readonly number[], work: () => T): T {
    const { trailSize: checkpoint } = this.solverGrid;
    this.giveCells(given);
    const result = work();
    this.solverGrid.backtrack(checkpoint);
    return result;
  }
}
