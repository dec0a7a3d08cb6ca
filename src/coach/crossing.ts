/**
 * The "crossing colours" technique. In a colour puzzle, a line can rule a value out of a cell
 * without deciding the cell, and that can let the crossing line deduce more.
 */

import { type Grid, UNKNOWN } from '../puzzle/grid.ts';
import { across, cellsOf, clueOf, type Line, lineNumber, linesOf } from '../puzzle/line.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import type { Domain } from '../solver/lines/board.ts';
import { maxBy, range } from '../util/numbers.ts';
import { capitalise, formatList } from '../util/text.ts';
import { crossingNames, valueName } from './cell-words.ts';
import { byValue, type Finding } from './line-mark.ts';
import { optionsFor, placementsWithin, soleValue } from './placements.ts';
import type { Step } from './step.ts';

/**
 * How much of the puzzle a deduction has to consider.
 *
 * - `cell`: the cell's row and column together leave it only one value.
 * - `line`: a clue must be placed around the values that the crossing lines rule out.
 * - `grid`: the crossing lines must first be narrowed by other lines in turn.
 */
export type Reach = 'cell' | 'line' | 'grid';

/** The cells that one line decides with the help of the lines that cross it. */
export interface Crossing {
  readonly line: Line;
  readonly reach: Reach;
  readonly marks: readonly number[];
  /**
   * The values that the line's own clue allows in its cells, but that the crossing lines forbid.
   */
  readonly ruledOut: readonly Finding[];
  readonly findings: readonly Finding[];
}

/** Returns a deduction for each line in which a cell is decided. The marks must fit every clue. */
export function crossingsIn(puzzle: Puzzle, grid: Grid, scope: Reach): Crossing[] {
  const lines = linesOf(puzzle);
  const marks = lines.map((line) => cellsOf(puzzle, line).map((cell) => grid.cells[cell]));
  const narrowLines = (allowed: readonly (readonly Domain[])[]): (readonly Domain[])[] =>
    lines.map(
      (line, i) => placementsWithin(clueOf(puzzle, line), allowed[i])?.domains ?? allowed[i],
    );
  const ownDomains = narrowLines(marks.map((values) => values.map(optionsFor)));

  for (let known = ownDomains; ; ) {
    const combined = lines.map((line, i) =>
      ownDomains[i].map(
        (own, index) =>
          own & known[lineNumber(puzzle, { axis: across(line.axis), index })][line.index],
      ),
    );
    const next = scope === 'cell' ? combined : narrowLines(combined);
    const crossings = lines.flatMap((line, i): Crossing | [] => {
      const deduced = findNewMarks(marks[i], next[i]);
      if (deduced.length === 0) return [];
      const ruledOut = ownDomains[i].flatMap((own, p) =>
        listValues(puzzle, own & ~combined[i][p]).map((value): Finding => [p, value]),
      );
      return ruledOut.length > 0
        ? { line, reach: scope, marks: marks[i], ruledOut, findings: deduced }
        : [];
    });
    if (crossings.length > 0 || scope !== 'grid' || `${next}` === `${known}`) return crossings;
    known = next;
  }
}

const listValues = ({ colours }: Puzzle, domain: Domain): number[] =>
  range(colours.length + 1).filter((value) => (domain >> value) & 1);

const findNewMarks = (marks: readonly number[], domains: readonly Domain[]): Finding[] =>
  domains
    .map((domain, p): Finding => [p, soleValue(domain)])
    .filter(([p, value]) => marks[p] === UNKNOWN && value !== UNKNOWN);

/** Returns the deduction that decides the most cells for a single reason, as a hint step. */
export function crossingStep(puzzle: Puzzle, grid: Grid, scope: Reach): Step | undefined {
  const crossings = crossingsIn(puzzle, grid, scope);
  if (crossings.length === 0) return undefined;
  const countDeduced = ({ findings: deduced }: Crossing): number => deduced.length;
  const crossing =
    scope === 'cell'
      ? maxBy(crossings.flatMap(splitByReason), countDeduced)
      : simplifyDeduction(puzzle, maxBy(crossings, countDeduced));
  const cells = cellsOf(puzzle, crossing.line);
  return {
    kind: 'deduction',
    line: crossing.line,
    technique: 'crossing colours',
    why: explainDeduction(puzzle, crossing),
    marks: crossing.findings.map(([p, value]) => ({ cell: cells[p], value })),
  };
}

/**
 * Splits a deduction into groups of cells that have the same value and the same values ruled out.
 */
function splitByReason(crossing: Crossing): Crossing[] {
  const ruledOutAt = (position: number): Finding[] =>
    crossing.ruledOut.filter(([p]) => p === position);
  const reasonKey = ([p, value]: Finding): string =>
    `${value} ${ruledOutAt(p).map(([, out]) => out)}`;
  return [...new Set(crossing.findings.map(reasonKey))].map((reason): Crossing => {
    const deduced = crossing.findings.filter((mark) => reasonKey(mark) === reason);
    return { ...crossing, findings: deduced, ruledOut: deduced.flatMap(([p]) => ruledOutAt(p)) };
  });
}

/**
 * Makes a deduction easier to explain. It first keeps as few ruled-out values as still decide some
 * cell, and then as few positions as still decide the same cells.
 */
function simplifyDeduction(puzzle: Puzzle, crossing: Crossing): Crossing {
  const { line, marks } = crossing;
  const deduceWith = (ruledOut: readonly Finding[]): Finding[] => {
    const allowed = marks.map(optionsFor);
    for (const [p, value] of ruledOut) allowed[p] &= ~(1 << value);
    return findNewMarks(marks, placementsWithin(clueOf(puzzle, line), allowed)?.domains ?? []);
  };
  let { ruledOut } = crossing;
  for (const [value] of byValue(ruledOut)) {
    const fewer = ruledOut.filter(([, other]) => other !== value);
    if (fewer.length > 0 && deduceWith(fewer).length > 0) ruledOut = fewer;
  }
  const deduced = deduceWith(ruledOut);
  for (const candidate of ruledOut) {
    const fewer = ruledOut.filter((other) => other !== candidate);
    if (fewer.length > 0 && deduceWith(fewer).length === deduced.length) ruledOut = fewer;
  }
  return { ...crossing, ruledOut, findings: deduced };
}

function explainDeduction(
  puzzle: Puzzle,
  { line, reach: scope, ruledOut, findings: deduced }: Crossing,
): string {
  const name = (value: number): string => valueName(puzzle, value);
  const where = `where ${ruledOut.every(([p]) => p === ruledOut[0][0]) ? 'it crosses' : 'they cross'} this ${line.axis}`;
  if (scope === 'cell') {
    const out = byValue(ruledOut).map(([value]) => name(value));
    const [[value, positions]] = byValue(deduced);
    return `${capitalise(crossingNames(line, positions))} cannot be ${formatList(out, 16, 'or')} ${where}. The ${line.axis} has only one other choice there: ${name(value)}.`;
  }
  const exclusions = byValue(ruledOut).map(
    ([value, positions]) => `${crossingNames(line, positions)} cannot be ${name(value)}`,
  );
  const conclusions = byValue(deduced).map(
    ([value, { length }]) => `${length} ${length > 1 ? 'cells are' : 'cell is'} ${name(value)}`,
  );
  const lead =
    scope === 'grid' ? 'narrow the rows’ and columns’ colours by each other in turn, and ' : '';
  return capitalise(
    `${lead}${formatList(exclusions)} ${where}. Every way left to place its clue agrees that ${formatList(conclusions)}.`,
  );
}
