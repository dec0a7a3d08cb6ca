import { BLANK, clueFrom, UNKNOWN } from '../puzzle/grid.ts';
import { type Block, type Clue, gapBefore, sameClue, spanOf } from '../puzzle/puzzle.ts';
import { pluralise } from '../util/text.ts';
import type { Finding } from './cell-words.ts';
import { type Placements, placementsOf } from './placements.ts';

/** The ways in which a person deduces cells from one line. */

/** Seen at a glance; found by counting around the marks; found only by trying every placement. */
export const LEVELS = ['plain', 'careful', 'subtle'] as const;

export type Level = (typeof LEVELS)[number];

export interface LineDeduction {
  readonly technique: string;
  /** The reasoning, without the cells. */
  readonly why: string;
  readonly findings: readonly Finding[];
}

/** A line whose marks fit its clue. */
interface View {
  readonly clue: Clue;
  readonly marks: readonly number[];
  /**
   * What is left when blanks and finished blocks are taken off both ends: blocks, and their room.
   */
  readonly rest: Clue;
  readonly from: number;
  readonly to: number;
  readonly name: (block: Block) => string;
}

/** Gives deductions that may repeat what is marked already. The first with any news is used. */
type Technique = (view: View) => Iterable<LineDeduction>;

function run(from: number, to: number, value: number): Finding[] {
  const findings: Finding[] = [];
  for (let p = from; p < to; p++) findings.push([p, value]);
  return findings;
}

function* finishedLine({ clue, marks }: View): Iterable<LineDeduction> {
  if (!sameClue(clueFrom(marks), clue)) return;
  const reason = clue.length === 0 ? 'Its clue is 0' : 'Every block of its clue is already there';
  yield {
    technique: 'finished line',
    why: `${reason}, so all its other cells are blank.`,
    findings: run(0, marks.length, BLANK),
  };
}

function* overlap({ rest, from, to, name }: View): Iterable<LineDeduction> {
  const slack = to - from - spanOf(rest);
  const findings: Finding[] = [];
  let start = from;
  rest.forEach(({ length, colour }, k) => {
    if (slack === 0) findings.push(...run(start, start + gapBefore(rest, k), BLANK));
    start += gapBefore(rest, k);
    findings.push(...run(start + slack, start + length, colour));
    start += length;
  });
  if (findings.length === 0) return;
  const needs = `${rest.map(name).join(' ')} needs ${pluralise(spanOf(rest), 'cell')}${rest.length > 1 ? ', gaps included,' : ''} and has ${to - from}`;
  const why =
    slack === 0
      ? `${needs}, so it fits in only one way.`
      : `${needs}, so a block can slide by only ${slack}. Any block longer than that covers its middle cells wherever it goes.`;
  yield { technique: 'overlap', why, findings };
}

function* edge({ rest, from, to, marks, name }: View): Iterable<LineDeduction> {
  if (rest.length === 0) return;
  for (const [blocks, wall, step] of [
    [rest, from, 1],
    [rest.toReversed(), to - 1, -1],
  ] as const) {
    const [block] = blocks;
    const cells = Array.from({ length: block.length }, (_, i) => wall + step * i);
    const anchor = cells.findIndex((p) => marks[p] === block.colour);
    if (anchor < 0) continue;
    const findings = cells.slice(anchor).map((p): Finding => [p, block.colour]);
    if (anchor === 0 && gapBefore(blocks, 1) === 1) {
      findings.push([wall + step * block.length, BLANK]);
    }
    const why =
      anchor === 0
        ? `A filled cell touches the edge of the open stretch, so the ${name(block)} starts right there, and you know where it ends.`
        : `A filled cell is so near the edge of the open stretch that it belongs to the ${name(block)}, which must reach on past it.`;
    yield { technique: 'edge', why, findings };
  }
}

function* closedBlock({ rest, from, to, marks, name }: View): Iterable<LineDeduction> {
  const longest = Math.max(...rest.map(({ length }) => length));
  if (rest.some(({ colour }) => colour !== rest[0].colour)) return;
  for (const [start, end] of stretches(marks, from, to, (mark) => mark > BLANK)) {
    if (end - start !== longest) continue;
    yield {
      technique: 'finished block',
      why: `No block still to be placed is longer than ${name({ ...rest[0], length: longest })}, so a run of that length has a blank at each end.`,
      findings: [
        [start - 1, BLANK],
        [end, BLANK],
      ],
    };
  }
}

function* smallGap({ rest, from, to, marks }: View): Iterable<LineDeduction> {
  const shortest = Math.min(...rest.map(({ length }) => length));
  const gaps = stretches(marks, from, to, (mark) => mark !== BLANK).filter(
    ([start, end]) => end - start < shortest,
  );
  yield {
    technique: 'gap too small',
    why: `The shortest block still to be placed is ${shortest} long, so any gap shorter than that stays blank.`,
    findings: gaps.flatMap(([start, end]) => run(start, end, BLANK)),
  };
}

function* squeeze({ clue, marks, name }: View): Iterable<LineDeduction> {
  const { starts } = placementsOf(clue, marks) as Placements;
  const ranges = starts.map((positions) => [positions[0], positions[positions.length - 1]]);
  for (const [k, [earliest, latest]] of ranges.entries()) {
    yield {
      technique: 'overlap',
      why: `Push the ${name(clue[k])}${clue.length > 1 ? ` (block ${k + 1})` : ''} as far as your marks and the other blocks allow, one way and then the other. The cells that it covers both times are certain.`,
      findings: run(latest, earliest + clue[k].length, clue[k].colour),
    };
  }
  const isReached = (p: number): boolean =>
    ranges.some(([earliest, latest], k) => p >= earliest && p < latest + clue[k].length);
  yield {
    technique: 'out of reach',
    why: 'See how far each block can stretch, given your marks. A cell that none of them can reach is blank.',
    findings: run(0, marks.length, BLANK).filter(([p]) => !isReached(p)),
  };
}

function* everyPlacement({ clue, marks }: View): Iterable<LineDeduction> {
  const { forced } = placementsOf(clue, marks) as Placements;
  yield {
    technique: 'every placement',
    why: 'Ask which block each filled cell could belong to, and which gaps could hold a block. Some cells come out the same in every case.',
    findings: [...forced.entries()].filter(([, value]) => value !== UNKNOWN),
  };
}

/** With one block left to place, there is nothing to keep track of while pushing it about. */
const lastBlock: Technique = (view) => (view.rest.length === 1 ? squeeze(view) : []);

const TECHNIQUES: Record<Level, Technique[]> = {
  plain: [finishedLine, overlap, edge, closedBlock, smallGap, lastBlock],
  careful: [squeeze],
  subtle: [everyPlacement],
};

/** The simplest thing of this level to be learned from a line. Its marks must fit its clue. */
export function deduceLine(
  clue: Clue,
  marks: readonly number[],
  level: Level,
  name: View['name'],
): (LineDeduction & { rank: number }) | undefined {
  if (!marks.includes(UNKNOWN)) return undefined;
  const head = settledEnd(clue, marks);
  const tail = settledEnd(clue.slice(head.blocks).reverse(), marks.slice(head.cells).reverse());
  const rest = clue.slice(head.blocks, clue.length - tail.blocks);
  const view = { clue, marks, rest, from: head.cells, to: marks.length - tail.cells, name };
  for (const [rank, technique] of TECHNIQUES[level].entries()) {
    for (const deduction of technique(view)) {
      const findings = deduction.findings.filter(([p]) => marks[p] === UNKNOWN);
      if (findings.length > 0) return { ...deduction, findings, rank };
    }
  }
  return undefined;
}

/** How many cells at the start are blanks or whole blocks with their gaps, and how many blocks. */
function settledEnd(clue: Clue, marks: readonly number[]): { cells: number; blocks: number } {
  for (let cells = 0, blocks = 0; ; cells += clue[blocks++].length) {
    while (marks[cells] === BLANK) cells++;
    const end = cells + (clue.at(blocks)?.length ?? 0);
    const isWhole = blocks < clue.length && marks.slice(cells, end).every((mark) => mark > BLANK);
    if (!isWhole || (gapBefore(clue, blocks + 1) === 1 && marks[end] !== BLANK)) {
      return { cells, blocks };
    }
  }
}

/** The longest stretches between `from` and `to` whose marks all pass the test. */
function stretches(
  marks: readonly number[],
  from: number,
  to: number,
  test: (mark: number) => boolean,
): [number, number][] {
  const found: [number, number][] = [];
  for (let start = from, end = from; start < to; start = ++end) {
    while (end < to && test(marks[end])) end++;
    if (end > start) found.push([start, end]);
  }
  return found;
}
