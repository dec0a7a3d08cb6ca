import { BinaryProgram } from './binary-program.ts';
import { formatCellVariable, type MilpFormulation } from './formulation.ts';
import { FALSE, type Literal, TRUE, variableOf } from './literal.ts';
import { encodeLineClauses } from './tight-clauses.ts';
import type { ModelVariables } from './tight-variables.ts';

/** The implied constraints double a model's size, so larger models omit them to save memory. */
const MAX_VARIABLES_FOR_IMPLIED_ROWS = 120_000;

/** Builds the tight model of docs/models.md as a MILP. It needs no objective. */
export function buildTightModel(variables: ModelVariables): MilpFormulation {
  const program = new BinaryProgram();
  for (const name of nameVariables(variables)) program.addVariable(name);

  for (const cell of variables.undecidedCells)
    program.addEqual(variables.valueLiterals(cell), [TRUE]);

  const includeImplied = variables.count <= MAX_VARIABLES_FOR_IMPLIED_ROWS;
  encodeLineClauses(variables, (clause, isImplied) => {
    if (includeImplied || !isImplied) program.addAtMost([TRUE], clause);
  });

  for (const { clue, cells, startsBy } of variables.lines) {
    cells.forEach((cell, p) => {
      // A cell has a colour when such a block covers it: x(p) = Σₖ [S(k,p) − S(k, p − L(k))]
      for (let colour = 1; colour < variables.solverGrid.valueCount; colour++) {
        const started: Literal[] = [];
        const ended: Literal[] = [];
        clue.forEach((block, k) => {
          if (block.colour !== colour) return;
          started.push(startsBy(k, p));
          ended.push(startsBy(k, p - block.length));
        });
        program.addEqual([variables.cellLiteral(cell, colour), ...ended], started);
      }
    });
  }

  return {
    program,
    targetCost: 0,
    // These reductions merge away the short rows that HiGHS's probing propagates along, or cost
    // more time than they save.
    disabledPresolveRules: ['aggregator', 'parallel', 'sparsify', 'enumeration'],
    decode: (assignment) => variables.decode(assignment),
    blockingClause: (grid) => variables.blockingClause(grid),
  };
}

/** `x_row_column[_value]` for cells and `S_line_block_position` for starts, counted from 1. */
function nameVariables(variables: ModelVariables): string[] {
  const { width, height, valueCount } = variables.solverGrid;
  const names = Array<string>(variables.count);
  const setName = (literal: Literal, text: string): void => {
    if (literal !== TRUE && literal !== FALSE) names[variableOf(literal) - 1] ??= text;
  };
  for (const cell of variables.undecidedCells) {
    const cellVariable = formatCellVariable(cell, width);
    for (let value = valueCount - 1; value >= 0; value--) {
      setName(
        variables.cellLiteral(cell, value),
        valueCount > 2 ? `${cellVariable}_${value}` : cellVariable,
      );
    }
  }
  for (const { line, clue, cells, startsBy } of variables.lines) {
    const label = line < height ? `r${line + 1}` : `c${line - height + 1}`;
    for (const k of clue.keys()) {
      for (const p of cells.keys()) setName(startsBy(k, p), `S_${label}_${k + 1}_${p + 1}`);
    }
  }
  return names;
}
