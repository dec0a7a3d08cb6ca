/**
 * Counts the taps needed to solve the catalogue's black 10×10 puzzles. The simulated player uses
 * line logic, remembers blanks without marking them, and always picks the line with the most cells
 * filled per tap. A menu costs one tap to open and one for each pick, and a multi-select costs one
 * more to submit.
 */

import { catalogue, puzzleFor } from '../src/catalogue/catalogue.ts';
import { completionsOf, placementsOf } from '../src/coach/placements.ts';
import { boardOf, type Game, newGame } from '../src/play/game.ts';
import { changesFor, play } from '../src/play/moves.ts';
import { BLANK, UNKNOWN, valuesOf } from '../src/puzzle/grid.ts';
import { cellsOf, clueOf, type Line, lineName, linesOf } from '../src/puzzle/line.ts';
import type { Mark } from '../src/puzzle/puzzle.ts';
import { percentile } from '../src/util/numbers.ts';
import { table } from './report.ts';

const MAX_PLACEMENTS = 25;

function countTaps(start: Game, hasShortcuts: boolean): number {
  const { puzzle } = start;
  const known = Array<number>(puzzle.rows.length * puzzle.columns.length).fill(UNKNOWN);
  let [game, taps] = [start, 0];
  while (!game.end) {
    const grid = boardOf(game);
    const moves = linesOf(puzzle).map((line): { line: Line; marks: Mark[]; cost: number } => {
      const cells = cellsOf(puzzle, line);
      const forced =
        placementsOf(
          clueOf(puzzle, line),
          cells.map((cell) => known[cell]),
        )?.forced ?? [];
      for (const [p, value] of forced.entries()) if (value === BLANK) known[cells[p]] = BLANK;
      const marks = cells
        .filter((cell, p) => forced[p] > BLANK && grid.cells[cell] === UNKNOWN)
        .map((cell) => ({ cell, value: 1 }));
      const canPlaceWholeLine =
        hasShortcuts &&
        !forced.includes(UNKNOWN) &&
        completionsOf(clueOf(puzzle, line), valuesOf(puzzle, grid, line), MAX_PLACEMENTS);
      const isSelected = hasShortcuts && lineName(line) === lineName(game.line);
      return {
        line,
        marks,
        cost: (isSelected ? 0 : 2) + (canPlaceWholeLine ? 2 : 2 + marks.length),
      };
    });
    const [{ line, marks, cost }] = moves.sort(
      (a, b) => b.marks.length / b.cost - a.marks.length / a.cost,
    );
    if (marks.length === 0) continue;
    for (const { cell, value } of marks) known[cell] = value;
    game = play({ ...game, line }, '', changesFor(game, marks), 0).game;
    taps += cost;
  }
  return taps;
}

const games = catalogue()
  .filter(({ size, isColoured }) => size === 10 && !isColoured)
  .map((entry) => newGame({ puzzle: puzzleFor(entry) }, 0));
const buildRow = (name: string, hasShortcuts: boolean): (string | number)[] => {
  const taps = games.map((game) => countTaps(game, hasShortcuts));
  return [name, percentile(taps, 0.5), Math.max(...taps)];
};
table(
  `Taps, over ${games.length} puzzles`,
  ['Controls', 'Median', 'Most'],
  [
    buildRow('Pick a line, tick its cells', false),
    buildRow('With whole-line placing and moving on', true),
  ],
);
