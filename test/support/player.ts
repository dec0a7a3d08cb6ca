import { rowsOf } from '../../src/puzzle/grid.ts';
import { solve } from '../../src/solver/solve.ts';
import { read } from './puzzles.ts';

export const idIn = (message) => /id (\w+)/.exec(message.text)[1];

/** The puzzle in a message, from its picture's alt text. */
export const puzzleIn = (message) =>
  read({ text: /Rows: .*?\. Columns: .*?\./.exec(message.files[0].description)[0] });

/** A board's cells, from its picture's alt text. */
export const marksIn = (message) => message.files[0].description.split('So far: ')[1].split(' ');

export const solutionTo = async (message) => (await solve(puzzleIn(message))).solutions[0];

const letter = (x) => String.fromCharCode(65 + x);

/** The names of the filled cells of each row, such as "B2". */
export const filledCells = (grid) =>
  rowsOf(grid).map((row, y) => row.flatMap((value, x) => (value ? `${letter(x)}${y + 1}` : [])));

export async function typesMoves(person, board, moves) {
  return person.submits(await person.presses(board, 'Type moves'), { moves });
}

/** Finishes a board in one go. */
export async function finishes(person, board) {
  await typesMoves(
    person,
    board,
    filledCells(await solutionTo(board))
      .flat()
      .join(' '),
  );
}
