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

/** Finds the easiest deduction from the player's marks, or a mistake that must be fixed first. */
export function nextHint(puzzle: Puzzle, playerGrid: Grid, deadline: number): Hint {
  const progress = onStart(puzzle, playerGrid);
  const completion = complete(puzzle, progress, deadline);
  if (completion === 'none') return findMistake(puzzle, progress, deadline);
  if (!progress.cells.includes(UNKNOWN) && solves(puzzle, progress)) return { kind: 'finished' };
  // Marks that could not be verified in time are unsafe to deduce from, but the starting grid is
  // always safe.
  if (completion === 'stopped' && isBegun(puzzle, progress)) {
    return { kind: 'out of time' };
  }

  const step = findDeduction(puzzle, progress, deadline);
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

function findMistake(puzzle: Puzzle, progress: Grid, deadline: number): Hint {
  const wrong = wrongCells(puzzle, progress, deadline);
  if (typeof wrong === 'string') return { kind: wrong === 'none' ? 'impossible' : 'out of time' };
  const wrongCellsOf = (line: Line): number[] =>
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
    marks: wrongCellsOf(line).map((cell) => ({ cell, value: UNKNOWN })),
  };
}

function findDeduction(puzzle: Puzzle, progress: Grid, deadline: number): Step | undefined {
  for (const technique of ladderFor(puzzle)) {
    const step =
      'level' in technique
        ? findLineStep(puzzle, progress, technique.level)
        : crossingStep(puzzle, progress, technique.reach);
    if (step) return step;
  }
  const solverGrid = boardWith(puzzle, progress);
  const step = solverGrid.propagate() ? trialStep(puzzle, solverGrid, deadline) : undefined;
  return step && performance.now() > deadline ? { ...step, hurried: true } : step;
}

function findLineStep(puzzle: Puzzle, progress: Grid, level: Level): Step | undefined {
  const formatBlock = (block: Block): string => clueText([block], puzzle.colours);
  const best = linesOf(puzzle)
    .flatMap((line) => {
      const marks = valuesOf(puzzle, progress, line);
      const deduction = deduceLine(clueOf(puzzle, line), marks, level, formatBlock);
      return deduction ? { ...deduction, line } : [];
    })
    .sort((a, b) => a.rank - b.rank || b.findings.length - a.findings.length)
    .at(0);
  if (!best) return undefined;
  const { line, technique, why, findings: deduced } = best;
  const cells = cellsOf(puzzle, line);
  const marks = deduced.map(([p, value]) => ({ cell: cells[p], value }));
  return { kind: 'deduction', line, technique, why, marks };
}

const rowOf = (puzzle: Puzzle, cell: number): Line => ({
  axis: 'row',
  index: Math.floor(cell / widthOf(puzzle)),
});
