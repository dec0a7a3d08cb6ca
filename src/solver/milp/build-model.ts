import type { Puzzle } from '../../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../util/result.ts';
import { findClueErrors } from '../lines/clue-check.ts';
import { SolverGrid } from '../lines/solver-grid.ts';
import { BinaryProgram } from './binary-program.ts';
import type { MilpFormulation } from './formulation.ts';
import { findModelFault } from './limits.ts';
import type { ModelName } from './names.ts';
import { buildPaperModel } from './paper-model.ts';
import { buildTightModel } from './tight-model.ts';
import { ModelVariables } from './tight-variables.ts';

/** Builds a MILP of the whole puzzle, with no presolve. Every clue must fit its line. */
export function buildModel(
  puzzle: Puzzle,
  name: ModelName,
  program?: BinaryProgram,
): MilpFormulation {
  return name === 'milp'
    ? buildTightModel(new ModelVariables(new SolverGrid(puzzle)), program)
    : buildPaperModel(puzzle, name, program);
}

/** Builds a model of any puzzle for someone to read, or says why there can be none. */
export function buildLabelledModel(puzzle: Puzzle, name: ModelName): Result<MilpFormulation> {
  const fault = findModelFault(puzzle, name);
  if (fault) return fail(fault.reason);
  const lineError = findClueErrors(puzzle).find((error) => error.line);
  if (lineError) return fail(lineError.message);
  return ok(buildModel(puzzle, name, new BinaryProgram({ keepsLabels: true })));
}
