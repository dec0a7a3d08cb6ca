import type { Puzzle } from '../../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../util/result.ts';
import { SolverGrid } from '../lines/board.ts';
import { flawsOf } from '../lines/clue-check.ts';
import type { Formulation, ModelName } from './formulation.ts';
import { loadHighs, type ModelFormat, programText } from './highs.ts';
import { checkModel } from './limits.ts';
import { paperModel } from './paper-model.ts';
import { tightModel } from './tight-model.ts';
import { Variables } from './tight-variables.ts';

/** Builds a MILP of the whole puzzle, with no presolve. Every clue must fit its line. */
export function formulate(puzzle: Puzzle, name: ModelName): Formulation {
  return name === 'paper' ? paperModel(puzzle) : tightModel(new Variables(new SolverGrid(puzzle)));
}

/** Returns a model of the whole puzzle as the text of a file for another solver. */
export async function exportModel(
  puzzle: Puzzle,
  name: ModelName,
  format: ModelFormat,
): Promise<Result<string>> {
  const supported = checkModel(puzzle, name);
  if (!supported.ok) return supported;
  const lineError = flawsOf(puzzle).find((error) => error.line);
  if (lineError) return fail(lineError.message);
  return ok(programText(await loadHighs(), formulate(puzzle, name).program, format));
}
