import type { Axis } from '../../puzzle/line.ts';
import { sum } from '../../util/numbers.ts';
import type { Result } from '../../util/result.ts';
import { fail } from '../../util/result.ts';
import type { Reading } from '../reading.ts';
import { isSound, likeliest, noting } from '../reading.ts';
import type { StatedSize } from '../stated-size.ts';
import { sidesStated } from '../stated-size.ts';
import { bracketed } from '../table.ts';
import { extentsOf } from './extents.ts';
import { HOW_TO_LABEL } from './lists.ts';
import { readPaper } from './paper.ts';
import type { Extras } from './readings.ts';
import { readSides } from './readings.ts';
import type { Run } from './runs.ts';
import { numbersIn } from './runs.ts';

/** One run that holds both sides: on paper, under a size, or as two lists with a break between. */

const ROWS_FIRST = 'The lists had no labels, so I took the first as the rows.';
const COLUMNS_FIRST = 'The lists had no labels, so I took the first as the columns.';

/** Two lists that do not say which is which. */
export function readUnlabelled(
  first: string,
  second: string,
  extras: Extras,
  order: Axis = 'row',
): Result<Reading>[] {
  const readings = [
    noting(readSides({ row: first, column: second }, extras), ROWS_FIRST),
    noting(readSides({ row: second, column: first }, extras), COLUMNS_FIRST),
  ];
  return order === 'row' ? readings : readings.toReversed();
}

const DIVIDERS = [/\n[#=*_~-]{2,80}[,;\t]*\n|\n#\n/, /\n(?:[ \t,;]{0,300}\n){1,9}/, /\n/];

function halvesOf(text: string): string[] | undefined {
  return DIVIDERS.map((divider) => text.trim().split(divider)).find(
    (parts) => parts.length === 2 && parts.every((part) => /\d/.test(part)),
  );
}

export function readWhole(run: Run, extras: Extras, order?: Axis): Result<Reading> {
  const readings = [
    ...readPaper(run.text, extras),
    ...extentsOf(run).flatMap((text) => {
      const halves = halvesOf(text);
      return [
        ...readUnderSize(text, extras, order),
        ...(halves
          ? [
              misstatedSize(text, extras) ?? [],
              readUnlabelled(halves[0], halves[1], extras, order),
            ].flat()
          : []),
      ];
    }),
  ];
  if (readings.length > 0) return likeliest(readings);
  return fail(`I cannot tell the rows from the columns. ${HOW_TO_LABEL}`);
}

/** If the halves add up only without the first line, that is a size which they do not have. */
function misstatedSize(text: string, extras: Extras): Result<Reading> | undefined {
  const [header, ...rest] = text.trim().split('\n');
  const [row, column] = halvesOf(rest.join('\n')) ?? [];
  if (!column || !/^\d+[ ,\t]+\d+$/.test(header) || !isSound(readSides({ row, column }, extras))) {
    return undefined;
  }
  const size: StatedSize = { text: header, of: 'either', numbers: numbersIn(header) };
  return noting(readSides({ row, column }, { ...extras, sizes: [size] }), ROWS_FIRST);
}

/** Clues a line each, which a size at their head or in the words before them cuts in two. */
function readUnderSize(text: string, extras: Extras, order?: Axis): Result<Reading>[] {
  const lines = text
    .trim()
    .split('\n')
    .map((line) => line.trim());
  const stated = sidesStated(extras.sizes ?? []);
  const cuts = [...(stated ? cutsOf(lines, stated.row, stated.column) : []), ...headedCuts(lines)];
  const written = (clues: readonly string[]): string =>
    bracketed(clues.map((clue) => clue.replace(/[()[\]{}]/g, ' ')));
  return cuts
    .sort((a, b) => imbalanceOf(a) - imbalanceOf(b))
    .flatMap(([first, second]) => readUnlabelled(written(first), written(second), extras, order));
}

type Cut = readonly [readonly string[], readonly string[]];

const imbalanceOf = ([first, second]: Cut): number =>
  Math.abs(sum(numbersIn(first.join())) - sum(numbersIn(second.join())));

/** The size may be two numbers on a line or on two, one for a square, or a count over each list. */
function headedCuts(lines: readonly string[]): Cut[] {
  const [[a, b, ...more], [c, ...others]] = [0, 1].map((i) => numbersIn(lines[i] ?? ''));
  if (more.length > 0 || a === undefined) return [];
  if (b !== undefined) return cutsOf(lines.slice(1), b, a);
  const [first, rest] = [lines.slice(1, a + 1), lines.slice(a + 1).filter(Boolean)];
  const counted: Cut[] = Number(rest[0]) === rest.length - 1 ? [[first, rest.slice(1)]] : [];
  return [
    ...(c !== undefined && others.length === 0 ? cutsOf(lines.slice(2), a, c) : []),
    ...[...cutsOf(lines.slice(1), a, a), ...counted].filter((cut) => imbalanceOf(cut) === 0),
  ];
}

/** The ways to cut lines into so many and so many, in either order. */
function cutsOf(lines: readonly string[], a: number, b: number): Cut[] {
  const clues = lines.filter((line) => !/^(?:#|[#=*_~-]{2,})$/.test(line));
  return [...new Set([a, b])].flatMap((first): Cut[] => {
    const start = clues.findIndex(Boolean);
    const bodies = [clues, clues.slice(start)].flatMap((body) => [
      body,
      ...(body[first] === '' ? [body.toSpliced(first, 1)] : []),
    ]);
    const body = [clues.filter(Boolean), ...bodies].find(({ length }) => length === a + b);
    // Blank lines are empty clues, but a text is not made of them.
    if (!body || first < 1 || 2 * body.filter(Boolean).length <= body.length) return [];
    return [[body.slice(0, first), body.slice(first)]];
  });
}
