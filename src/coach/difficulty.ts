import { startOf } from '../puzzle/given.ts';
import { gridFor, UNKNOWN } from '../puzzle/grid.ts';
import { across, cellsOf, clueOf, type Line, lineNumber, linesOf } from '../puzzle/line.ts';
import type { Difficulty, Grade, Puzzle } from '../puzzle/puzzle.ts';
import { isLineSolvable } from '../solver/lines/board.ts';
import { clamp } from '../util/numbers.ts';
import type { Finding } from './cell-words.ts';
import { crossingsIn } from './crossing.ts';
import { ladderFor, type Rung } from './ladder.ts';
import { deduceLine } from './techniques.ts';

/** The rating from which a puzzle has each grade. */
const FROM = { medium: 1, hard: 6 };
/** A puzzle that takes more looking than this, in cells, is hard by its length alone. */
const MOST_LOOKING = 200_000;
/** The steps for each line that take a puzzle to the top of its effort's range. */
const MOST_VISITS = 4;

export const gradeOf = (rating: number): Grade =>
  rating >= FROM.hard ? 'hard' : rating >= FROM.medium ? 'medium' : 'easy';

export function difficultyOf(puzzle: Puzzle): Difficulty {
  return isLineSolvable(puzzle) ? gradeOf(ratingOf(puzzle, FROM.hard)) : 'needs trial and error';
}

/**
 * Plays a puzzle that needs no guessing, as the hints would. The whole part of the rating is the
 * effort spent whenever the plain techniques run dry, counted up to `enough`. Its fraction grows
 * with how often each line must be come back to.
 */
export function ratingOf(puzzle: Puzzle, enough = Infinity): number {
  const game = new Playthrough(puzzle);
  const ladder = ladderFor(puzzle);
  let effort = 0;
  while (effort < enough && game.looking <= MOST_LOOKING) {
    const rung = ladder.find((next) => game.step(next));
    if (!rung) return effort + clamp((game.visits - 1) / (MOST_VISITS - 1), 0, 0.99);
    effort += rung.effort;
  }
  return Math.max(effort, FROM.hard);
}

class Playthrough {
  /** The cells that have been looked at, each time counted. */
  looking = 0;
  private steps = 0;
  private readonly lines: readonly Line[];
  private readonly cells: number[];
  /** For each level, the lines that have changed since they were last tried at it. */
  private readonly untried = new Map<string, Set<number>>();

  constructor(private readonly puzzle: Puzzle) {
    this.lines = linesOf(puzzle);
    this.cells = [...startOf(puzzle).cells];
  }

  get visits(): number {
    return this.steps / this.lines.length;
  }

  /** Takes a step of this kind, if there is one. */
  step(rung: Rung): boolean {
    const { puzzle, cells } = this;
    if ('reach' in rung) {
      if (!cells.includes(UNKNOWN)) return false;
      this.looking += 2 * cells.length;
      const crossings = crossingsIn(
        puzzle,
        gridFor(puzzle, (cell) => cells[cell]),
        rung.reach,
      );
      // What costs nothing is taken all at once. The columns would only repeat the rows.
      const taken =
        rung.effort === 0
          ? crossings.filter(({ line }) => line.axis === 'row')
          : crossings.slice(0, 1);
      for (const { line, findings } of taken) this.settle(line, findings);
      return taken.length > 0;
    }

    const untried = this.untried.get(rung.level) ?? new Set(this.lines.keys());
    this.untried.set(rung.level, untried);
    for (const number of untried) {
      untried.delete(number);
      const line = this.lines[number];
      const marks = cellsOf(puzzle, line).map((cell) => cells[cell]);
      this.looking += marks.length;
      const deduction = deduceLine(clueOf(puzzle, line), marks, rung.level, () => '');
      if (!deduction) continue;
      this.settle(line, deduction.findings);
      return true;
    }
    return false;
  }

  private settle(line: Line, findings: readonly Finding[]): void {
    const places = cellsOf(this.puzzle, line);
    this.steps++;
    this.touch(line);
    for (const [index, value] of findings) {
      this.cells[places[index]] = value;
      this.touch({ axis: across(line.axis), index });
    }
  }

  private touch(line: Line): void {
    for (const untried of this.untried.values()) untried.add(lineNumber(this.puzzle, line));
  }
}
