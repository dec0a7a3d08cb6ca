import { gridFor } from '../puzzle/grid.ts';
import { across, cellsOf, clueOf, type Line, lineNumber, linesOf } from '../puzzle/line.ts';
import type { Difficulty, Puzzle } from '../puzzle/puzzle.ts';
import { isLineSolvable } from '../solver/lines/board.ts';
import { deduceLine, LEVELS } from './techniques.ts';

/** What a step costs when nothing simpler is to be found anywhere, by its place in `LEVELS`. */
const EFFORT = [0, 1, 4];
/** The effort from which a puzzle has each grade. */
const FROM = { medium: 1, hard: 6 };
/** A puzzle that takes more looking than this, in cells, is hard by its length alone. */
const MOST_LOOKING = 200_000;

/** Plays the puzzle as the hints would, and grades it by how often the plain techniques run dry. */
export function difficultyOf(puzzle: Puzzle): Difficulty {
  if (!isLineSolvable(puzzle)) return 'needs trial and error';
  const effort = effortOf(puzzle);
  return effort >= FROM.hard ? 'hard' : effort >= FROM.medium ? 'medium' : 'easy';
}

function effortOf(puzzle: Puzzle): number {
  const lines = linesOf(puzzle);
  const cells = [...gridFor(puzzle).cells];
  /** Per level, the lines that have changed since they were last tried at that level. */
  const untried = LEVELS.map(() => new Set(lines.keys()));
  const touch = (line: Line): void => {
    for (const set of untried) set.add(lineNumber(puzzle, line));
  };

  let effort = 0;
  for (let looking = 0; effort < FROM.hard; ) {
    const level = untried.findIndex((set) => set.size > 0);
    // Lines can run dry with cells left only in colour, where a row and a column must be compared.
    if (level < 0) return cells.some((value) => value < 0) ? Math.max(effort, FROM.medium) : effort;
    const [number] = untried[level];
    untried[level].delete(number);
    const line = lines[number];
    const places = cellsOf(puzzle, line);
    looking += places.length;
    if (looking > MOST_LOOKING) return FROM.hard;

    const deduction = deduceLine(
      clueOf(puzzle, line),
      places.map((cell) => cells[cell]),
      LEVELS[level],
      () => '',
    );
    if (!deduction) continue;
    effort += EFFORT[level];
    touch(line);
    for (const [index, value] of deduction.findings) {
      cells[places[index]] = value;
      touch({ axis: across(line.axis), index });
    }
  }
  return effort;
}
