import { BLANK } from '../../puzzle/grid.ts';
import { minGapBefore } from '../../puzzle/puzzle.ts';
import { FALSE, type Literal, not, TRUE } from './literal.ts';
import type { ModelVariables } from './tight-variables.ts';

/**
 * Receives each clause. An implied clause is redundant given the MILP's equations, but it
 * propagates where they do not.
 */
type ClauseSink = (clause: readonly Literal[], isImplied?: boolean) => void;

/** Encodes the tight model of docs/models.md as clauses, on the same variables as the MILP. */
export function encodeClauses(variables: ModelVariables, addClause: ClauseSink): void {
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
export function encodeLineClauses(variables: ModelVariables, addClause: ClauseSink): void {
  /** a ∧ b → c */
  const addImplication = (a: Literal, b: Literal, c: Literal, isImplied = false): void => {
    if (a !== FALSE && b !== FALSE && c !== TRUE && a !== not(b))
      addClause([not(a), not(b), c], isImplied);
  };
  for (const { clue, cells, startsBy } of variables.lines) {
    for (let p = 0; p < cells.length; p++) {
      const blank = variables.cellLiteral(cells[p], BLANK);
      let previousEnded = TRUE;
      for (let k = 0; k < clue.length; k++) {
        const started = startsBy(k, p);
        const ended = startsBy(k, p - clue[k].length);
        if (started !== startsBy(k, p - 1)) {
          // A block that has started stays started, and follows the block before it.
          addImplication(startsBy(k, p - 1), TRUE, started);
          if (k > 0)
            addImplication(
              started,
              TRUE,
              startsBy(k - 1, p - clue[k - 1].length - minGapBefore(clue, k)),
            );
        }
        // Inside a block the cell has its colour, and in the gap before it the cell is blank.
        addImplication(started, not(ended), variables.cellLiteral(cells[p], clue[k].colour), true);
        addImplication(previousEnded, not(started), blank, true);
        previousEnded = ended;
      }
      addImplication(previousEnded, TRUE, blank, true);
    }
  }
}
