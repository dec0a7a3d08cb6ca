import { AXES, type Axis, across } from '../../puzzle/line.ts';
import { type Clue, type Colour, type Puzzle, sameClue, spanOf } from '../../puzzle/puzzle.ts';
import { sum } from '../../util/numbers.ts';
import { lineCount } from '../grid/layout.ts';
import type { DetectedGrid } from '../grid/survey.ts';
import { bondFor } from './bonds.ts';
import { MONOCHROME, type Palette, palettesFor } from './palettes.ts';
import { type Bond, type Numeral, type Spelling, spellingsOf } from './spellings.ts';
import { type Strips, stripsOf } from './strips.ts';

/** A clue that a line may have. Its cost is how much less likely it is than the likeliest. */
export interface Candidate {
  readonly clue: Clue;
  readonly cost: number;
}

/** All the ways to read one layout in one palette. */
export interface Candidates {
  readonly sighting: DetectedGrid;
  readonly strips: Strips;
  readonly colours: readonly Colour[];
  /** For the rows and then the columns, the likeliest first. Each fits its line. */
  readonly lines: readonly (readonly Candidate[])[];
  /** The cost of the likeliest clues themselves: high where digits had to be misread to fit. */
  readonly strain: readonly number[];
}

const MOST_FOR_A_LINE = 16;

/** The candidates in each palette that the picture may have, ending with black and white. */
export function candidatesFor(sighting: DetectedGrid): Candidates[] {
  const strips = stripsOf(sighting);
  const lengthOf = (axis: Axis): number => lineCount(sighting.layout, across(axis));
  const glyphs = {
    row: withoutTotals(strips.row, lengthOf('row'), bondFor('row')),
    column: withoutTotals(strips.column, lengthOf('column'), bondFor('column')),
  };
  const spell = (gap: number): Record<Axis, Spelling[][]> => {
    const [row, column] = AXES.map((axis) =>
      glyphs[axis].map((line) => spellingsOf(line, lengthOf(axis), bondFor(axis), gap)),
    );
    return { row, column };
  };
  // Blocks of different colours may touch.
  const [touching, apart] = [spell(0), spell(1)];
  const [row, column] = AXES.map((axis) => touching[axis].map(([best]) => best.numbers));

  return [...palettesFor({ row, column }), MONOCHROME].map((palette) => {
    const spellings = palette === MONOCHROME ? apart : touching;
    const lines = AXES.flatMap((axis) =>
      spellings[axis].map((line) => cluesAmong(line, palette, lengthOf(axis))),
    );
    return {
      sighting,
      strips,
      colours: palette.colours,
      lines: lines.map((line) =>
        line.map(({ clue, cost }) => ({ clue, cost: cost - line[0].cost })),
      ),
      strain: lines.map(([best]) => best.cost),
    };
  });
}

function cluesAmong(spellings: readonly Spelling[], palette: Palette, length: number): Candidate[] {
  const candidates: Candidate[] = [];
  for (const { clue, cost } of spellings
    .flatMap((spelling, i) => inked(spelling, palette, i === 0))
    .sort((a, b) => a.cost - b.cost)) {
    if (spanOf(clue) <= length && !candidates.some((other) => sameClue(other.clue, clue))) {
      candidates.push({ clue, cost });
    }
  }
  return candidates.length > 0 ? candidates.slice(0, MOST_FOR_A_LINE) : [{ clue: [], cost: 20 }];
}

/**
 * The numbers in their likeliest inks; and if `varied`, with each in turn in its next likeliest.
 */
function inked({ numbers, cost }: Spelling, palette: Palette, varied: boolean): Candidate[] {
  const blocks = numbers.filter(({ value }) => value > 0);
  const clue = blocks.map((number) => ({ length: number.value, colour: palette.colourOf(number) }));
  const variants = blocks.flatMap((number, k) => {
    const other = varied && palette.runnerUp?.(number);
    return other
      ? { clue: clue.with(k, { ...clue[k], colour: other.colour }), cost: cost + other.cost }
      : [];
  });
  return [{ clue, cost }, ...variants];
}

/** Some apps write each line's total before or after its clue. */
function withoutTotals(lines: Strips[Axis], length: number, bond: Bond): Strips[Axis] {
  const read = lines.map((glyphs) => spellingsOf(glyphs, 2 * length, bond)[0].numbers);
  const long = read.filter((numbers) => numbers.length > 1);
  const isTotal = (numbers: readonly Numeral[], end: number): boolean => {
    const others = numbers.toSpliced(end, 1).map(({ value }) => value);
    return [sum(others), sum(others) + others.length - 1].includes(numbers.at(end)?.value ?? 0);
  };
  const end = [0, -1].find(
    (at) =>
      long.length > 0.8 * lines.length &&
      long.some((numbers) => numbers.length > 2) &&
      long.filter((numbers) => isTotal(numbers, at)).length > 0.8 * long.length,
  );
  if (end === undefined) return lines;
  return lines.map((glyphs, i) =>
    glyphs.filter((glyph) => !read[i].at(end)?.glyphs.includes(glyph)),
  );
}

/** The puzzle that has this candidate for each line. */
export function puzzleOf({ sighting, colours }: Candidates, chosen: readonly Candidate[]): Puzzle {
  const clues = chosen.map(({ clue }) => clue);
  const height = lineCount(sighting.layout, 'row');
  return { rows: clues.slice(0, height), columns: clues.slice(height), colours };
}

export const likeliestOf = ({ lines }: Candidates): Candidate[] => lines.map(([best]) => best);

export const likeliestPuzzle = (candidates: Candidates): Puzzle =>
  puzzleOf(candidates, likeliestOf(candidates));
