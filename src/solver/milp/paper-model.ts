import { BLANK, createGrid } from '../../puzzle/grid.ts';
import { clueOf, getLineCells, listLines } from '../../puzzle/line.ts';
import { countFilledCells, heightOf, type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import { range } from '../../util/numbers.ts';
import { BinaryProgram } from './binary-program.ts';
import type { MilpFormulation } from './formulation.ts';
import { type Literal, not, TRUE } from './literal.ts';
import { type ConstraintLabel, labelCell, nameCellVariable } from './names.ts';

const writeLegend = (isAggregated: boolean): string[] => [
  `Pinheiro and Santana's model (Mip Wise, 2021)${isAggregated ? ', with aggregated lengths' : ''}.`,
  'It fills as few cells as it can. An optimum solves the puzzle only if it fills no more',
  'cells than the clues do.',
  '',
  'x_I_J              The cell in row I and column J is filled.',
  'y_I_J_K            Block K of row I starts in column J.',
  'z_I_J_K            Block K of column J starts in row I.',
  '',
  'given_LINE_P       Cell P was given with the puzzle.',
  'once_LINE_bK       Block K starts exactly once.',
  isAggregated
    ? 'length_LINE_bK_P   If block K starts at P, the cells that it covers add up to its length.'
    : 'length_LINE_bK_P_Q If block K starts at P, then cell Q, which it covers, is filled.',
  'order_LINE_bK_P_Q  If block K starts at P, then the next block does not start at Q.',
];

/**
 * Builds Pinheiro and Santana's formulation (Mip Wise, 2021), corrected as docs/models.md explains.
 * `x`, `y` and `L` are the paper's symbols. Rows and columns obey the same constraints, so each is
 * written once, for a line: `y` here is the paper's y on a row and its z on a column.
 *
 * `aggregated` selects the variant that the paper calls weaker, which has one length constraint per
 * start instead of one per cell.
 */
export function buildPaperModel(
  puzzle: Puzzle,
  name: 'paper' | 'aggregated',
  program = new BinaryProgram(),
): MilpFormulation {
  const width = widthOf(puzzle);

  // min Σ x(i,j)
  const filled = range(width * heightOf(puzzle)).map((cell) =>
    program.addVariable(nameCellVariable(cell, width), 1),
  );

  for (const { cell, value } of puzzle.given ?? []) {
    program.addEqual(
      [filled[cell]],
      value === BLANK ? [] : [TRUE],
      labelCell('given', cell, width),
    );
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
      const label = (family: string, ...indexes: number[]): ConstraintLabel => ({
        family,
        line,
        block: k,
        indexes,
      });

      // Each block starts once: Σⱼ y(j,k) = 1
      program.addEqual(starts, [TRUE], label('once'));

      starts.forEach((start, j) => {
        const cells = x.slice(j, j + L[k]);
        if (name === 'aggregated') {
          // A start fills its cells: L(k) y(j,k) ≤ Σₜ x(j+t)
          program.addAtMost(Array<Literal>(L[k]).fill(start), cells, label('length', j));
        } else {
          // A start fills its cells: y(j,k) ≤ x(j+t) for t < L(k)
          for (const [t, cell] of cells.entries())
            program.addAtMost([start], [cell], label('length', j, j + t));
        }

        // Blocks keep their order, a blank apart: y(j,k) ≤ 1 − y(j′,k+1) for j′ ≤ j + L(k)
        for (const [jNext, next] of (y.at(k + 1) ?? []).slice(0, j + L[k] + 1).entries()) {
          program.addAtMost([start], [not(next)], label('order', j, jNext));
        }
      });
    });
  }

  return {
    name,
    program,
    legend: writeLegend(name === 'aggregated'),
    // Nothing forbids extra filled cells, so an optimum meets the clues only if it has none.
    targetCost: Math.min(countFilledCells(puzzle.rows), countFilledCells(puzzle.columns)),
    cellLiteral: (cell) => filled[cell],
    decode: (holds) => createGrid(puzzle, (cell) => (holds(filled[cell]) ? 1 : BLANK)),
    blockingClause: (grid) => filled.filter((_, cell) => grid.cells[cell] !== BLANK).map(not),
  };
}
