import { createGrid, type Grid } from '../../puzzle/grid.ts';
import type { Clue } from '../../puzzle/puzzle.ts';
import { isDecided, type SolverGrid } from '../lines/solver-grid.ts';
import type { GridEncoding } from './formulation.ts';
import { FALSE, type Literal, literalOf, not, TRUE, type TruthAssignment } from './literal.ts';

/** One line of the tight model. */
export interface LineVariables {
  readonly line: number;
  readonly clue: Clue;
  readonly cells: readonly number[];
  /**
   * S(k,p) in docs/models.md: block `k` starts at or before position `p`. Defined for every `p`.
   */
  startsBy(k: number, p: number): Literal;
}

/**
 * The variables of the tight model, for the cells that a `SolverGrid` leaves undecided. The MILP
 * and the clauses share them. A decided cell is a constant. A start that line logic rules out gets
 * no variable, so S(k,p) is the same literal as S(k,p−1) there.
 */
export class ModelVariables implements GridEncoding {
  /** Variables are numbered from 1 to `count`, those of the cells first. */
  count = 0;
  readonly cellVariableCount: number;
  /** The lines that have a clue and an undecided cell. */
  readonly lines: LineVariables[] = [];
  readonly undecidedCells: number[] = [];
  private readonly cellLiterals: Int32Array;

  constructor(readonly solverGrid: SolverGrid) {
    this.cellLiterals = new Int32Array(solverGrid.domains.length * solverGrid.valueCount).fill(
      FALSE,
    );
    for (const cell of solverGrid.domains.keys()) this.addCell(cell);
    this.cellVariableCount = this.count;
    for (const [line, clue] of solverGrid.clues.entries()) if (clue) this.addLine(line, clue);
  }

  /** x(cell, value) in docs/models.md: the cell is blank (value 0) or has that colour. */
  cellLiteral(cell: number, value: number): Literal {
    return this.cellLiterals[cell * this.solverGrid.valueCount + value];
  }

  /** The literals of the values that the cell may take. Exactly one of them holds. */
  valueLiterals(cell: number): Literal[] {
    return this.allowedValues(cell).map((value) => this.cellLiteral(cell, value));
  }

  decode(holds: TruthAssignment): Grid {
    return createGrid(this.solverGrid.puzzle, (cell) => {
      let value = 0;
      while (!holds(this.cellLiteral(cell, value))) value++;
      return value;
    });
  }

  /**
   * All solutions fill the same number of cells, so another must change one that this fills.
   */
  blockingClause(grid: Grid): Literal[] {
    return this.undecidedCells
      .filter((cell) => grid.cells[cell] > 0)
      .map((cell) => not(this.cellLiteral(cell, grid.cells[cell])));
  }

  private allowedValues(cell: number): number[] {
    const values: number[] = [];
    for (let value = 0; value < this.solverGrid.valueCount; value++) {
      if ((this.solverGrid.domains[cell] >> value) & 1) values.push(value);
    }
    return values;
  }

  private newVariable(): Literal {
    return literalOf(++this.count);
  }

  private addCell(cell: number): void {
    const values = this.allowedValues(cell);
    const offset = cell * this.solverGrid.valueCount;
    if (values.length > 1) this.undecidedCells.push(cell);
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
    const { solverGrid } = this;
    const cells = Array.from({ length: solverGrid.lengthOf(line) }, (_, p) =>
      solverGrid.cellAt(line, p),
    );
    if (cells.every((cell) => isDecided(solverGrid.domains[cell]))) return;

    const blocks = solverGrid.findBlockStarts(line).map((starts) => {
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
    this.lines.push({ line, clue, cells, startsBy });
  }
}
