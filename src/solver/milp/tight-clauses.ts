import { BLANK } from '../../puzzle/grid.ts';
import { minGapBefore } from '../../puzzle/puzzle.ts';
import { FALSE, type Literal, not, TRUE } from './literal.ts';
import type { ModelVariables } from './tight-variables.ts';

/** `inside` and `gap` are implied by the MILP's equations, but propagate where those do not. */
type LineClauseFamily = 'stay' | 'order' | 'inside' | 'gap';

/** Receives each clause about block `k` and position `p` of a line, which is numbered as in `SolverGrid`. */
type LineClauseSink = (
  clause: readonly Literal[],
  family: LineClauseFamily,
  line: number,
  k: number,
  p: number,
) => void;

/** Encodes the tight model of docs/models.md as clauses, on the same variables as the MILP. */
export function encodeClauses(
  variables: ModelVariables,
  addClause: (clause: readonly Literal[]) => void,
): void {
  for (const cell of variables.undecidedCells) {
    const literals = variables.valueLiterals(cell);
    if (literals.length === 2) continue;
    addClause(literals);
    literals.forEach((a, i) => {
      for (const b of literals.slice(0, i)) addClause([not(a), not(b)]);
    });
  }
  encodeLineClauses(variables, addClause);
}

/** Encodes the order of each line's blocks, and what their positions imply for the cells. */
export function encodeLineClauses(variables: ModelVariables, addClause: LineClauseSink): void {
  for (const { line, clue, cells, startsBy } of variables.lines) {
    /** a ∧ b → c */
    const addImplication = (
      a: Literal,
      b: Literal,
      c: Literal,
      family: LineClauseFamily,
      k: number,
      p: number,
    ): void => {
      if (a !== FALSE && b !== FALSE && c !== TRUE && a !== not(b))
        addClause([not(a), not(b), c], family, line, k, p);
    };
    for (let p = 0; p < cells.length; p++) {
      const blank = variables.cellLiteral(cells[p], BLANK);
      let previousEnded = TRUE;
      for (let k = 0; k < clue.length; k++) {
        const started = startsBy(k, p);
        const ended = startsBy(k, p - clue[k].length);
        if (started !== startsBy(k, p - 1)) {
          // A block that has started stays started, and follows the block before it.
          addImplication(startsBy(k, p - 1), TRUE, started, 'stay', k, p);
          if (k > 0) {
            const leavesRoom = startsBy(k - 1, p - clue[k - 1].length - minGapBefore(clue, k));
            addImplication(started, TRUE, leavesRoom, 'order', k, p);
          }
        }
        // Inside a block the cell has its colour, and in the gap before it the cell is blank.
        const coloured = variables.cellLiteral(cells[p], clue[k].colour);
        addImplication(started, not(ended), coloured, 'inside', k, p);
        addImplication(previousEnded, not(started), blank, 'gap', k, p);
        previousEnded = ended;
      }
      addImplication(previousEnded, TRUE, blank, 'gap', clue.length, p);
    }
  }
}
