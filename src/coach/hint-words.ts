import { BLANK } from '../puzzle/grid.ts';
import { cellsOf, lineName } from '../puzzle/line.ts';
import { isColoured, type Puzzle } from '../puzzle/puzzle.ts';
import { capitalise, pluralise } from '../util/text.ts';
import { byValue, crossingNames, type Finding, valueName } from './cell-words.ts';
import type { Hint } from './hint.ts';
import type { Chain, Step } from './step.ts';

/** How much of a hint has been told: the line, the reason, the cells. */
export type Depth = 1 | 2 | 3;

const ENDINGS = {
  finished: 'There is nothing left to do: it is solved.',
  impossible: 'These clues have no solution, so no hint can help. Solve them to look for the typo.',
  'out of time': 'This puzzle is too hard for me to find a safe hint in time.',
};

/** A sentence for each step of the hint. */
export function hintSteps(puzzle: Puzzle, hint: Hint): string[] {
  if (!('line' in hint)) return [ENDINGS[hint.kind]];
  const name = lineName(hint.line);
  if (hint.kind === 'mistake') {
    return [`There is a mistake in ${name}.`, hint.why, cellsText(puzzle, hint)];
  }
  return [
    `Look at ${name}.`,
    `${capitalise(hint.technique)}: ${hint.why.replace(/^\p{Lu}/u, (c) => c.toLowerCase())}`,
    cellsText(puzzle, hint),
  ];
}

/** "In row 3, fill columns 2–5; cross column 7." */
function cellsText(puzzle: Puzzle, { line, marks }: Step): string {
  const cells = cellsOf(puzzle, line);
  const findings = marks.map(({ cell, value }): Finding => [cells.indexOf(cell), value]);
  const orders = byValue(findings).map(([value, positions]) => {
    const where = crossingNames(line, positions);
    if (value <= BLANK) return `${value === BLANK ? 'cross' : 'clear'} ${where}`;
    return `fill ${where}${isColoured(puzzle) ? ` with ${valueName(puzzle, value)}` : ''}`;
  });
  return `In ${lineName(line)}, ${orders.join('; ')}.`;
}

/** What to draw of a hint: the chain of a trial with its reason, and the cells at the end. */
export function drawnOf(
  { marks, chain }: Step,
  depth: Depth,
): { readonly cells: readonly number[]; readonly chain?: Chain } {
  return {
    cells: depth === 3 ? marks.map(({ cell }) => cell) : [],
    chain: depth === 2 ? chain : undefined,
  };
}

/** What the button offers after each step. */
export const NEXT_STEP: Record<Depth, string> = { 1: 'Why?', 2: 'Show the cells', 3: 'Next hint' };

export const hintsText = (hints: number): string =>
  hints === 0 ? 'no hints' : pluralise(hints, 'hint');
