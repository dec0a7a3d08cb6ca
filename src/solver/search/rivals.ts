import { differences, type Grid } from '../../puzzle/grid.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { type Random, shuffled } from '../../util/random.ts';
import { isDecided, SolverGrid } from '../lines/board.ts';
import { Variables } from '../milp/tight-variables.ts';
import { ClauseSearch, MOST_FOR_CLAUSES } from './clause-search.ts';

/** An alternative solution, represented by the cells in which it differs from the chosen one. */
export type Rival = readonly number[];

/** Finds alternatives to a chosen solution that agree with it in some given cells. */
export class Rivals {
  /** The cells that line logic leaves undecided. An alternative can differ only in these. */
  readonly open: readonly number[];
  private readonly solverGrid: SolverGrid;

  constructor(
    puzzle: Puzzle,
    private readonly solution: Grid,
    private readonly deadline: number,
  ) {
    this.solverGrid = new SolverGrid(puzzle);
    this.solverGrid.startCaching();
    this.solverGrid.propagate();
    this.open = [...this.solverGrid.domains.keys()].filter((cell) => this.isUndecided(cell));
  }

  /**
   * Gives cells in this order, skipping any already decided, until line logic solves the puzzle.
   * Returns the cells given. This is quick, because it needs no search.
   */
  finishing(order: readonly number[]): number[] {
    return this.withGivenCells([], () =>
      order.filter((cell) => {
        if (!this.isUndecided(cell)) return false;
        this.giveCells([cell]);
        return true;
      }),
    );
  }

  /** Finds an alternative that is still a solution when these cells are given. */
  despite(given: readonly number[]): Rival | 'none' | 'stopped' {
    const { solverGrid, solution, deadline } = this;
    if (performance.now() > deadline) return 'stopped';
    return this.withGivenCells(given, () => {
      if (solverGrid.open === 0) return 'none';
      const variables = new Variables(solverGrid);
      if (variables.count > MOST_FOR_CLAUSES) return 'stopped';
      const search = new ClauseSearch(variables, { deadline });
      search.startFrom(solution);
      const found = search.next();
      return typeof found === 'string' ? found : differences(found, solution);
    });
  }

  /**
   * Shrinks a difference until no alternative differs in only part of it. A smaller difference
   * makes a stronger constraint.
   */
  narrowed(difference: Rival, random: Random): Rival {
    const without = (cells: readonly number[], excluded: Rival): number[] => {
      const excludedSet = new Set(excluded);
      return cells.filter((cell) => !excludedSet.has(cell));
    };
    return this.withGivenCells(without(this.open, difference), () => {
      let minimal = difference;
      for (const cell of shuffled(difference, random)) {
        const smaller = minimal.includes(cell) ? this.despite([cell]) : 'none';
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
    const { mark: checkpoint } = this.solverGrid;
    this.giveCells(given);
    const result = work();
    this.solverGrid.undo(checkpoint);
    return result;
  }
}
