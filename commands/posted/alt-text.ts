import { clueText, type Puzzle } from '../../src/puzzle/puzzle.ts';

/** Alt text for an unsolved puzzle. */
export function cluesInWords({ rows, columns, colours }: Puzzle): string {
  const side = (clues: Puzzle['rows']): string =>
    clues.map((clue) => clueText(clue, colours)).join('; ');
  return `A nonogram. Rows: ${side(rows)}. Columns: ${side(columns)}.`;
}
