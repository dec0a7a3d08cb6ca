import type { Puzzle } from '../puzzle/puzzle.ts';
import { ok, type Result } from '../util/result.ts';
import type { ModelName } from './milp/formulation.ts';
import { checkModelSupports } from './milp/limits.ts';

export const METHODS = ['auto', 'milp', 'paper'] as const;

export type Method = (typeof METHODS)[number];

/** Returns the puzzle, or an error if this method cannot solve it. */
export const checkMethodSupports = (puzzle: Puzzle, method: Method): Result<Puzzle> =>
  method === 'auto' ? ok(puzzle) : checkModelSupports(puzzle, method);

/** The MILP model that a method solves. `auto` uses the tight model, on what presolve leaves. */
export const toModelName = (method: Method): ModelName => (method === 'paper' ? method : 'milp');
