import { clueFrom, valuesOf } from '../../puzzle/grid.ts';
import { LIMITS } from '../../puzzle/limits.ts';
import { AXES, type Axis, across, cluesAlong, lineName, lineNumber } from '../../puzzle/line.ts';
import { clueText, type Puzzle, sameClue, totalOf } from '../../puzzle/puzzle.ts';
import { relaxedBoard, trial } from '../search/trial.ts';
import { type Fix, type Splice, spliced } from './fix.ts';
import { CONFLICTS, type Proposal, verified } from './proposal.ts';

/** Slips in a list of clues rather than in one clue. */

/** Clues typed in reverse, a line typed twice, and neighbours that changed places. */
export function listFixes(puzzle: Puzzle, deadline: number): Fix[] {
  const proposals = [...reversals(puzzle), ...AXES.flatMap((axis) => neighbourSlips(puzzle, axis))];
  return proposals.flatMap((proposal) => verified(puzzle, proposal, deadline));
}

/** A line left out: its place is found by trying each, and its clue from the picture. */
export function missingLineFixes(puzzle: Puzzle, deadline: number): Fix[] {
  const fixes: Fix[] = [];
  for (const axis of AXES) {
    const [own, crossing] = [cluesAlong(puzzle, axis), cluesAlong(puzzle, across(axis))];
    const lacking = totalOf(crossing) - totalOf(own);
    if (lacking < 0 || lacking > crossing.length || own.length === LIMITS.side) continue;
    for (let index = 0; index <= own.length && performance.now() < deadline; index++) {
      const line = { axis, index };
      const gapped = spliced(puzzle, [{ ...line, remove: 0, insert: [[]] }]);
      const relaxed = lacking > 0 ? [lineNumber(gapped, line)] : [];
      const result = trial(relaxedBoard(gapped, relaxed), { deadline, conflicts: CONFLICTS });
      if (typeof result === 'string') continue;
      const clue = clueFrom(valuesOf(gapped, result.grid, line));
      const label = `Add a missing ${lineName(line)}: ${clueText(clue, puzzle.colours)}`;
      fixes.push(
        ...verified(puzzle, { label, splices: [{ ...line, remove: 0, insert: [clue] }] }, deadline),
      );
    }
  }
  return fixes;
}

/** Listing one side backwards is the mirror image of reversing each clue of the other. */
function reversals(puzzle: Puzzle): Proposal[] {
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

function neighbourSlips(puzzle: Puzzle, axis: Axis): Proposal[] {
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
