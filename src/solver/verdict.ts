import { decidedCount, differences } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { formatDuration, pluralise, truncate } from '../util/text.ts';
import { flawsOf } from './lines/clue-check.ts';
import type { SolveOutcome } from './outcome.ts';

/** An outcome in plain words: a headline, then a line for each further fact. */
export interface Verdict {
  readonly headline: string;
  readonly details: readonly string[];
}

export function verdictOf(puzzle: Puzzle, outcome: SolveOutcome): Verdict {
  const { status, solutions, proved, decidedBy } = outcome;
  const time = formatDuration(outcome.ms);
  const settled = `Settled by ${decidedBy === 'clue check' ? 'a ' : ''}${decidedBy} in ${time}.`;
  const start = puzzle.given
    ? [`It begins with ${pluralise(puzzle.given.length, 'given cell')}.`]
    : [];
  switch (status) {
    case 'unique':
      return {
        headline: 'Exactly one solution.',
        details: [...start, ...grading(outcome), settled],
      };
    case 'multiple': {
      const differing = pluralise(differences(solutions[0], solutions[1]).length, 'cell');
      return {
        headline: 'Several solutions.',
        details: [
          ...start,
          `Here are two, which differ in ${differing}.`,
          ...marksKept(outcome),
          settled,
        ],
      };
    }
    case 'solved':
      return {
        headline: 'Solved, but there may be other solutions.',
        details: [
          ...start,
          `Found by ${decidedBy}; stopped after ${time} without settling uniqueness.`,
        ],
      };
    case 'none':
      return {
        headline: 'No solution.',
        details: [...reasons(puzzle), ...cures(outcome), settled],
      };
    case 'timeout': {
      const cells = puzzle.rows.length * puzzle.columns.length;
      const known = proved ? decidedCount(proved) : 0;
      return {
        headline: 'Out of time.',
        details: [
          `${known} of ${cells} cells were proved when ${decidedBy} was stopped after ${time}.`,
        ],
      };
    }
  }
}

/** What a solve that is still at work has to show. */
export function progressText(soFar: SolveOutcome | undefined): string {
  if (!soFar) return 'Waiting for the solver.';
  if (soFar.status === 'none') return 'There is no solution. Looking for the typo.';
  if (!soFar.proved) return 'Found one solution, and looking for a second.';
  const { proved, decidedBy } = soFar;
  return `${decidedCount(proved)} of ${proved.cells.length} cells are proved, and ${decidedBy} is at work.`;
}

function reasons(puzzle: Puzzle): string[] {
  const flaws = flawsOf(puzzle).map((flaw) => flaw.message);
  const terms = puzzle.given ? 'the clues and the given cells' : 'all the clues';
  if (flaws.length === 0) return [`The totals agree, but no picture fits ${terms}.`];
  return flaws.length > 5
    ? [...flaws.slice(0, 3), `There are ${flaws.length - 4} more such faults.`, ...flaws.slice(-1)]
    : flaws;
}

function cures({ diagnosis }: SolveOutcome): string[] {
  if (!diagnosis) return [];
  const [first, ...others] = diagnosis.fixes.map(({ label }) => truncate(label, 150));
  if (first === undefined) return [...diagnosis.remarks];
  if (others.length === 0) return [...diagnosis.remarks, `This would make it solvable. ${first}.`];
  return [
    'Any one of these would make it solvable, likeliest first:',
    ...[first, ...others].map((label) => `• ${label}`),
  ];
}

function grading({ difficulty }: SolveOutcome): string[] {
  if (!difficulty) return [];
  const enough = difficulty === 'needs trial and error' ? 'not enough' : 'enough';
  return [`Difficulty: ${difficulty}. Line logic alone is ${enough}.`];
}

function marksKept({ keepsMarks }: SolveOutcome): string[] {
  if (!keepsMarks || keepsMarks === 'none') return [];
  return [
    `The first ${keepsMarks === 'only' ? 'is the only one that keeps' : 'keeps'} the marks in your picture.`,
  ];
}
