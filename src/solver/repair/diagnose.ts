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

/** The time worth spending: the least up to 35×35, and more in step with the area. */
const BUDGET_MS = { least: 1700, most: 10_000, atCells: 35 * 35 };

type Findings = Omit<Diagnosis, 'hurried'>;

/** Looks for the slip in a puzzle that has no solution, commonest kinds first. */
export async function diagnose(puzzle: Puzzle, deadline: number): Promise<Diagnosis> {
  const began = performance.now();
  const scale = Math.max(1, (widthOf(puzzle) * heightOf(puzzle)) / BUDGET_MS.atCells);
  const budget = Math.min(deadline - began, BUDGET_MS.least * scale, BUDGET_MS.most);
  const isShort = budget === deadline - began;
  const by = (share: number): number => began + share * budget;

  const freeing = givenFixes(puzzle, by(0.5));
  if (freeing.length > 0) {
    const remark = 'The clues alone have a solution, so I suspect the given cells.';
    return {
      ...diagnosisOf(puzzle, freeing, remark),
      hurried: performance.now() >= by(0.5) && isShort,
    };
  }

  const fixes = listFixes(puzzle, by(0.3));
  const wereListsCut = performance.now() >= by(0.3);
  const findings = await searchLines(puzzle, fixes, by);
  const wasCut = wereListsCut || performance.now() >= by(0.9);
  return { ...findings, hurried: wasCut && isShort };
}

/** Adds to the fixes found so far. `by` gives the time at which a share of the budget is spent. */
async function searchLines(
  puzzle: Puzzle,
  fixes: Fix[],
  by: (share: number) => number,
): Promise<Findings> {
  fixes.unshift(...oneLineFixes(puzzle, by(0.9)));
  if (!fixes.some((fix) => fix.unique)) fixes.push(...missingLineFixes(puzzle, by(0.9)));
  if (fixes.length > 0) return diagnosisOf(puzzle, fixes);
  if (performance.now() > by(0.9)) {
    return diagnosisOf(puzzle, [], 'I ran out of time looking for the typo.');
  }

  const { lines, grid } = await fewestRelaxed(puzzle, by(1));
  const names = formatList(lines.map((line) => lineName(line)));
  if (!grid) {
    const remark =
      lines.length > 0
        ? `These lines cannot all be right: ${names}.`
        : 'I could not find the typo.';
    return diagnosisOf(puzzle, [], remark, lines);
  }
  const splices = lines.map((line) => replacing(line, clueFrom(valuesOf(puzzle, grid, line))));
  const result = trial(new SolverGrid(spliced(puzzle, splices)), { deadline: by(1) });
  const unique = typeof result !== 'string' && result.unique;
  if (lines.length === 1) {
    return diagnosisOf(puzzle, [lineFix(puzzle, lines[0], splices[0].insert[0], unique)]);
  }
  const changes = splices.map(
    (splice) => `${lineName(splice)} to ${clueText(splice.insert[0], puzzle.colours)}`,
  );
  const fix = { label: `Change ${formatList(changes, 4)}`, splices, unique };
  return diagnosisOf(
    puzzle,
    [fix],
    `No one line is to blame. At least ${lines.length} must change, such as ${names}.`,
  );
}

function diagnosisOf(
  puzzle: Puzzle,
  all: readonly Fix[],
  remark?: string,
  others: readonly Line[] = [],
): Findings {
  const fixes = all.toSorted((a, b) => Number(b.unique) - Number(a.unique)).slice(0, MOST_FIXES);
  const replaced = fixes
    .flatMap((fix) => fix.splices)
    .filter(({ remove }) => remove <= 2)
    .flatMap(({ axis, index, remove }) =>
      Array.from({ length: remove }, (_, i) => ({ axis, index: index + i })),
    );
  const suspects = [...flawsOf(puzzle).flatMap(({ line }) => line ?? []), ...replaced, ...others];
  return {
    remarks: remark ? [remark] : [],
    fixes,
    suspects: [...new Map(suspects.map((line) => [lineName(line), line])).values()],
  };
}
