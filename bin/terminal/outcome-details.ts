import { t } from '../../src/i18n/translate.ts';
import { countDecidedCells, findDifferingCells } from '../../src/puzzle/grid.ts';
import { heightOf, type Puzzle, widthOf } from '../../src/puzzle/puzzle.ts';
import type { SolveOutcome } from '../../src/solver/outcome.ts';
import { describeDecidingModel, summariseOutcome } from '../../src/solver/outcome-text.ts';
import { formatDuration, pluralise } from '../../src/util/text.ts';
import { toEnglish } from './output.ts';

/** The lines that follow a solve's headline in the terminal, which uses the solver's own terms. */
export function listOutcomeDetails(puzzle: Puzzle, outcome: SolveOutcome): string[] {
  const { status, solutions, proved, decidedBy } = outcome;
  const explanation = toEnglish(summariseOutcome(puzzle, outcome).details);
  const time = t(formatDuration(outcome.ms));
  const size = describeDecidingModel(outcome);
  const onModel = size ? ` The model has ${t(size)}.` : '';
  const settled = `Settled by ${decidedBy === 'clue check' ? 'a ' : ''}${decidedBy} in ${time}.${onModel}`;
  const given = puzzle.given
    ? [`It begins with ${pluralise(puzzle.given.length, 'given cell')}.`]
    : [];
  switch (status) {
    case 'unique':
      return [...given, ...describeDifficulty(outcome), settled];
    case 'multiple': {
      const differing = pluralise(findDifferingCells(solutions[0], solutions[1]).length, 'cell');
      return [...given, `Here are two, which differ in ${differing}.`, ...explanation, settled];
    }
    case 'solved':
      return [
        ...given,
        `Found by ${decidedBy}; stopped after ${time} without settling uniqueness.`,
      ];
    case 'none':
      return [...explanation, settled];
    case 'timeout': {
      const cells = widthOf(puzzle) * heightOf(puzzle);
      const provedCount = proved ? countDecidedCells(proved) : 0;
      return [
        `${provedCount} of ${cells} cells were proved when ${decidedBy} was stopped after ${time}.`,
      ];
    }
  }
}

function describeDifficulty({ difficulty }: SolveOutcome): string[] {
  if (!difficulty) return [];
  const enough = difficulty === 'needs trial and error' ? 'not enough' : 'enough';
  return [`Difficulty: ${difficulty}. Line logic alone is ${enough}.`];
}
