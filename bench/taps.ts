/**
 * Counts the taps needed to solve the catalogue's black 10×10 puzzles. The simulated player uses
 * line logic, remembers blanks without marking them, and always picks the line with the most cells
 * filled per tap. A menu costs one tap to open and one for each pick, and a multi-select costs one
 * more to submit.
 */

import { loadCatalogue, unpackPuzzle } from '../src/catalogue/catalogue.ts';
import { findPlacements, listLineCompletions } from '../src/coach/placements.ts';
import { buildVisibleGrid, createGame, type Game } from '../src/play/game.ts';
import { marksToChanges, playMove } from '../src/play/moves.ts';
import { BLANK, getLineValues, UNKNOWN } from '../src/puzzle/grid.ts';
import { clueOf, formatLineName, getLineCells, type Line, listLines } from '../src/puzzle/line.ts';
import type { Mark } from '../src/puzzle/puzzle.ts';
import { percentile } from '../src/util/numbers.ts';
import { printTable } from './report.ts';

const MAX_PLACEMENTS = 25;

function countTaps(start: Game, hasShortcuts: boolean): number {
  const { puzzle } = start;
  const known = Array<number>(puzzle.rows.length * puzzle.columns.length).fill(UNKNOWN);
  let [game, taps] = [start, 0];
  while (!game.end) {
    const grid = buildVisibleGrid(game);
    const moves = listLines(puzzle).map((line): { line: Line; marks: Mark[]; cost: number } => {
      const cells = getLineCells(puzzle, line);
      const forced =
        findPlacements(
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
        listLineCompletions(
          clueOf(puzzle, line),
          getLineValues(puzzle, grid, line),
          MAX_PLACEMENTS,
        );
      const isSelected = hasShortcuts && formatLineName(line) === formatLineName(game.line);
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
    game = playMove({ ...game, line }, '', marksToChanges(game, marks), 0).game;
    taps += cost;
  }
  return taps;
}

const games = loadCatalogue()
  .filter(({ size, isColoured }) => size === 10 && !isColoured)
  .map((entry) => createGame({ puzzle: unpackPuzzle(entry) }, 0));
const buildRow = (name: string, hasShortcuts: boolean): (string | number)[] => {
  const taps = games.map((game) => countTaps(game, hasShortcuts));
  return [name, percentile(taps, 0.5), Math.max(...taps)];
};
printTable(
  `Taps, over ${games.length} puzzles`,
  ['Controls', 'Median', 'Most'],
  [
    buildRow('Pick a line, tick its cells', false),
    buildRow('With whole-line placing and moving on', true),
  ],
);
