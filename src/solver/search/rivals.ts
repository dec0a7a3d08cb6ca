import { differences, type Grid } from '../../puzzle/grid.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { type Random, shuffled } from '../../util/random.ts';
import { isDecided, SolverGrid } from '../lines/board.ts';
import { Variables } from '../milp/tight-variables.ts';
import { ClauseSearch, MOST_FOR_CLAUSES } from './clause-search.ts';

/** A rival solution, as the cells in which it differs from the chosen one. */
export type Rival = readonly number[];

/** Finds the other solutions of a puzzle that agree with a chosen one in some cells. */
export class Rivals {
  /** The cells that line logic leaves open. Every rival differs only in these. */
  readonly open: readonly number[];
  private readonly board: SolverGrid;

  constructor(
    puzzle: Puzzle,
    private readonly solution: Grid,
    private readonly deadline: number,
  ) {
    this.board = new SolverGrid(puzzle);
    this.board.startCaching();
    this.board.propagate();
    this.open = [...this.board.domains.keys()].filter((cell) => this.isOpen(cell));
  }

  /** Cells that let line logic finish, taken in this order. It needs no search, and is quick. */
  finishing(order: readonly number[]): number[] {
    return this.supposing([], () =>
      order.filter((cell) => {
        if (!this.isOpen(cell)) return false;
        this.give([cell]);
        return true;
      }),
    );
  }

  /** A rival that is left when these cells are given. */
  despite(given: readonly number[]): Rival | 'none' | 'stopped' {
    const { board, solution, deadline } = this;
    if (performance.now() > deadline) return 'stopped';
    return this.supposing(given, () => {
      if (board.open === 0) return 'none';
      const variables = new Variables(board);
      if (variables.count > MOST_FOR_CLAUSES) return 'stopped';
      const search = new ClauseSearch(variables, { deadline });
      search.startFrom(solution);
      const found = search.next();
      return typeof found === 'string' ? found : differences(found, solution);
    });
  }

  /** A rival within this one that has none within itself. The smaller it is, the more it tells. */
  narrowed(rival: Rival, random: Random): Rival {
    const outside = (cells: readonly number[], inner: Rival): number[] => {
      const within = new Set(inner);
      return cells.filter((cell) => !within.has(cell));
    };
    return this.supposing(outside(this.open, rival), () => {
      let least = rival;
      for (const cell of shuffled(rival, random)) {
        const smaller = least.includes(cell) ? this.despite([cell]) : 'none';
        if (typeof smaller === 'string') continue;
        this.give(outside(least, smaller));
        least = smaller;
      }
      return least;
    });
  }

  private isOpen(cell: number): boolean {
    return !isDecided(this.board.domains[cell]);
  }

  private give(cells: readonly number[]): void {
    for (const cell of cells) this.board.restrict(cell, 1 << this.solution.cells[cell]);
    this.board.propagate();
  }

  private supposing<T>(given: readonly number[], work: () => T): T {
    const { mark } = this.board;
    this.give(given);
    const result = work();
    this.board.undo(mark);
    return result;
  }
}
