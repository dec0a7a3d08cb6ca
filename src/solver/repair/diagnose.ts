import { clueFrom, valuesOf } from '../../puzzle/grid.ts';
import { type Line, lineName } from '../../puzzle/line.ts';
import { clueText, heightOf, type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import { formatList } from '../../util/text.ts';
import { SolverGrid } from '../lines/board.ts';
import { flawsOf } from '../lines/clue-check.ts';
import { trial } from '../search/trial.ts';
import { type Diagnosis, type Fix, replacing, spliced } from './fix.ts';
import { givenFixes } from './given-cells.ts';
import { lineFix, MOST_FIXES, oneLineFixes } from './one-line.ts';
import { fewestRelaxed } from './relaxation.ts';
import { listFixes, missingLineFixes } from './whole-list.ts';

/** The time budget is fixed up to 35×35. Beyond that it grows with the area, up to a maximum. */
const BASE_BUDGET_MS = 1700;
const BASE_BUDGET_CELLS = 35 * 35;
const MAX_BUDGET_MS = 10_000;

type PartialDiagnosis = Omit<Diagnosis, 'hurried'>;

/** Looks for the typo in a puzzle that has no solution, trying the commonest kinds first. */
export async function diagnose(puzzle: Puzzle, deadline: number): Promise<Diagnosis> {
  const startedAt = performance.now();
  const scale = Math.max(1, (widthOf(puzzle) * heightOf(puzzle)) / BASE_BUDGET_CELLS);
  const budget = Math.min(deadline - startedAt, BASE_BUDGET_MS * scale, MAX_BUDGET_MS);
  const isLimitedByDeadline = budget === deadline - startedAt;
  const deadlineAt = (fraction: number): number => startedAt + fraction * budget;

  const givenCellFixes = givenFixes(puzzle, deadlineAt(0.5));
  if (givenCellFixes.length > 0) {
    const remark = 'The clues alone have a solution, so I suspect the given cells.';
    return {
      ...buildDiagnosis(puzzle, givenCellFixes, remark),
      hurried: performance.now() >= deadlineAt(0.5) && isLimitedByDeadline,
    };
  }

  const fixes = listFixes(puzzle, deadlineAt(0.3));
  const listSearchTimedOut = performance.now() >= deadlineAt(0.3);
  const diagnosis = await searchLines(puzzle, fixes, deadlineAt);
  const timedOut = listSearchTimedOut || performance.now() >= deadlineAt(0.9);
  return { ...diagnosis, hurried: timedOut && isLimitedByDeadline };
}

/**
 * Adds to the fixes found so far. `deadlineAt` gives the time when a fraction of the budget ends.
 */
async function searchLines(
  puzzle: Puzzle,
  fixes: Fix[],
  deadlineAt: (fraction: number) => number,
): Promise<PartialDiagnosis> {
  fixes.unshift(...oneLineFixes(puzzle, deadlineAt(0.9)));
  if (!fixes.some((fix) => fix.unique)) fixes.push(...missingLineFixes(puzzle, deadlineAt(0.9)));
  if (fixes.length > 0) return buildDiagnosis(puzzle, fixes);
  if (performance.now() > deadlineAt(0.9)) {
    return buildDiagnosis(puzzle, [], 'I ran out of time looking for the typo.');
  }

  const { lines, grid } = await fewestRelaxed(puzzle, deadlineAt(1));
  const names = formatList(lines.map((line) => lineName(line)));
  if (!grid) {
    const remark =
      lines.length > 0
        ? `These lines cannot all be right: ${names}.`
        : 'I could not find the typo.';
    return buildDiagnosis(puzzle, [], remark, lines);
  }
  const splices = lines.map((line) => replacing(line, clueFrom(valuesOf(puzzle, grid, line))));
  const result = trial(new SolverGrid(spliced(puzzle, splices)), { deadline: deadlineAt(1) });
  const unique = typeof result !== 'string' && result.unique;
  if (lines.length === 1) {
    return buildDiagnosis(puzzle, [lineFix(puzzle, lines[0], splices[0].insert[0], unique)]);
  }
  const changes = splices.map(
    (splice) => `${lineName(splice)} to ${clueText(splice.insert[0], puzzle.colours)}`,
  );
  const fix = { label: `Change ${formatList(changes, 4)}`, splices, unique };
  return buildDiagnosis(
    puzzle,
    [fix],
    `No one line is to blame. At least ${lines.length} must change, such as ${names}.`,
  );
}

function buildDiagnosis(
  puzzle: Puzzle,
  allFixes: readonly Fix[],
  remark?: string,
  otherSuspects: readonly Line[] = [],
): PartialDiagnosis {
  const fixes = allFixes
    .toSorted((a, b) => Number(b.unique) - Number(a.unique))
    .slice(0, MOST_FIXES);
  const replaced = fixes
    .flatMap((fix) => fix.splices)
    .filter(({ remove }) => remove <= 2)
    .flatMap(({ axis, index, remove }) =>
      Array.from({ length: remove }, (_, i) => ({ axis, index: index + i })),
    );
  const suspects = [
    ...flawsOf(puzzle).flatMap(({ line }) => line ?? []),
    ...replaced,
    ...otherSuspects,
  ];
  return {
    remarks: remark ? [remark] : [],
    fixes,
    suspects: [...new Map(suspects.map((line) => [lineName(line), line])).values()],
  };
}
