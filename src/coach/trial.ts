import { placeOf, UNKNOWN } from '../puzzle/grid.ts';
import { cellsOf, clueOf, type Line, lineName } from '../puzzle/line.ts';
import { clueText, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import { isDecided, lowestBit, type SolverGrid } from '../solver/lines/board.ts';
import { maxBy, range, sum } from '../util/numbers.ts';
import { formatList, pluralise } from '../util/text.ts';
import { byValue, crossingNames, type Finding, valueName } from './cell-words.ts';
import { type Options, placementsWithin, soleValue } from './placements.ts';
import type { Chain, Step } from './step.ts';

/** Suppose a value for a cell, and follow line logic until a line breaks. */

/** A line leaving a cell fewer values. The supposition itself has no line. */
interface Inference {
  readonly cell: number;
  readonly options: Options;
  readonly line?: Line;
  /** How many inferences had been made when its line was looked at. */
  readonly after: number;
}

/** The inferences that a contradiction needs, the supposition first. */
interface Refutation {
  readonly needed: readonly Inference[];
  readonly breaks: Line;
}

/** Chains are worked out for this many trials: those that touch the fewest cells. */
const MOST_COMPARED = 300;
const MOST_LINKS_TOLD = 6;

/** The trial with the shortest chain, on a board where line logic has run dry. */
export function trialStep(puzzle: Puzzle, board: SolverGrid, deadline: number): Step | undefined {
  const domains = Array.from(board.domains);
  const candidates = range(domains.length)
    .flatMap((cell) => (performance.now() < deadline && soleSurvivor(board, cell)) || [])
    .sort((a, b) => a.spread - b.spread)
    .slice(0, MOST_COMPARED);
  const trials = candidates.flatMap(({ cell, value }, i) => {
    if (i > 0 && performance.now() > deadline) return [];
    const refutations = range(puzzle.colours.length + 1)
      .filter((other) => other !== value && (domains[cell] >> other) & 1)
      .flatMap((other) => refute(puzzle, domains, cell, other) ?? []);
    return { cell, value, refutations };
  });
  if (trials.length === 0) return undefined;
  const { cell, value, refutations } = maxBy(
    trials,
    (trial) => -sum(trial.refutations.map(({ needed }) => needed.length)),
  );
  return {
    kind: 'deduction',
    line: linesThrough(puzzle, cell)[0],
    technique: 'trial',
    why: reasonFor(puzzle, refutations),
    marks: [{ cell, value }],
    chain: chainOf(refutations[0]),
  };
}

/** The cell's value if all its others fail, with the number of cells that their trials touch. */
function soleSurvivor(
  board: SolverGrid,
  cell: number,
): { cell: number; value: number; spread: number } | undefined {
  if (isDecided(board.domains[cell])) return undefined;
  const { mark } = board;
  let survivors = 0;
  let spread = 0;
  for (let untried = board.domains[cell]; untried !== 0; untried &= untried - 1) {
    board.restrict(cell, untried & -untried);
    if (board.propagate()) survivors |= untried & -untried;
    else spread += (board.mark - mark) / 2;
    board.undo(mark);
  }
  return survivors !== 0 && isDecided(survivors)
    ? { cell, value: lowestBit(survivors), spread }
    : undefined;
}

const linesThrough = (puzzle: Puzzle, cell: number): Line[] => [
  { axis: 'row', index: Math.floor(cell / widthOf(puzzle)) },
  { axis: 'column', index: cell % widthOf(puzzle) },
];

/** Follows a supposition breadth first, so that the nearest line to break is the one found. */
function refute(
  puzzle: Puzzle,
  domains: readonly Options[],
  cell: number,
  value: number,
): Refutation | undefined {
  const made: Inference[] = [{ cell, options: 1 << value, after: 0 }];
  const current = domains.with(cell, 1 << value);
  const queue = new Map(linesThrough(puzzle, cell).map((line) => [lineName(line), line]));
  for (const [name, line] of queue) {
    const cells = cellsOf(puzzle, line);
    const left = placementsWithin(
      clueOf(puzzle, line),
      cells.map((at) => current[at]),
    )?.options;
    if (!left) return { needed: neededFor(puzzle, domains, made, line), breaks: line };
    const after = made.length;
    for (const [p, at] of cells.entries()) {
      if (left[p] === current[at]) continue;
      current[at] = left[p];
      made.push({ cell: at, options: left[p], line, after });
      for (const next of linesThrough(puzzle, at)) queue.set(lineName(next), next);
    }
    queue.delete(name);
  }
  return undefined;
}

/** Works back from the broken line, keeping only the inferences that each later one rests on. */
function neededFor(
  puzzle: Puzzle,
  domains: readonly Options[],
  made: readonly Inference[],
  breaks: Line,
): Inference[] {
  const needed = new Set([made[0]]);
  /** Keeps enough of what was known in the line for it to break, or to give the inference. */
  const justify = (line: Line, inference?: Inference): void => {
    const cells = cellsOf(puzzle, line);
    const follows = (premises: readonly Inference[]): boolean => {
      const allowed = cells.map((cell) => domains[cell]);
      for (const { cell, options } of premises) allowed[cells.indexOf(cell)] &= options;
      if (inference) allowed[cells.indexOf(inference.cell)] &= ~inference.options;
      return !placementsWithin(clueOf(puzzle, line), allowed);
    };
    let premises = made.slice(0, inference?.after).filter(({ cell }) => cells.includes(cell));
    for (const spared of premises.toReversed()) {
      const fewer = premises.filter((premise) => premise !== spared);
      if (!needed.has(spared) && follows(fewer)) premises = fewer;
    }
    for (const premise of premises) needed.add(premise);
  };
  justify(breaks);
  for (const inference of made.toReversed()) {
    if (needed.has(inference) && inference.line) justify(inference.line, inference);
  }
  return made.filter((inference) => needed.has(inference));
}

/** The inferences that one look at one line gave, for each look. */
function linksOf({ needed }: Refutation): Inference[][] {
  return [...new Set(needed.map(({ after }) => after))].map((look) =>
    needed.filter(({ after }) => after === look),
  );
}

/** A cell that is only narrowed to fewer colours has nothing to draw. */
function chainOf(refutation: Refutation): Chain {
  const marks = linksOf(refutation).flatMap((link, i) =>
    link.map(({ cell, options }) => ({ cell, value: soleValue(options), order: i + 1 })),
  );
  return { marks: marks.filter(({ value }) => value !== UNKNOWN), breaks: refutation.breaks };
}

function reasonFor(puzzle: Puzzle, [first, ...others]: readonly Refutation[]): string {
  const supposed = ({ needed }: Refutation): string =>
    valueName(puzzle, soleValue(needed[0].options));
  const { row, column } = placeOf(first.needed[0].cell, widthOf(puzzle));
  const links = linksOf(first).slice(1);
  const told = links
    .slice(0, MOST_LINKS_TOLD)
    .map((link, i) => `(${i + 2}) ${linkText(puzzle, link)}`);
  if (links.length > told.length) {
    told.push(`${pluralise(links.length - told.length, 'more step')} follow`);
  }
  const clue = clueText(clueOf(puzzle, first.breaks), puzzle.colours);
  return [
    `Suppose that (1) row ${row}, column ${column} is ${supposed(first)}.`,
    told.length > 0 && `Then ${told.join('; ')}.`,
    `Now ${lineName(first.breaks)} cannot hold its clue, ${clue}.`,
    ...others.map((other) => `Making it ${supposed(other)} breaks ${lineName(other.breaks)}.`),
  ]
    .filter(Boolean)
    .join(' ');
}

/** "row 4 makes columns 2–3 filled". */
function linkText(puzzle: Puzzle, link: readonly Inference[]): string {
  const line = link[0].line as Line;
  const cells = cellsOf(puzzle, line);
  const findings = link.map(
    ({ cell, options }): Finding => [cells.indexOf(cell), soleValue(options)],
  );
  const effects = byValue(findings).map(([value, positions]) =>
    value === UNKNOWN
      ? `leaves ${crossingNames(line, positions)} fewer colours`
      : `makes ${crossingNames(line, positions)} ${valueName(puzzle, value)}`,
  );
  return `${lineName(line)} ${formatList(effects)}`;
}
