import { longerSideOf, type Puzzle } from '../puzzle/puzzle.ts';

/** The longest side, in cells, that each kind of board can hold. */
export const MOST_SIDE = { buttons: 5, menus: 25, page: 50 } as const;

export const fitsOn = (board: keyof typeof MOST_SIDE, puzzle: Puzzle): boolean =>
  longerSideOf(puzzle) <= MOST_SIDE[board];
