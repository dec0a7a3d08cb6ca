/** Describes the outcome and the progress of a solve. */

import { joinSentences, listOf, type Message, msg, verbatim } from '../i18n/message.ts';
import { countDecidedCells } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { findClueErrors } from './lines/clue-check.ts';
import { listSizeFigures } from './milp/comparison-text.ts';
import type { SolveOutcome, SolverStage, SolveStatus } from './outcome.ts';

/** An outcome in plain words: a headline, then what every front end says to explain it. */
export interface OutcomeSummary {
  readonly headline: Message;
  readonly details: readonly Message[];
}

const HEADLINES: Record<SolveStatus, Message> = {
  unique: msg('Exactly one solution.'),
  multiple: msg('Several solutions.'),
  solved: msg('Solved, but there may be other solutions.'),
  none: msg('No solution.'),
  timeout: msg('Out of time.'),
};

const STAGE_NAMES: Record<SolverStage, Message> = {
  // Translators: A stage of the solver, which adds up the clues.
  'clue check': msg('clue check'),
  // Translators: A stage of the solver, which looks at one row or column at a time.
  'line logic': msg('line logic'),
  // Translators: A stage of the solver, which tries a cell both ways.
  probing: msg('probing'),
  HiGHS: verbatim('HiGHS'),
  // Translators: A stage of the solver, which is the search of a SAT solver.
  'clause learning': msg('clause learning'),
};

export const summariseOutcome = (puzzle: Puzzle, outcome: SolveOutcome): OutcomeSummary => ({
  headline: HEADLINES[outcome.status],
  details:
    outcome.status === 'none' ? explainNoSolution(puzzle, outcome) : describeKeptMarks(outcome),
});

/** "176 variables and 642 constraints", if it was HiGHS that reached the outcome. */
export const describeDecidingModel = ({ decidedBy, model }: SolveOutcome): Message | undefined =>
  decidedBy === 'HiGHS' && model ? listOf(listSizeFigures(model)) : undefined;

/** Describes a solve that is still running, from its latest partial outcome. */
export function describeSolveProgress(partial: SolveOutcome | undefined): Message {
  if (!partial) return msg('Waiting for the solver.');
  if (partial.status === 'none') return msg('There is no solution. Looking for the typo.');
  if (!partial.proved) return msg('Found one solution, and looking for a second.');
  const { proved, decidedBy } = partial;
  // Translators: {stage} is a stage of the solver, such as “line logic” or “probing”.
  return msg('{count} of {total} cells are proved, and {stage} is at work.', {
    count: countDecidedCells(proved),
    total: proved.cells.length,
    stage: STAGE_NAMES[decidedBy],
  });
}

/** What does not fit, and the changes that would give a solution. */
export const explainNoSolution = (puzzle: Puzzle, outcome: SolveOutcome): Message[] => [
  ...describeClueErrors(puzzle),
  ...describeFixes(outcome),
];

function describeClueErrors(puzzle: Puzzle): Message[] {
  const errors = findClueErrors(puzzle).map((error) => error.message);
  if (errors.length === 0) {
    return [
      puzzle.given
        ? msg('The totals agree, but no picture fits the clues and the given cells.')
        : // Translators: The totals are the numbers of cells that the rows fill and that the columns
          // fill.
          msg('The totals agree, but no picture fits all the clues.'),
    ];
  }
  if (errors.length <= 5) return errors;
  const rest = msg(
    '{count, plural, one {There is {count} more such fault.} other {There are {count} more such faults.}}',
    { count: errors.length - 4 },
  );
  return [...errors.slice(0, 3), rest, ...errors.slice(-1)];
}

function describeFixes({ diagnosis }: SolveOutcome): Message[] {
  if (!diagnosis) return [];
  const { fixes, remarks } = diagnosis;
  if (fixes.length === 0) return [...remarks];
  if (fixes.length === 1) {
    // Translators: {fix} is an instruction with no full stop, such as “Swap rows 2 and 3” or “Row
    // 5: 2 1 → 2 2”.
    return [...remarks, msg('This would make it solvable. {fix}.', { fix: fixes[0].label })];
  }
  return [
    msg('Any one of these would make it solvable, likeliest first:'),
    ...fixes.map(({ label }) => joinSentences(['•', label])),
  ];
}

export function describeKeptMarks({ keepsMarks }: SolveOutcome): Message[] {
  if (!keepsMarks || keepsMarks === 'none') return [];
  return [
    keepsMarks === 'only'
      ? // Translators: It is the first of two solutions that are shown.
        msg('The first is the only one that keeps the marks in your picture.')
      : // Translators: It is the first of two solutions that are shown.
        msg('The first keeps the marks in your picture.'),
  ];
}
