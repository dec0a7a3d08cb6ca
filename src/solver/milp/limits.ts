import { type Message, msg } from '../../i18n/message.ts';
import { clueOf, getLineLength, listLines } from '../../puzzle/line.ts';
import {
  type Clue,
  countFilledCells,
  isColoured,
  minLineLength,
  type Puzzle,
} from '../../puzzle/puzzle.ts';
import { sum } from '../../util/numbers.ts';
import type { ModelName } from './names.ts';

/** A larger model of the whole puzzle would take more memory than a worker should use. */
const MAX_CONSTRAINTS = 500_000;

/** Why a model cannot be built, and what to solve the puzzle with instead. */
interface ModelFault {
  readonly reason: Message;
  readonly advice: Message;
}

/** Finds a fault if this model cannot represent the puzzle, or would be too large. */
export function findModelFault(puzzle: Puzzle, name: ModelName): ModelFault | undefined {
  if (name !== 'milp' && isColoured(puzzle)) {
    return {
      // Translators: The paper is a research paper, and its model is an integer program.
      reason: msg("The paper's model is for one colour, and this puzzle has {count}.", {
        count: puzzle.colours.length,
      }),
      // Translators: “auto” and “milp” are names of methods, which stay in English.
      advice: msg('Use the method auto or milp.'),
    };
  }
  if (estimateConstraints(puzzle, name) <= MAX_CONSTRAINTS) return undefined;
  return {
    // Translators: {model} is “milp”, “paper” or “aggregated”, which are names of methods.
    reason: msg(
      "This puzzle's {model} model would pass the limit of {limit, number} constraints.",
      { model: name, limit: MAX_CONSTRAINTS },
    ),
    // Translators: “auto” is the name of a method, and stays in English.
    advice: msg('The method auto solves it without building the whole model.'),
  };
}

/** The rough size of a model, which is known without building it. */
export function estimateConstraints(puzzle: Puzzle, name: ModelName): number {
  const estimateLine = (clue: Clue, n: number): number => {
    const slack = n - minLineLength(clue);
    if (slack < 0) return 0;
    if (name === 'milp') return n * puzzle.colours.length + 2 * clue.length * slack;
    const lengths = n * (name === 'paper' ? countFilledCells([clue]) : clue.length);
    return lengths + (Math.max(0, clue.length - 1) * n * n) / 2;
  };
  return sum(
    listLines(puzzle).map((line) =>
      estimateLine(clueOf(puzzle, line), getLineLength(puzzle, line.axis)),
    ),
  );
}
