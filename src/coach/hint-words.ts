import { colourName } from '../formats/palette.ts';
import { BLANK, UNKNOWN } from '../puzzle/grid.ts';
import { across, cellsOf, lineLabel, lineName } from '../puzzle/line.ts';
import { isColoured, type Puzzle } from '../puzzle/puzzle.ts';
import { capital, count, list } from '../puzzle/words.ts';
import type { Hint, Step } from './hint.ts';

/** How much of a hint has been told: the line, the reason, the cells. */
export type Depth = 1 | 2 | 3;

const ENDINGS = {
  finished: 'There is nothing left to do: it is solved.',
  impossible: 'These clues have no solution, so no hint can help. Solve them to look for the typo.',
  'out of time': 'This puzzle is too hard for me to find a safe hint in time.',
};

/** A sentence for each step of the hint. `lettered` names the columns as a game's board does. */
export function hintSteps(puzzle: Puzzle, hint: Hint, lettered = false): string[] {
  if (!('line' in hint)) return [ENDINGS[hint.kind]];
  const name = lineName(hint.line, lettered);
  if (hint.kind === 'mistake') {
    return [`There is a mistake in ${name}.`, hint.why, cellsText(puzzle, hint, lettered)];
  }
  return [
    `Look at ${name}.`,
    `${capital(hint.technique)}: ${hint.why.replace(/^\p{Lu}/u, (c) => c.toLowerCase())}`,
    cellsText(puzzle, hint, lettered),
  ];
}

/** "In row 3, fill columns 2–5 and cross column 7." */
function cellsText(puzzle: Puzzle, { line, marks }: Step, lettered: boolean): string {
  const cells = cellsOf(puzzle, line);
  const axis = across(line.axis);
  const label = (index: number): string => lineLabel({ axis, index }, lettered);
  const orders = [...new Set(marks.map(({ value }) => value))].map((value) => {
    const positions = marks
      .filter((mark) => mark.value === value)
      .map(({ cell }) => cells.indexOf(cell))
      .sort((a, b) => a - b);
    const firsts = positions.filter((p) => !positions.includes(p - 1));
    const lasts = positions.filter((p) => !positions.includes(p + 1));
    const spans = firsts.map((first, i) =>
      first === lasts[i] ? label(first) : `${label(first)}–${label(lasts[i])}`,
    );
    const where = `${axis}${positions.length > 1 ? 's' : ''} ${list(spans)}`;
    if (value === UNKNOWN || value === BLANK) {
      return `${value === BLANK ? 'cross' : 'clear'} ${where}`;
    }
    return `fill ${where}${isColoured(puzzle) ? ` with ${colourName(puzzle.colours[value - 1])}` : ''}`;
  });
  return `In ${lineName(line, lettered)}, ${orders.join('; ')}.`;
}

/** The cells to point at. A trial cannot be explained without pointing at its own. */
export function cellsShown({ technique, marks }: Step, depth: Depth): number[] {
  const isShown = depth === 3 || (depth === 2 && technique === 'trial');
  return isShown ? marks.map(({ cell }) => cell) : [];
}

/** What the button offers after each step. */
export const NEXT_STEP: Record<Depth, string> = { 1: 'Why?', 2: 'Show the cells', 3: 'Next hint' };

export const hintsText = (hints: number): string =>
  hints === 0 ? 'no hints' : count(hints, 'hint');
