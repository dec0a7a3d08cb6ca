import type { Grid } from '../../puzzle/grid.ts';
import { clueOf, type Line, lengthOf, lineName, linesOf } from '../../puzzle/line.ts';
import { type Clue, clueText, type Puzzle, spanOf, totalOf } from '../../puzzle/puzzle.ts';
import { capitalise } from '../../util/text.ts';
import type { SolverGrid } from '../lines/board.ts';
import { relaxedBoard, trial } from '../search/trial.ts';
import { type Fix, replacing } from './fix.ts';
import { irregularity } from './irregularity.ts';
import { type Guess, guessesFor } from './slips.ts';

export const MOST_FIXES = 8;

/** Characters: about what fits a menu's option on a phone. */
const MOST_SPELLED = 60;

/** Every open guess gets a little search before any gets much. In conflicts: */
const EFFORTS = [400, 10_000];

interface Candidate extends Guess {
  /** The line's place in `linesOf`. */
  readonly line: number;
}

interface Working extends Candidate {
  readonly unique: boolean;
  /** From the rarity of the slip and the look of the picture. The lower, the likelier. */
  readonly doubt: number;
}

export function lineFix(puzzle: Puzzle, line: Line, clue: Clue, unique: boolean): Fix {
  const [from, to] = [clueOf(puzzle, line), clue].map((c) => clueText(c, puzzle.colours));
  return {
    label: `${capitalise(lineName(line))}: ${changeText(from, to)}`,
    splices: [replacing(line, clue)],
    unique,
    repair: { line: lineName(line), from, to },
  };
}

/**
 * Corrections of one slip in one line that make the puzzle solvable: unique ones first, then by
 * likelihood.
 */
export function oneLineFixes(puzzle: Puzzle, deadline: number): Fix[] {
  const lines = linesOf(puzzle);
  const found: Working[] = [];
  const accept = (candidate: Candidate, grid: Grid, unique: boolean): void => {
    found.push({ ...candidate, unique, doubt: candidate.rarity + irregularity(grid) });
  };
  let open: Candidate[] = [];

  // Line logic disposes of most lines, and of most guesses for the rest.
  const board = relaxedBoard(puzzle, lines.keys());
  forEachCulprit(board, [...lines.keys()], deadline, (line) => {
    const { mark } = board;
    for (const guess of guessesOf(puzzle, lines[line])) {
      if (performance.now() > deadline) break;
      board.setClue(line, guess.clue);
      if (board.propagate()) {
        if (board.open === 0) accept({ ...guess, line }, board.toGrid(), true);
        else open.push({ ...guess, line });
      }
      board.undo(mark);
    }
    board.setClue(line, undefined);
  });

  open.sort((a, b) => a.rarity - b.rarity);
  for (const conflicts of EFFORTS) {
    // One search with a line relaxed can refute all of its guesses at once.
    const hopeless = new Map<number, boolean>();
    const isHopeless = (line: number): boolean => {
      if (!hopeless.has(line)) {
        const isWorthIt = open.filter((other) => other.line === line).length > 2;
        hopeless.set(
          line,
          isWorthIt && trial(relaxedBoard(puzzle, [line]), { deadline, conflicts }) === 'none',
        );
      }
      return hopeless.get(line) === true;
    };
    open = open.filter((candidate) => {
      if (performance.now() > deadline || isHopeless(candidate.line)) return false;
      const changed = relaxedBoard(puzzle, []);
      changed.setClue(candidate.line, candidate.clue);
      const result = trial(changed, { deadline, conflicts });
      if (typeof result !== 'string') accept(candidate, result.grid, result.unique);
      return result === 'stopped';
    });
  }

  return found
    .sort((a, b) => Number(b.unique) - Number(a.unique) || a.doubt - b.doubt)
    .slice(0, MOST_FIXES)
    .map(({ line, clue, unique }) => lineFix(puzzle, lines[line], clue, unique));
}

function guessesOf(puzzle: Puzzle, line: Line): Guess[] {
  const sign = line.axis === 'row' ? 1 : -1;
  const shortfall = puzzle.colours.map(
    (_, i) => sign * (totalOf(puzzle.columns, i + 1) - totalOf(puzzle.rows, i + 1)),
  );
  return guessesFor(clueOf(puzzle, line), shortfall).filter(
    ({ clue }) => spanOf(clue) <= lengthOf(puzzle, line.axis),
  );
}

/**
 * Visits each of these relaxed lines whose absence alone leaves line logic without a contradiction,
 * with the board deduced from all the others. Halving lets the lines share most of that work.
 */
function forEachCulprit(
  board: SolverGrid,
  lines: number[],
  deadline: number,
  visit: (line: number) => void,
): void {
  if (!board.propagate() || performance.now() > deadline) return;
  if (lines.length === 1) {
    visit(lines[0]);
    return;
  }
  const { mark, puzzle } = board;
  const halves = [lines.slice(0, lines.length >> 1), lines.slice(lines.length >> 1)];
  const clues = [...puzzle.rows, ...puzzle.columns];
  halves.forEach((suspected, i) => {
    const trusted = halves[1 - i];
    for (const line of trusted) board.setClue(line, clues[line]);
    forEachCulprit(board, suspected, deadline, visit);
    board.undo(mark);
    for (const line of trusted) board.setClue(line, undefined);
  });
}

/** A long clue is cut down to the change and a block on each side of it. */
function changeText(from: string, to: string): string {
  if (from.length + to.length <= MOST_SPELLED) return `${from} → ${to}`;
  const [before, after] = [from.split(' '), to.split(' ')];
  const shared = (a: string[], b: string[]): number =>
    [...a, ''].findIndex((block, k) => block !== b[k]);
  const head = shared(before, after);
  const tail = shared(before.slice(head).reverse(), after.slice(head).reverse());
  const cut = (blocks: string[]): string =>
    [
      head > 1 && '…',
      ...blocks.slice(Math.max(0, head - 1), blocks.length - tail + 1),
      tail > 1 && '…',
    ]
      .filter(Boolean)
      .join(' ');
  return `${cut(before)} → ${cut(after)} (at block ${head + 1})`;
}
