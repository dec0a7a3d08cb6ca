import { clueOf, lengthOf, linesOf } from '../../puzzle/line.ts';
import { type Clue, isColoured, type Puzzle, spanOf, totalOf } from '../../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../util/result.ts';
import type { ModelName } from './formulation.ts';

/** A larger model of the whole puzzle would take more memory than a worker should use. */
const MAX_CONSTRAINTS = 500_000;

/** Returns the puzzle, or an error if this model cannot represent it or would be too large. */
export function checkModel(puzzle: Puzzle, name: ModelName): Result<Puzzle> {
  if (name === 'paper' && isColoured(puzzle)) {
    return fail(
      `The paper's model is for one colour, and this puzzle has ${puzzle.colours.length}. ` +
        'Use the method auto or milp.',
    );
  }

  // The approximate number of constraints that the model needs for a line of n cells.
  const estimateConstraints = (clue: Clue, n: number): number => {
    if (spanOf(clue) > n) return 0;
    return name === 'paper'
      ? n * totalOf([clue]) + (Math.max(0, clue.length - 1) * n * n) / 2
      : n * puzzle.colours.length + 2 * clue.length * (n - spanOf(clue));
  };
  const constraints = linesOf(puzzle).reduce(
    (sum, line) => sum + estimateConstraints(clueOf(puzzle, line), lengthOf(puzzle, line.axis)),
    0,
  );
  if (constraints <= MAX_CONSTRAINTS) return ok(puzzle);
  return fail(
    `This puzzle's ${name} model would pass the limit of 500,000 constraints. ` +
      'The method auto solves it without building the whole model.',
  );
}
