import { BLANK } from '../../puzzle/grid.ts';
import { gapBefore } from '../../puzzle/puzzle.ts';
import { FALSE, type Literal, not, TRUE } from './literal.ts';
import type { Variables } from './tight-variables.ts';

/** An implied clause follows from the MILP's equations, but propagates where they do not. */
type Sink = (clause: readonly Literal[], isImplied?: boolean) => void;

/** The tight model of docs/models.md as clauses, on the same variables as the MILP. */
export function stateClauses(variables: Variables, add: Sink): void {
  for (const cell of variables.openCells) {
    const choices = variables.choices(cell);
    if (choices.length === 2) continue;
    add(choices);
    choices.forEach((a, i) => {
      for (const b of choices.slice(0, i)) add([not(a), not(b)]);
    });
  }
  stateLineClauses(variables, add);
}

/** The order of each line's blocks, and what it implies for the cells. */
export function stateLineClauses(variables: Variables, add: Sink): void {
  /** a ∧ b → c */
  const implies = (a: Literal, b: Literal, c: Literal, isImplied = false): void => {
    if (a !== FALSE && b !== FALSE && c !== TRUE && a !== not(b))
      add([not(a), not(b), c], isImplied);
  };
  for (const { clue, cells, S } of variables.lines) {
    for (let p = 0; p < cells.length; p++) {
      const blank = variables.x(cells[p], BLANK);
      let previousEnded = TRUE;
      for (let k = 0; k < clue.length; k++) {
        const started = S(k, p);
        const ended = S(k, p - clue[k].length);
        if (started !== S(k, p - 1)) {
          // A block that has started stays started, and follows the block before it.
          implies(S(k, p - 1), TRUE, started);
          if (k > 0) implies(started, TRUE, S(k - 1, p - clue[k - 1].length - gapBefore(clue, k)));
        }
        // Inside a block the cell has its colour, and in the gap before it the cell is blank.
        implies(started, not(ended), variables.x(cells[p], clue[k].colour), true);
        implies(previousEnded, not(started), blank, true);
        previousEnded = ended;
      }
      implies(previousEnded, TRUE, blank, true);
    }
  }
}
