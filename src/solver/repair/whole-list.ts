/** Finds corrections of mistakes in a whole list of clues, rather than within one clue. */

import { clueFrom, valuesOf } from '../../puzzle/grid.ts';
import { LIMITS } from '../../puzzle/limits.ts';
import { AXES, type Axis, across, cluesAlong, lineName, lineNumber } from '../../puzzle/line.ts';
import { clueText, type Puzzle, sameClue, totalOf } from '../../puzzle/puzzle.ts';
import { relaxedBoard, trial } from '../search/trial.ts';
import { type Fix, type Splice, spliced } from './fix.ts';
import { CONFLICTS, type Proposal, verified } from './proposal.ts';

/** Fixes clues typed in reverse, a line typed twice, and neighbouring lines that changed places. */
export function listFixes(puzzle: Puzzle, deadline: number): Fix[] {
  const proposals = [
    ...proposeReversals(puzzle),
    ...AXES.flatMap((axis) => proposeNeighbourFixes(puzzle, axis)),
  ];
  return proposals.flatMap((proposal) => verified(puzzle, proposal, deadline));
}

/** Fixes a missing line. Each position is tried, and the line's clue is read from the solution. */
export function missingLineFixes(puzzle: Puzzle, deadline: number): Fix[] {
  const fixes: Fix[] = [];
  for (const axis of AXES) {
    const [clues, crossingClues] = [cluesAlong(puzzle, axis), cluesAlong(puzzle, across(axis))];
    const missingCells = totalOf(crossingClues) - totalOf(clues);
    if (missingCells < 0 || missingCells > crossingClues.length || clues.length === LIMITS.side)
      continue;
    for (let index = 0; index <= clues.length && performance.now() < deadline; index++) {
      const line = { axis, index };
      const withEmptyLine = spliced(puzzle, [{ ...line, remove: 0, insert: [[]] }]);
      const relaxed = missingCells > 0 ? [lineNumber(withEmptyLine, line)] : [];
      const result = trial(relaxedBoard(withEmptyLine, relaxed), {
        deadline,
        conflicts: CONFLICTS,
      });
      if (typeof result === 'string') continue;
      const clue = clueFrom(valuesOf(withEmptyLine, result.grid, line));
      const label = `Add a missing ${lineName(line)}: ${clueText(clue, puzzle.colours)}`;
      fixes.push(
        ...verified(puzzle, { label, splices: [{ ...line, remove: 0, insert: [clue] }] }, deadline),
      );
    }
  }
  return fixes;
}

/**
 * Listing the rows backwards gives the mirror image of reversing each column clue, and vice versa,
 * so one proposal covers both mistakes.
 */
function proposeReversals(puzzle: Puzzle): Proposal[] {
  const [rows, columns] = AXES.map((axis): Splice => {
    const clues = cluesAlong(puzzle, axis);
    return { axis, index: 0, remove: clues.length, insert: clues.map((clue) => clue.toReversed()) };
  });
  return [
    { label: 'Reverse every row clue: they run right to left, or the columns do', splices: [rows] },
    {
      label: 'Reverse every column clue: they run bottom to top, or the rows do',
      splices: [columns],
    },
    { label: 'Reverse every clue: they all run backwards', splices: [rows, columns] },
  ];
}

function proposeNeighbourFixes(puzzle: Puzzle, axis: Axis): Proposal[] {
  const clues = cluesAlong(puzzle, axis);
  return clues.slice(1).flatMap((clue, index): Proposal[] => {
    if (!sameClue(clue, clues[index])) {
      const label = `Swap ${axis}s ${index + 1} and ${index + 2}`;
      return [{ label, splices: [{ axis, index, remove: 2, insert: [clue, clues[index]] }] }];
    }
    if (index > 0 && sameClue(clue, clues[index - 1])) return [];
    const repeat = { axis, index: index + 1 };
    const label = `Remove ${lineName(repeat)}: it repeats ${axis} ${index + 1}`;
    return [{ label, splices: [{ ...repeat, remove: 1, insert: [] }] }];
  });
}
