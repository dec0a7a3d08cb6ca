import { isBegun, onStart } from '../puzzle/given.ts';
import { BLANK, type Grid, solves, UNKNOWN, valuesOf } from '../puzzle/grid.ts';
import { cellsOf, clueOf, type Line, linesOf } from '../puzzle/line.ts';
import { type Block, clueText, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import { boardWith, brokenLines, complete, wrongCells } from './completion.ts';
import { crossingStep } from './crossing.ts';
import { changedGivenIn } from './given-words.ts';
import { ladderFor } from './ladder.ts';
import type { Step } from './step.ts';
import { deduceLine, type Level } from './techniques.ts';
import { trialStep } from './trial.ts';

export type Hint = Step | { readonly kind: 'finished' | 'impossible' | 'out of time' };

/** The easiest deduction from the person's progress, unless they have a mistake to mend first. */
export function nextHint(puzzle: Puzzle, own: Grid, deadline: number): Hint {
  const progress = onStart(puzzle, own);
  const completion = complete(puzzle, progress, deadline);
  if (completion === 'none') return mistakeIn(puzzle, progress, deadline);
  if (!progress.cells.includes(UNKNOWN) && solves(puzzle, progress)) return { kind: 'finished' };
  // Marks that could not be checked are no ground for a deduction, but the start is.
  if (completion === 'stopped' && isBegun(puzzle, progress)) {
    return { kind: 'out of time' };
  }

  const step = deductionIn(puzzle, progress, deadline);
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
  const marks = [{ cell, value: completion.grid.cells[cell] }];
  return { kind: 'deduction', line: rowOf(puzzle, cell), technique, why, marks };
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
      ? (changedGivenIn(puzzle, progress, line) ??
        `As it is marked, it cannot hold its clue, ${clueText(clueOf(puzzle, line), puzzle.colours)}.`)
      : 'Its marks fit its own clue, but they leave the crossing lines with no way to finish.',
    marks: wrongIn(line).map((cell) => ({ cell, value: UNKNOWN })),
  };
}

function deductionIn(puzzle: Puzzle, progress: Grid, deadline: number): Step | undefined {
  for (const rung of ladderFor(puzzle)) {
    const step =
      'level' in rung
        ? fromOneLine(puzzle, progress, rung.level)
        : crossingStep(puzzle, progress, rung.reach);
    if (step) return step;
  }
  const board = boardWith(puzzle, progress);
  const step = board.propagate() ? trialStep(puzzle, board, deadline) : undefined;
  return step && performance.now() > deadline ? { ...step, hurried: true } : step;
}

function fromOneLine(puzzle: Puzzle, progress: Grid, level: Level): Step | undefined {
  const name = (block: Block): string => clueText([block], puzzle.colours);
  const best = linesOf(puzzle)
    .flatMap((line) => {
      const marks = valuesOf(puzzle, progress, line);
      const deduction = deduceLine(clueOf(puzzle, line), marks, level, name);
      return deduction ? { ...deduction, line } : [];
    })
    .sort((a, b) => a.rank - b.rank || b.findings.length - a.findings.length)
    .at(0);
  if (!best) return undefined;
  const { line, technique, why, findings } = best;
  const cells = cellsOf(puzzle, line);
  const marks = findings.map(([p, value]) => ({ cell: cells[p], value }));
  return { kind: 'deduction', line, technique, why, marks };
}

const rowOf = (puzzle: Puzzle, cell: number): Line => ({
  axis: 'row',
  index: Math.floor(cell / widthOf(puzzle)),
});
