import type { Puzzle } from '../puzzle/puzzle.ts';
import { ok, type Result } from '../util/result.ts';
import type { ModelName } from './milp/formulation.ts';
import { checkModel } from './milp/limits.ts';

export const METHODS = ['auto', 'milp', 'paper'] as const;

export type Method = (typeof METHODS)[number];

/** Returns the puzzle, or an error if this method cannot solve it. */
export const checkMethod = (puzzle: Puzzle, method: Method): Result<Puzzle> =>
  method === 'auto' ? ok(puzzle) : checkModel(puzzle, method);

/** The MILP model that a method solves. `auto` uses the tight model, on what presolve leaves. */
export const modelOf = (method: Method): ModelName => (method === 'paper' ? method : 'milp');
