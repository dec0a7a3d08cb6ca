import { BLANK, type Grid, type Mark, solves, UNKNOWN, valuesOf } from '../puzzle/grid.ts';
import { cellsOf, clueOf, type Line, linesOf } from '../puzzle/line.ts';
import { type Block, clueText, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import { type Board, isDecided, lowestBit } from '../solver/lines/board.ts';
import { boardWith, brokenLines, complete, wrongCells } from './completion.ts';
import { deduceLine, LEVELS } from './techniques.ts';

/** The next thing to do, to be told in three steps: where to look, why, and the marks to make. */
export interface Step {
  readonly kind: 'deduction' | 'mistake';
  readonly line: Line;
  readonly technique: string;
  readonly why: string;
  /** For a mistake, these make the wrong cells undecided again. */
  readonly marks: readonly Mark[];
}

export type Hint = Step | { readonly kind: 'finished' | 'impossible' | 'out of time' };

/** The easiest deduction from the person's progress, unless they have a mistake to mend first. */
export function nextHint(puzzle: Puzzle, progress: Grid, deadline: number): Hint {
  const completion = complete(puzzle, progress, deadline);
  if (completion === 'none') return mistakeIn(puzzle, progress, deadline);
  if (!progress.cells.includes(UNKNOWN) && solves(puzzle, progress)) return { kind: 'finished' };
  // Marks that could not be checked are no ground for a deduction, but an empty grid is.
  if (completion === 'stopped' && progress.cells.some((value) => value !== UNKNOWN)) {
    return { kind: 'out of time' };
  }

  const step = fromOneLine(puzzle, progress) ?? fromSeveralLines(puzzle, progress, deadline);
  if (step) return step;
  if (completion === 'stopped' || performance.now() > deadline) return { kind: 'out of time' };
  const cell = progress.cells.findIndex(
    (value, at) => value === UNKNOWN && completion.grid.cells[at] !== BLANK,
  );
  const [technique, why] = completion.unique
    ? [
        'search',
        'No single trial settles anything here. Only trials within trials do, so take this cell on trust.',
      ]
    : [
        'choice',
        'From here the clues allow more than one picture, and no simple step is forced. This cell leads to one of them.',
      ];
  return atCell(puzzle, { cell, value: completion.grid.cells[cell] }, technique, why);
}

function mistakeIn(puzzle: Puzzle, progress: Grid, deadline: number): Hint {
  const wrong = wrongCells(puzzle, progress, deadline);
  if (typeof wrong === 'string') return { kind: wrong === 'none' ? 'impossible' : 'out of time' };
  const wrongIn = (line: Line): number[] =>
    cellsOf(puzzle, line).filter((cell) => wrong.includes(cell));
  const broken = brokenLines(puzzle, progress).at(0);
  const line = broken ?? rowOf(puzzle, wrong[0]);
  return {
    kind: 'mistake',
    line,
    technique: 'mistake',
    why: broken
      ? `As it is marked, it cannot hold its clue, ${clueText(clueOf(puzzle, line), puzzle.colours)}.`
      : 'Its marks fit its own clue, but they leave the crossing lines with no way to finish.',
    marks: wrongIn(line).map((cell) => ({ cell, value: UNKNOWN })),
  };
}

function fromOneLine(puzzle: Puzzle, progress: Grid): Step | undefined {
  const name = (block: Block): string => clueText([block], puzzle.colours);
  for (const level of LEVELS) {
    const best = linesOf(puzzle)
      .flatMap((line) => {
        const deduction = deduceLine(
          clueOf(puzzle, line),
          valuesOf(puzzle, progress, line),
          level,
          name,
        );
        return deduction ? { ...deduction, line } : [];
      })
      .sort((a, b) => a.rank - b.rank || b.findings.length - a.findings.length)
      .at(0);
    if (!best) continue;
    const { line, technique, why, findings } = best;
    const cells = cellsOf(puzzle, line);
    return {
      kind: 'deduction',
      line,
      technique,
      why,
      marks: findings.map(([p, value]) => ({ cell: cells[p], value })),
    };
  }
  return undefined;
}

/** Colours ruled out by a row and a column together, or else the shortest trial that fails. */
function fromSeveralLines(puzzle: Puzzle, progress: Grid, deadline: number): Step | undefined {
  const board = boardWith(puzzle, progress);
  const { mark } = board;
  if (!board.propagate()) return undefined;
  for (let i = mark; i < board.mark; i += 2) {
    const cell = board.trail[i];
    if (!isDecided(board.domains[cell])) continue;
    const why =
      'Work out which colours this row could put in each cell, and which each column could. For one cell, they agree on just one thing.';
    return atCell(puzzle, { cell, value: lowestBit(board.domains[cell]) }, 'crossing colours', why);
  }

  let best: (Mark & { length: number }) | undefined;
  for (let cell = 0; cell < board.domains.length && performance.now() < deadline; cell++) {
    const found = isDecided(board.domains[cell]) ? undefined : soleSurvivor(board, cell);
    if (found && found.length < (best?.length ?? Infinity)) best = found;
  }
  if (!best) return undefined;
  const supposed =
    best.value === BLANK
      ? 'filled'
      : puzzle.colours.length === 1
        ? 'blank'
        : 'anything but one colour';
  const why = `No line gives anything by itself, so make a trial. Suppose that the ringed cell is ${supposed}, and follow what that forces: it ends in a contradiction.`;
  return atCell(puzzle, { cell: best.cell, value: best.value }, 'trial', why);
}

/** The cell's value if all its others fail, with the number of marks that it takes to see so. */
function soleSurvivor(board: Board, cell: number): (Mark & { length: number }) | undefined {
  const { mark } = board;
  let survivors = 0;
  let length = 0;
  for (let untried = board.domains[cell]; untried !== 0; untried &= untried - 1) {
    board.restrict(cell, untried & -untried);
    if (board.propagate()) survivors |= untried & -untried;
    else length += (board.mark - mark) / 2;
    board.undo(mark);
  }
  return survivors !== 0 && isDecided(survivors)
    ? { cell, value: lowestBit(survivors), length }
    : undefined;
}

const rowOf = (puzzle: Puzzle, cell: number): Line => ({
  axis: 'row',
  index: Math.floor(cell / widthOf(puzzle)),
});

function atCell(puzzle: Puzzle, mark: Mark, technique: string, why: string): Step {
  return { kind: 'deduction', line: rowOf(puzzle, mark.cell), technique, why, marks: [mark] };
}
