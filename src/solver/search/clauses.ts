import { BLANK } from '../../puzzle/grid.ts';
import { gapBefore } from '../../puzzle/puzzle.ts';
import { FALSE, type Literal, not, TRUE } from '../milp/literal.ts';
import type { Variables } from '../milp/tight-variables.ts';

/** The tight model of docs/models.md as clauses, on the same variables as the MILP. */
export function stateClauses(
  variables: Variables,
  add: (clause: readonly Literal[]) => void,
): void {
  for (const cell of variables.openCells) {
    const choices = variables.choices(cell);
    if (choices.length === 2) continue;
    add(choices);
    choices.forEach((a, i) => {
      for (const b of choices.slice(0, i)) add([not(a), not(b)]);
    });
  }

  /** a ∧ b → c */
  const implies = (a: Literal, b: Literal, c: Literal): void => {
    if (a !== FALSE && b !== FALSE && c !== TRUE && a !== not(b)) add([not(a), not(b), c]);
  };
  for (const { clue, cells, S } of variables.lines) {
    for (let p = 0; p < cells.length; p++) {
      const blank = variables.x(cells[p], BLANK);
      let previousEnded = TRUE;
      for (let k = 0; k < clue.length; k++) {
        const started = S(k, p);
        const ended = S(k, p - clue[k].length);
        if (started !== S(k, p - 1)) {
          implies(S(k, p - 1), TRUE, started);
          if (k > 0) implies(started, TRUE, S(k - 1, p - clue[k - 1].length - gapBefore(clue, k)));
        }
        implies(started, not(ended), variables.x(cells[p], clue[k].colour));
        implies(previousEnded, not(started), blank);
        previousEnded = ended;
      }
      implies(previousEnded, TRUE, blank);
    }
  }
}
