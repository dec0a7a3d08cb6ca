/** What a solve found, in a player's words. The solver's own terms are kept for the small print. */

import type { Message } from '../../src/i18n/message.ts';
import { msg, verbatim } from '../../src/i18n/message.ts';
import { countDecidedCells, findDifferingCells } from '../../src/puzzle/grid.ts';
import { nameDifficulty } from '../../src/puzzle/names.ts';
import { heightOf, type Puzzle, widthOf } from '../../src/puzzle/puzzle.ts';
import type { SolveOutcome, SolverStage } from '../../src/solver/outcome.ts';
import { describeKeptMarks, explainNoSolution } from '../../src/solver/outcome-text.ts';
import { formatDuration } from '../../src/util/text.ts';

export const DAILY_NOTE = msg(
  'This is a daily puzzle, so only you can see this. Unless you had already solved it, your day is unranked.',
);

/** The lines that follow the headline. */
export function explainVerdict(puzzle: Puzzle, outcome: SolveOutcome): Message[] {
  const { status, solutions, proved, difficulty, diagnosis } = outcome;
  switch (status) {
    case 'unique':
      if (!difficulty) return [];
      return difficulty === 'needs trial and error'
        ? [msg('Solving it by hand needs trial and error.')]
        : [
            msg('Difficulty: {difficulty}, with no guessing.', {
              difficulty: nameDifficulty(difficulty),
            }),
          ];
    case 'multiple':
      return [
        // Translators: It follows “Several solutions.”, above a picture of two of them.
        msg(
          'Here are two. They differ in {count, plural, one {{count} cell} other {{count} cells}}, marked with rings.',
          { count: findDifferingCells(solutions[0], solutions[1]).length },
        ),
        ...describeKeptMarks(outcome),
      ];
    case 'solved':
      // Translators: “A second one” is a second solution.
      return [msg('I ran out of time while looking for a second one.')];
    case 'none':
      return [
        ...explainNoSolution(puzzle, outcome),
        ...(diagnosis?.suspects.length
          ? [msg('The picture marks the clues that may be wrong.')]
          : []),
      ];
    case 'timeout':
      return [
        msg(
          'I worked out {count} of {total, plural, one {{total} cell} other {{total} cells}}. The rest are grey.',
          {
            count: proved ? countDecidedCells(proved) : 0,
            total: widthOf(puzzle) * heightOf(puzzle),
          },
        ),
      ];
  }
}

const METHOD_NAMES: Record<SolverStage, Message> = {
  // Translators: A way of solving, like “line logic”. It is the {method} in “Checked by {method}”.
  'clue check': msg('adding up the clues'),
  'line logic': msg('line logic'),
  probing: msg('probing'),
  HiGHS: verbatim('HiGHS'),
  'clause learning': msg('clause learning'),
};

/** "Solved by line logic in 4 ms". */
export function describeMethod({ status, decidedBy, ms }: SolveOutcome): Message {
  const time = formatDuration(ms);
  const method = METHOD_NAMES[decidedBy];
  if (status === 'timeout') {
    // Translators: Small print. {time} is like “1.2 s”, and {method} is like “line logic”.
    return msg('Stopped after {time}, during {method}', { time, method });
  }
  if (status === 'solved') {
    // Translators: Small print. {time} is like “1.2 s”, and {method} is like “line logic”.
    return msg('Solved by {method}, and stopped after {time}', { method, time });
  }
  if (status === 'none') {
    // Translators: Small print. {time} is like “4 ms”, and {method} is like “line logic”.
    return msg('Checked by {method} in {time}', { method, time });
  }
  // Translators: Small print. {time} is like “4 ms”, and {method} is like “line logic”.
  return msg('Solved by {method} in {time}', { method, time });
}
