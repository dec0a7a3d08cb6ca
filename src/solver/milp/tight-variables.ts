import { type Grid, gridFor } from '../../puzzle/grid.ts';
import type { Clue } from '../../puzzle/puzzle.ts';
import { isDecided, type SolverGrid } from '../lines/board.ts';
import type { Encoding } from './formulation.ts';
import { type Assignment, FALSE, type Literal, literalOf, not, TRUE } from './literal.ts';

/** One line of the tight model. */
export interface LineVariables {
  readonly line: number;
  readonly clue: Clue;
  readonly cells: readonly number[];
  /**
   * S(k,p) in docs/models.md: block `k` starts at or before position `p`. Defined for every `p`.
   */
  S(k: number, p: number): Literal;
}

/**
 * The variables of the tight model, for the cells that a `SolverGrid` leaves undecided. The MILP
 * and the clauses share them. A decided cell is a constant. A start that line logic rules out gets
 * no variable, so S(k,p) is the same literal as S(k,p−1) there.
 */
export class Variables implements Encoding {
  /** Variables are numbered from 1 to `count`, those of the cells first. */
  count = 0;
  /** The lines that have a clue and an undecided cell. */
  readonly lines: LineVariables[] = [];
  readonly openCells: number[] = [];
  private readonly cellLiterals: Int32Array;

  constructor(readonly board: SolverGrid) {
    this.cellLiterals = new Int32Array(board.domains.length * board.values).fill(FALSE);
    for (const cell of board.domains.keys()) this.addCell(cell);
    for (const [line, clue] of board.clues.entries()) if (clue) this.addLine(line, clue);
  }

  /** x(cell, value) in docs/models.md: the cell is blank (value 0) or has that colour. */
  x(cell: number, value: number): Literal {
    return this.cellLiterals[cell * this.board.values + value];
  }

  /** The literals of the values that the cell may take. Exactly one of them holds. */
  choices(cell: number): Literal[] {
    return this.allowedValues(cell).map((value) => this.x(cell, value));
  }

  gridOf(holds: Assignment): Grid {
    return gridFor(this.board.puzzle, (cell) => {
      let value = 0;
      while (!holds(this.x(cell, value))) value++;
      return value;
    });
  }

  /**
   * All solutions fill the same number of cells, so another must change one that this fills.
   */
  departuresFrom(grid: Grid): Literal[] {
    return this.openCells
      .filter((cell) => grid.cells[cell] > 0)
      .map((cell) => not(this.x(cell, grid.cells[cell])));
  }

  private allowedValues(cell: number): number[] {
    const values: number[] = [];
    for (let value = 0; value < this.board.values; value++) {
      if ((this.board.domains[cell] >> value) & 1) values.push(value);
    }
    return values;
  }

  private newVariable(): Literal {
    return literalOf(++this.count);
  }

  private addCell(cell: number): void {
    const values = this.allowedValues(cell);
    const offset = cell * this.board.values;
    if (values.length > 1) this.openCells.push(cell);
    if (values.length === 2) {
      this.cellLiterals[offset + values[1]] = this.newVariable();
      this.cellLiterals[offset + values[0]] = not(this.cellLiterals[offset + values[1]]);
      return;
    }
    for (const value of values) {
      this.cellLiterals[offset + value] = values.length === 1 ? TRUE : this.newVariable();
    }
  }

  private addLine(line: number, clue: Clue): void {
    const { board: solverGrid } = this;
    const cells = Array.from({ length: solverGrid.lengthOf(line) }, (_, p) =>
      solverGrid.cellAt(line, p),
    );
    if (cells.every((cell) => isDecided(solverGrid.domains[cell]))) return;

    const blocks = solverGrid.startsOf(line).map((starts) => {
      const first = starts[0];
      const literals: Literal[] = [];
      for (let i = 0; i + 1 < starts.length; i++) {
        const literal = this.newVariable();
        for (let p = starts[i]; p < starts[i + 1]; p++) literals.push(literal);
      }
      return { first, literals };
    });
    const startsBy = (k: number, p: number): Literal => {
      const { first, literals } = blocks[k];
      if (p < first) return FALSE;
      return p - first < literals.length ? literals[p - first] : TRUE;
    };
    this.lines.push({ line, clue, cells, S: startsBy });
  }
}
