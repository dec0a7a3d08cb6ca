/** The wording of hints, and what is shown at each depth. */

import { BLANK } from '../puzzle/grid.ts';
import { cellsOf, lineName } from '../puzzle/line.ts';
import { isColoured, type Puzzle } from '../puzzle/puzzle.ts';
import { capitalise, pluralise } from '../util/text.ts';
import { crossingNames, valueName } from './cell-words.ts';
import type { Hint } from './hint.ts';
import { byValue, type Finding } from './line-mark.ts';
import type { Chain, Step } from './step.ts';

/** How much of a hint has been revealed: 1 is the line, 2 adds the reason, and 3 adds the cells. */
export type Depth = 1 | 2 | 3;

const NO_HINT_MESSAGES = {
  finished: 'There is nothing left to do: it is solved.',
  impossible: 'These clues have no solution, so no hint can help. Solve them to look for the typo.',
  'out of time': 'This puzzle is too hard for me to find a safe hint in time.',
};

/** Returns the text for each depth of the hint, or one message if there is no step to give. */
export function hintSteps(puzzle: Puzzle, hint: Hint): string[] {
  if (!('line' in hint)) return [NO_HINT_MESSAGES[hint.kind]];
  const name = lineName(hint.line);
  if (hint.kind === 'mistake') {
    return [`There is a mistake in ${name}.`, hint.why, describeMarks(puzzle, hint)];
  }
  return [
    `Look at ${name}.`,
    `${capitalise(hint.technique)}: ${hint.why.replace(/^\p{Lu}/u, (c) => c.toLowerCase())}`,
    describeMarks(puzzle, hint),
  ];
}

/** "In row 3, fill columns 2–5; cross column 7." */
function describeMarks(puzzle: Puzzle, { line, marks }: Step): string {
  const cells = cellsOf(puzzle, line);
  const lineMarks = marks.map(({ cell, value }): Finding => [cells.indexOf(cell), value]);
  const instructions = byValue(lineMarks).map(([value, positions]) => {
    const where = crossingNames(line, positions);
    if (value <= BLANK) return `${value === BLANK ? 'cross' : 'clear'} ${where}`;
    return `fill ${where}${isColoured(puzzle) ? ` with ${valueName(puzzle, value)}` : ''}`;
  });
  return `In ${lineName(line)}, ${instructions.join('; ')}.`;
}

/** What to highlight: a trial's chain is shown with the reason, and the cells at the last depth. */
export function drawnOf(
  { marks, chain }: Step,
  depth: Depth,
): { readonly cells: readonly number[]; readonly chain?: Chain } {
  return {
    cells: depth === 3 ? marks.map(({ cell }) => cell) : [],
    chain: depth === 2 ? chain : undefined,
  };
}

/** The label of the hint button at each depth. */
export const NEXT_STEP: Record<Depth, string> = { 1: 'Why?', 2: 'Show the cells', 3: 'Next hint' };

export const hintsText = (hints: number): string =>
  hints === 0 ? 'no hints' : pluralise(hints, 'hint');
