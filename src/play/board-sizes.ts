import { longerSideOf, type Puzzle } from '../puzzle/puzzle.ts';

/** The longest side, in cells, that each kind of board can hold. */
export const MAX_BOARD_SIDE = { buttons: 5, menus: 25, page: 50 } as const;

export const fitsOnBoard = (board: keyof typeof MAX_BOARD_SIDE, puzzle: Puzzle): boolean =>
  longerSideOf(puzzle) <= MAX_BOARD_SIDE[board];
