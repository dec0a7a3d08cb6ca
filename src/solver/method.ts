import type { Puzzle } from '../puzzle/puzzle.ts';
import { ok, type Result } from '../util/result.ts';
import type { ModelName } from './milp/formulation.ts';
import { checkModel } from './milp/limits.ts';

export const METHODS = ['auto', 'milp', 'paper'] as const;

export type Method = (typeof METHODS)[number];

/** The puzzle, unless this method cannot take it on. */
export const checkMethod = (puzzle: Puzzle, method: Method): Result<Puzzle> =>
  method === 'auto' ? ok(puzzle) : checkModel(puzzle, method);

/** The model that a method solves, or for `auto`, the one whose remainder it solves. */
export const modelOf = (method: Method): ModelName => (method === 'paper' ? method : 'milp');
