import { BLANK, createGrid } from '../../puzzle/grid.ts';
import { clueOf, getLineCells, listLines } from '../../puzzle/line.ts';
import { countFilledCells, heightOf, type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import { range } from '../../util/numbers.ts';
import { BinaryProgram } from './binary-program.ts';
import { formatCellVariable, type MilpFormulation } from './formulation.ts';
import { type Literal, not, TRUE } from './literal.ts';

/**
 * Builds Pinheiro and Santana's formulation (Mip Wise, 2021), corrected as docs/models.md explains.
 * `x`, `y` and `L` are the paper's symbols. Rows and columns obey the same constraints, so each is
 * written once, for a line: `y` here is the paper's y on a row and its z on a column.
 *
 * `aggregated` selects the variant that the paper calls weaker, which has one length constraint per
 * start instead of one per cell.
 */
export function buildPaperModel(puzzle: Puzzle, aggregated = false): MilpFormulation {
  const program = new BinaryProgram();
  const width = widthOf(puzzle);

  // min Σ x(i,j)
  const filled = range(width * heightOf(puzzle)).map((cell) =>
    program.addVariable(formatCellVariable(cell, width), 1),
  );

  for (const { cell, value } of puzzle.given ?? []) {
    program.addEqual([filled[cell]], value === BLANK ? [] : [TRUE]);
  }

  for (const line of listLines(puzzle)) {
    const x = getLineCells(puzzle, line).map((cell) => filled[cell]);
    const L = clueOf(puzzle, line).map((block) => block.length);
    const nameStartVariable = (j: number, k: number): string =>
      line.axis === 'row'
        ? `y_${line.index + 1}_${j + 1}_${k + 1}`
        : `z_${j + 1}_${line.index + 1}_${k + 1}`;

    // y[k][j]: block k starts at j. It exists only where the block fits inside the line.
    const y = L.map((length, k) =>
      range(x.length - length + 1).map((j) => program.addVariable(nameStartVariable(j, k))),
    );

    y.forEach((starts, k) => {
      // Each block starts once: Σⱼ y(j,k) = 1
      program.addEqual(starts, [TRUE]);

      starts.forEach((start, j) => {
        // A start fills its cells: y(j,k) ≤ x(j+t) for t < L(k)
        const cells = x.slice(j, j + L[k]);
        if (aggregated) program.addAtMost(Array<Literal>(L[k]).fill(start), cells);
        else for (const cell of cells) program.addAtMost([start], [cell]);

        // Blocks keep their order, a blank apart: y(j,k) ≤ 1 − y(j′,k+1) for j′ ≤ j + L(k)
        for (const next of y.at(k + 1)?.slice(0, j + L[k] + 1) ?? []) {
          program.addAtMost([start], [not(next)]);
        }
      });
    });
  }

  return {
    program,
    // Nothing forbids extra filled cells, so an optimum meets the clues only if it has none.
    targetCost: Math.min(countFilledCells(puzzle.rows), countFilledCells(puzzle.columns)),
    decode: (holds) => createGrid(puzzle, (cell) => (holds(filled[cell]) ? 1 : BLANK)),
    blockingClause: (grid) => filled.filter((_, cell) => grid.cells[cell] !== BLANK).map(not),
  };
}
