import { BinaryProgram } from './binary-program.ts';
import { cellName, type Formulation } from './formulation.ts';
import { FALSE, type Literal, TRUE, variableOf } from './literal.ts';
import { stateLineClauses } from './tight-clauses.ts';
import type { Variables } from './tight-variables.ts';

/** The implied constraints double a model's size, so larger models omit them to save memory. */
const MAX_VARIABLES_FOR_IMPLIED_ROWS = 120_000;

/** Builds the tight model of docs/models.md as a MILP. It needs no objective. */
export function tightModel(variables: Variables): Formulation {
  const program = new BinaryProgram();
  for (const name of nameVariables(variables)) program.binary(name);

  for (const cell of variables.openCells) program.equal(variables.choices(cell), [TRUE]);

  const includeImplied = variables.count <= MAX_VARIABLES_FOR_IMPLIED_ROWS;
  stateLineClauses(variables, (clause, isImplied) => {
    if (includeImplied || !isImplied) program.atMost([TRUE], clause);
  });

  for (const { clue, cells, S: startsBy } of variables.lines) {
    cells.forEach((cell, p) => {
      // A cell has a colour when such a block covers it: x(p) = Σₖ [S(k,p) − S(k, p − L(k))]
      for (let colour = 1; colour < variables.board.values; colour++) {
        const started: Literal[] = [];
        const ended: Literal[] = [];
        clue.forEach((block, k) => {
          if (block.colour !== colour) return;
          started.push(startsBy(k, p));
          ended.push(startsBy(k, p - block.length));
        });
        program.equal([variables.x(cell, colour), ...ended], started);
      }
    });
  }

  return {
    program,
    target: 0,
    // These reductions merge away the short rows that HiGHS's probing propagates along, or cost
    // more time than they save.
    skippedRules: ['aggregator', 'parallel', 'sparsify', 'enumeration'],
    gridOf: (assignment) => variables.gridOf(assignment),
    departuresFrom: (grid) => variables.departuresFrom(grid),
  };
}

/** `x_row_column[_value]` for cells and `S_line_block_position` for starts, counted from 1. */
function nameVariables(variables: Variables): string[] {
  const { width, height, values: valueCount } = variables.board;
  const names = Array<string>(variables.count);
  const setName = (literal: Literal, text: string): void => {
    if (literal !== TRUE && literal !== FALSE) names[variableOf(literal) - 1] ??= text;
  };
  for (const cell of variables.openCells) {
    const cellVariable = cellName(cell, width);
    for (let value = valueCount - 1; value >= 0; value--) {
      setName(variables.x(cell, value), valueCount > 2 ? `${cellVariable}_${value}` : cellVariable);
    }
  }
  for (const { line, clue, cells, S: startsBy } of variables.lines) {
    const label = line < height ? `r${line + 1}` : `c${line - height + 1}`;
    for (const k of clue.keys()) {
      for (const p of cells.keys()) setName(startsBy(k, p), `S_${label}_${k + 1}_${p + 1}`);
    }
  }
  return names;
}
