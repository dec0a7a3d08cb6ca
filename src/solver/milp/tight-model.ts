import { listLines } from '../../puzzle/line.ts';
import { isColoured } from '../../puzzle/puzzle.ts';
import { BinaryProgram } from './binary-program.ts';
import type { MilpFormulation } from './formulation.ts';
import { FALSE, type Literal, TRUE, variableOf } from './literal.ts';
import { abbreviateLine, labelCell, nameCellVariable } from './names.ts';
import { encodeLineClauses } from './tight-clauses.ts';
import type { ModelVariables } from './tight-variables.ts';

/** The implied constraints double a model's size, so larger models omit them to save memory. */
const MAX_VARIABLES_FOR_IMPLIED_ROWS = 120_000;

const LEGEND = [
  'The tight model. Every feasible point solves the puzzle, so there is no objective.',
  'Given cells, and starts that the clue alone settles, are constants.',
  '',
  'x_I_J              The cell in row I and column J is filled.',
  'x_I_J_C            With several colours, that cell has colour C. Colour 0 is blank.',
  'S_LINE_K_P         Block K starts at or before P.',
  '',
  'colour_LINE_P      With several colours, cell P has exactly one, or is blank.',
  'stay_LINE_bK_P     If block K has started before P, then it has started by P.',
  'order_LINE_bK_P    If block K has started by P, then the block before it has left room.',
  'inside_LINE_bK_P   If block K covers cell P, then that cell has its colour.',
  'gap_LINE_bK_P      If cell P is after block K-1 and before block K, then it is blank.',
  'cover_LINE_P_C     Cell P has colour C exactly when a block of that colour covers it.',
];

/** Builds the tight model of docs/models.md as a MILP. It needs no objective. */
export function buildTightModel(
  variables: ModelVariables,
  program = new BinaryProgram(),
): MilpFormulation {
  const { puzzle, width, valueCount } = variables.solverGrid;
  const lines = listLines(puzzle);
  for (const name of nameVariables(variables)) program.addVariable(name);

  for (const cell of variables.undecidedCells)
    program.addEqual(variables.valueLiterals(cell), [TRUE], labelCell('colour', cell, width));

  const includeImplied = variables.count <= MAX_VARIABLES_FOR_IMPLIED_ROWS;
  encodeLineClauses(variables, (clause, family, line, block, p) => {
    if (includeImplied || family === 'stay' || family === 'order')
      program.addAtMost([TRUE], clause, { family, line: lines[line], block, indexes: [p] });
  });

  const firstEquation = program.size.constraints;
  for (const { line, clue, cells, startsBy } of variables.lines) {
    cells.forEach((cell, p) => {
      // A cell has a colour when such a block covers it: x(p) = Σₖ [S(k,p) − S(k, p − L(k))]
      for (let colour = 1; colour < valueCount; colour++) {
        const left = [variables.cellLiteral(cell, colour)];
        const right: Literal[] = [];
        for (let k = 0; k < clue.length; k++) {
          if (clue[k].colour !== colour) continue;
          left.push(startsBy(k, p - clue[k].length));
          right.push(startsBy(k, p));
        }
        program.addEqual(left, right, {
          family: 'cover',
          line: lines[line],
          indexes: [p, colour - 1],
        });
      }
    });
  }

  // The implied constraints can stand in for the equations. With several colours they propagate
  // less, since only an equation rules out a colour that no block can bring to a cell.
  const needsEquations = !includeImplied || isColoured(puzzle);
  return {
    name: 'milp',
    program,
    legend: LEGEND,
    targetCost: 0,
    // These reductions merge away the short rows that HiGHS's probing propagates along, or cost
    // more time than they save.
    disabledPresolveRules: ['aggregator', 'parallel', 'sparsify', 'enumeration'],
    redundantParts: {
      integerColumns: { start: variables.cellVariableCount, end: variables.count },
      rows: {
        start: firstEquation,
        end: needsEquations ? firstEquation : program.size.constraints,
      },
    },
    cellLiteral: (cell, colour) => variables.cellLiteral(cell, colour),
    decode: (assignment) => variables.decode(assignment),
    blockingClause: (grid) => variables.blockingClause(grid),
  };
}

/** The names that the legend explains, in the variables' order. */
function nameVariables(variables: ModelVariables): string[] {
  const { puzzle, width, valueCount } = variables.solverGrid;
  const lines = listLines(puzzle);
  const names = Array<string>(variables.count);
  const setName = (literal: Literal, prefix: string, suffix?: number): void => {
    if (literal === TRUE || literal === FALSE) return;
    names[variableOf(literal) - 1] ??= suffix === undefined ? prefix : `${prefix}_${suffix}`;
  };
  for (const cell of variables.undecidedCells) {
    const prefix = nameCellVariable(cell, width);
    for (let value = valueCount - 1; value >= 0; value--)
      setName(variables.cellLiteral(cell, value), prefix, valueCount > 2 ? value : undefined);
  }
  for (const { line, clue, cells, startsBy } of variables.lines) {
    for (const k of clue.keys()) {
      const prefix = `S_${abbreviateLine(lines[line])}_${k + 1}`;
      for (let p = 0; p < cells.length; p++) setName(startsBy(k, p), prefix, p + 1);
    }
  }
  return names;
}
