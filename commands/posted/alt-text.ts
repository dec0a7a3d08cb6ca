import { givenInWords } from '../../src/coach/given-words.ts';
import { clueText, type Puzzle } from '../../src/puzzle/puzzle.ts';

/** Alt text for an unsolved puzzle. */
export function cluesInWords(puzzle: Puzzle): string {
  const formatClues = (clues: Puzzle['rows']): string =>
    clues.map((clue) => clueText(clue, puzzle.colours)).join('; ');
  const given = puzzle.given ? ` Given: ${givenInWords(puzzle, puzzle.given, Infinity)}.` : '';
  return `A nonogram. Rows: ${formatClues(puzzle.rows)}. Columns: ${formatClues(puzzle.columns)}.${given}`;
}
