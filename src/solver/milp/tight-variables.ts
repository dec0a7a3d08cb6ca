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
  /** S(k,p): block `k` starts at or before position `p`. Defined for every `p`. */
  S(k: number, p: number): Literal;
}

/**
 * The variables of the tight model, for what a board leaves open. A decided cell is a constant,
 * and a start that line logic rules out gets no variable: there, S(k,p) is S(k,p−1).
 */
export class Variables implements Encoding {
  /** Variables are numbered from 1 to `count`, those of the cells first. */
  count = 0;
  /** The lines that have a clue and an open cell. */
  readonly lines: LineVariables[] = [];
  readonly openCells: number[] = [];
  private readonly cellLiterals: Int32Array;

  constructor(readonly board: SolverGrid) {
    this.cellLiterals = new Int32Array(board.domains.length * board.values).fill(FALSE);
    for (const cell of board.domains.keys()) this.addCell(cell);
    for (const [line, clue] of board.clues.entries()) if (clue) this.addLine(line, clue);
  }

  /** x(cell, value): the cell is blank (value 0) or has that colour. */
  x(cell: number, value: number): Literal {
    return this.cellLiterals[cell * this.board.values + value];
  }

  /** The literals of the values that the cell may take. Exactly one of them holds. */
  choices(cell: number): Literal[] {
    return this.valuesOf(cell).map((value) => this.x(cell, value));
  }

  gridOf(holds: Assignment): Grid {
    return gridFor(this.board.puzzle, (cell) => {
      let value = 0;
      while (!holds(this.x(cell, value))) value++;
      return value;
    });
  }

  /** All solutions fill equally many cells, so another must change one that this one fills. */
  departuresFrom(grid: Grid): Literal[] {
    return this.openCells
      .filter((cell) => grid.cells[cell] > 0)
      .map((cell) => not(this.x(cell, grid.cells[cell])));
  }

  private valuesOf(cell: number): number[] {
    const values: number[] = [];
    for (let value = 0; value < this.board.values; value++) {
      if ((this.board.domains[cell] >> value) & 1) values.push(value);
    }
    return values;
  }

  private fresh(): Literal {
    return literalOf(++this.count);
  }

  private addCell(cell: number): void {
    const values = this.valuesOf(cell);
    const at = cell * this.board.values;
    if (values.length > 1) this.openCells.push(cell);
    if (values.length === 2) {
      this.cellLiterals[at + values[1]] = this.fresh();
      this.cellLiterals[at + values[0]] = not(this.cellLiterals[at + values[1]]);
      return;
    }
    for (const value of values) {
      this.cellLiterals[at + value] = values.length === 1 ? TRUE : this.fresh();
    }
  }

  private addLine(line: number, clue: Clue): void {
    const { board } = this;
    const cells = Array.from({ length: board.lengthOf(line) }, (_, p) => board.cellAt(line, p));
    if (cells.every((cell) => isDecided(board.domains[cell]))) return;

    const blocks = board.startsOf(line).map((starts) => {
      const first = starts[0];
      const literals: Literal[] = [];
      for (let i = 0; i + 1 < starts.length; i++) {
        const literal = this.fresh();
        for (let p = starts[i]; p < starts[i + 1]; p++) literals.push(literal);
      }
      return { first, literals };
    });
    const S = (k: number, p: number): Literal => {
      const { first, literals } = blocks[k];
      if (p < first) return FALSE;
      return p - first < literals.length ? literals[p - first] : TRUE;
    };
    this.lines.push({ line, clue, cells, S });
  }
}
