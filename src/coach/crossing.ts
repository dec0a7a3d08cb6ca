import { type Grid, UNKNOWN } from '../puzzle/grid.ts';
import { across, cellsOf, clueOf, type Line, lineNumber, linesOf } from '../puzzle/line.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { maxBy, range } from '../util/numbers.ts';
import { capitalise, formatList } from '../util/text.ts';
import { byValue, crossingNames, type Finding, valueName } from './cell-words.ts';
import { type Options, optionsFor, placementsWithin, soleValue } from './placements.ts';
import type { Step } from './step.ts';

/** In colour, a line can rule a value out of a cell without settling it. That helps the other line. */

/**
 * The two lines of a cell leave it one value; a clue must be placed around what the crossing lines
 * rule out; or those lines must first be narrowed by others in turn.
 */
export type Reach = 'cell' | 'line' | 'grid';

/** What one line settles with the help of those that cross it. */
export interface Crossing {
  readonly line: Line;
  readonly reach: Reach;
  readonly marks: readonly number[];
  /** The values that the line alone could put in its cells, and that the crossing lines cannot. */
  readonly ruledOut: readonly Finding[];
  readonly findings: readonly Finding[];
}

/** For each line that it settles anything in. The marks must fit every clue. */
export function crossingsIn(puzzle: Puzzle, grid: Grid, reach: Reach): Crossing[] {
  const lines = linesOf(puzzle);
  const marks = lines.map((line) => cellsOf(puzzle, line).map((cell) => grid.cells[cell]));
  const narrowed = (allowed: readonly (readonly Options[])[]): (readonly Options[])[] =>
    lines.map(
      (line, i) => placementsWithin(clueOf(puzzle, line), allowed[i])?.options ?? allowed[i],
    );
  const alone = narrowed(marks.map((values) => values.map(optionsFor)));

  for (let known = alone; ; ) {
    const both = lines.map((line, i) =>
      alone[i].map(
        (own, index) =>
          own & known[lineNumber(puzzle, { axis: across(line.axis), index })][line.index],
      ),
    );
    const next = reach === 'cell' ? both : narrowed(both);
    const crossings = lines.flatMap((line, i) => {
      const findings = findingsIn(marks[i], next[i]);
      if (findings.length === 0) return [];
      const ruledOut = alone[i].flatMap((own, p) =>
        valuesIn(puzzle, own & ~both[i][p]).map((value): Finding => [p, value]),
      );
      return ruledOut.length > 0 ? { line, reach, marks: marks[i], ruledOut, findings } : [];
    });
    if (crossings.length > 0 || reach !== 'grid' || `${next}` === `${known}`) return crossings;
    known = next;
  }
}

const valuesIn = ({ colours }: Puzzle, options: Options): number[] =>
  range(colours.length + 1).filter((value) => (options >> value) & 1);

const findingsIn = (marks: readonly number[], options: readonly Options[]): Finding[] =>
  options
    .map((left, p): Finding => [p, soleValue(left)])
    .filter(([p, value]) => marks[p] === UNKNOWN && value !== UNKNOWN);

/** The crossing that settles most cells for one reason, with that reason. */
export function crossingStep(puzzle: Puzzle, grid: Grid, reach: Reach): Step | undefined {
  const crossings = crossingsIn(puzzle, grid, reach);
  if (crossings.length === 0) return undefined;
  const size = ({ findings }: Crossing): number => findings.length;
  const crossing =
    reach === 'cell'
      ? maxBy(crossings.flatMap(alikeCells), size)
      : simplified(puzzle, maxBy(crossings, size));
  const cells = cellsOf(puzzle, crossing.line);
  return {
    kind: 'deduction',
    line: crossing.line,
    technique: 'crossing colours',
    why: reasonFor(puzzle, crossing),
    marks: crossing.findings.map(([p, value]) => ({ cell: cells[p], value })),
  };
}

/** A line's findings, parted by their value and by what was ruled out to leave it. */
function alikeCells(crossing: Crossing): Crossing[] {
  const ruledOutAt = (position: number): Finding[] =>
    crossing.ruledOut.filter(([p]) => p === position);
  const reasonOf = ([p, value]: Finding): string =>
    `${value} ${ruledOutAt(p).map(([, out]) => out)}`;
  return [...new Set(crossing.findings.map(reasonOf))].map((reason) => {
    const findings = crossing.findings.filter((finding) => reasonOf(finding) === reason);
    return { ...crossing, findings, ruledOut: findings.flatMap(([p]) => ruledOutAt(p)) };
  });
}

/** With as few values ruled out as settle anything, in as few cells as settle all of that. */
function simplified(puzzle: Puzzle, crossing: Crossing): Crossing {
  const { line, marks } = crossing;
  const findingsWith = (ruledOut: readonly Finding[]): Finding[] => {
    const allowed = marks.map(optionsFor);
    for (const [p, value] of ruledOut) allowed[p] &= ~(1 << value);
    return findingsIn(marks, placementsWithin(clueOf(puzzle, line), allowed)?.options ?? []);
  };
  let { ruledOut } = crossing;
  for (const [value] of byValue(ruledOut)) {
    const fewer = ruledOut.filter(([, other]) => other !== value);
    if (fewer.length > 0 && findingsWith(fewer).length > 0) ruledOut = fewer;
  }
  const findings = findingsWith(ruledOut);
  for (const spared of ruledOut) {
    const fewer = ruledOut.filter((other) => other !== spared);
    if (fewer.length > 0 && findingsWith(fewer).length === findings.length) ruledOut = fewer;
  }
  return { ...crossing, ruledOut, findings };
}

function reasonFor(puzzle: Puzzle, { line, reach, ruledOut, findings }: Crossing): string {
  const name = (value: number): string => valueName(puzzle, value);
  const where = `where ${ruledOut.every(([p]) => p === ruledOut[0][0]) ? 'it crosses' : 'they cross'} this ${line.axis}`;
  if (reach === 'cell') {
    const out = byValue(ruledOut).map(([value]) => name(value));
    const [[value, positions]] = byValue(findings);
    return `${capitalise(crossingNames(line, positions))} cannot be ${formatList(out, 16, 'or')} ${where}. The ${line.axis} has only one other choice there: ${name(value)}.`;
  }
  const limits = byValue(ruledOut).map(
    ([value, positions]) => `${crossingNames(line, positions)} cannot be ${name(value)}`,
  );
  const settled = byValue(findings).map(
    ([value, { length }]) => `${length} ${length > 1 ? 'cells are' : 'cell is'} ${name(value)}`,
  );
  const lead =
    reach === 'grid' ? 'narrow the rows’ and columns’ colours by each other in turn, and ' : '';
  return capitalise(
    `${lead}${formatList(limits)} ${where}. Every way left to place its clue agrees that ${formatList(settled)}.`,
  );
}
