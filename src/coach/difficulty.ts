/** Rates how hard a puzzle is for a person, by solving it with the techniques that hints use. */

import { startOf } from '../puzzle/given.ts';
import { gridFor, UNKNOWN } from '../puzzle/grid.ts';
import { across, cellsOf, clueOf, type Line, lineNumber, linesOf } from '../puzzle/line.ts';
import type { Difficulty, Grade, Puzzle } from '../puzzle/puzzle.ts';
import { isLineSolvable } from '../solver/lines/board.ts';
import { clamp } from '../util/numbers.ts';
import { crossingsIn } from './crossing.ts';
import { ladderFor, type Rung } from './ladder.ts';
import type { Finding } from './line-mark.ts';
import { deduceLine } from './techniques.ts';

/** The lowest rating of each grade. */
const MIN_RATING = { medium: 1, hard: 6 };
/** A puzzle that needs more cells examined than this is hard because of its length alone. */
const MAX_CELLS_EXAMINED = 200_000;
/** The average number of steps per line at which the fractional part of a rating is highest. */
const MAX_STEPS_PER_LINE = 4;

export const gradeOf = (rating: number): Grade =>
  rating >= MIN_RATING.hard ? 'hard' : rating >= MIN_RATING.medium ? 'medium' : 'easy';

export function difficultyOf(puzzle: Puzzle): Difficulty {
  return isLineSolvable(puzzle)
    ? gradeOf(ratingOf(puzzle, MIN_RATING.hard))
    : 'needs trial and error';
}

/**
 * Rates a line-solvable puzzle by playing it as the hints would. The integer part of the rating is
 * the total effort of the steps needed whenever the plain techniques find nothing, counted up to
 * `maxEffort`. The fractional part grows with how often each line must be revisited.
 */
export function ratingOf(puzzle: Puzzle, maxEffort = Infinity): number {
  const playthrough = new Playthrough(puzzle);
  const techniques = ladderFor(puzzle);
  let effort = 0;
  while (effort < maxEffort && playthrough.cellsExamined <= MAX_CELLS_EXAMINED) {
    const technique = techniques.find((next) => playthrough.tryTechnique(next));
    if (!technique)
      return effort + clamp((playthrough.stepsPerLine - 1) / (MAX_STEPS_PER_LINE - 1), 0, 0.99);
    effort += technique.effort;
  }
  return Math.max(effort, MIN_RATING.hard);
}

/** A simulated player's progress through a puzzle. */
class Playthrough {
  /** The number of cells examined, counting repeats. */
  cellsExamined = 0;
  private steps = 0;
  private readonly lines: readonly Line[];
  private readonly cells: number[];
  /** For each level, the lines that have changed since they were last tried at it. */
  private readonly pendingLines = new Map<string, Set<number>>();

  constructor(private readonly puzzle: Puzzle) {
    this.lines = linesOf(puzzle);
    this.cells = [...startOf(puzzle).cells];
  }

  get stepsPerLine(): number {
    return this.steps / this.lines.length;
  }

  /** Makes one deduction with this technique. Returns false if there is none to make. */
  tryTechnique(technique: Rung): boolean {
    const { puzzle, cells } = this;
    if (!('level' in technique)) {
      if (!cells.includes(UNKNOWN)) return false;
      this.cellsExamined += 2 * cells.length;
      const crossings = crossingsIn(
        puzzle,
        gridFor(puzzle, (cell) => cells[cell]),
        technique.reach,
      );
      // Deductions that take no effort are applied all at once. The rows are enough, because the
      // columns would only repeat them.
      const taken =
        technique.effort === 0
          ? crossings.filter(({ line }) => line.axis === 'row')
          : crossings.slice(0, 1);
      for (const { line, findings: deduced } of taken) this.applyMarks(line, deduced);
      return taken.length > 0;
    }

    const pendingLines = this.pendingLines.get(technique.level) ?? new Set(this.lines.keys());
    this.pendingLines.set(technique.level, pendingLines);
    for (const lineIndex of pendingLines) {
      pendingLines.delete(lineIndex);
      const line = this.lines[lineIndex];
      const marks = cellsOf(puzzle, line).map((cell) => cells[cell]);
      this.cellsExamined += marks.length;
      const deduction = deduceLine(clueOf(puzzle, line), marks, technique.level, () => '');
      if (!deduction) continue;
      this.applyMarks(line, deduction.findings);
      return true;
    }
    return false;
  }

  private applyMarks(line: Line, deduced: readonly Finding[]): void {
    const lineCells = cellsOf(this.puzzle, line);
    this.steps++;
    this.markPending(line);
    for (const [index, value] of deduced) {
      this.cells[lineCells[index]] = value;
      this.markPending({ axis: across(line.axis), index });
    }
  }

  private markPending(line: Line): void {
    for (const pendingLines of this.pendingLines.values())
      pendingLines.add(lineNumber(this.puzzle, line));
  }
}
