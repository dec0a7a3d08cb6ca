import type { Puzzle } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { admit } from './admit.ts';
import { Board } from './board.ts';
import { flawsOf } from './clue-check.ts';
import { loadHighs, type ModelFormat, programText } from './highs.ts';
import type { Model } from './model.ts';
import type { Method } from './outcome.ts';
import { paperModel } from './paper-model.ts';
import { tightModel } from './tight-model.ts';
import { Variables } from './variables.ts';

/** The whole puzzle as a MILP, with no presolve. Every clue must fit its line. */
export function wholeModel(puzzle: Puzzle, method: Method): Model {
  return method === 'paper' ? paperModel(puzzle) : tightModel(new Variables(new Board(puzzle)));
}

/** The method's model of the whole puzzle, as a file for another solver. */
export async function modelText(
  puzzle: Puzzle,
  method: Method,
  format: ModelFormat,
): Promise<Result<string>> {
  const admitted = admit(puzzle, method === 'paper' ? method : 'milp');
  if (!admitted.ok) return admitted;
  const overlong = flawsOf(puzzle).find((flaw) => flaw.line);
  if (overlong) return fail(overlong.message);
  return ok(programText(await loadHighs(), wholeModel(puzzle, method).program, format));
}
