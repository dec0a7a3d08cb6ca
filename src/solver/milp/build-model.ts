import type { Puzzle } from '../../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../util/result.ts';
import { findClueErrors } from '../lines/clue-check.ts';
import { SolverGrid } from '../lines/solver-grid.ts';
import type { MilpFormulation, ModelName } from './formulation.ts';
import { formatProgram, loadHighs, type ModelFormat } from './highs.ts';
import { checkModelSupports } from './limits.ts';
import { buildPaperModel } from './paper-model.ts';
import { buildTightModel } from './tight-model.ts';
import { ModelVariables } from './tight-variables.ts';

/** Builds a MILP of the whole puzzle, with no presolve. Every clue must fit its line. */
export function buildModel(puzzle: Puzzle, name: ModelName): MilpFormulation {
  return name === 'paper'
    ? buildPaperModel(puzzle)
    : buildTightModel(new ModelVariables(new SolverGrid(puzzle)));
}

/** Returns a model of the whole puzzle as the text of a file for another solver. */
export async function exportModel(
  puzzle: Puzzle,
  name: ModelName,
  format: ModelFormat,
): Promise<Result<string>> {
  const supported = checkModelSupports(puzzle, name);
  if (!supported.ok) return supported;
  const lineError = findClueErrors(puzzle).find((error) => error.line);
  if (lineError) return fail(lineError.message);
  return ok(formatProgram(await loadHighs(), buildModel(puzzle, name).program, format));
}
