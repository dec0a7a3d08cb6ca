import { describeGivenCells } from '../../src/coach/given-text.ts';
import { formatClue, type Puzzle } from '../../src/puzzle/puzzle.ts';

/** Alt text for an unsolved puzzle. */
export function formatPuzzleAltText(puzzle: Puzzle): string {
  const formatClues = (clues: Puzzle['rows']): string =>
    clues.map((clue) => formatClue(clue, puzzle.colours)).join('; ');
  const given = puzzle.given
    ? ` Given: ${describeGivenCells(puzzle, puzzle.given, Infinity)}.`
    : '';
  return `A nonogram. Rows: ${formatClues(puzzle.rows)}. Columns: ${formatClues(puzzle.columns)}.${given}`;
}
