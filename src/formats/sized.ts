import type { Puzzle } from '../puzzle/puzzle.ts';
import { fail, type Result } from '../util/result.ts';
import { pluralise } from '../util/text.ts';
import { fitToCount, parseBothSides } from './clue-lines.ts';
import { sizeError } from './draft.ts';

/**
 * Three formats that give the size, then the rows, then the columns, one clue to a line. They
 * differ only in how the size is written and in what parts the rows from the columns.
 */
const DIALECTS = {
  mk: {
    header: /^(?<height>\d+)[ \t]+(?<width>\d+)\n/,
    divider: '#',
    wants: 'the height and the width',
  },
  nin: {
    header: /^(?<width>\d+)[ \t]+(?<height>\d+)\n/,
    divider: undefined,
    wants: 'the width and the height',
  },
  cwd: {
    header: /^(?<height>\d+)\n(?<width>\d+)\n/,
    divider: '',
    wants: 'the height and the width, a line each',
  },
} as const;

export type Dialect = keyof typeof DIALECTS;

interface Parts {
  readonly width: number;
  readonly height: number;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
}

export const isDialect = (name: string): name is Dialect => Object.hasOwn(DIALECTS, name);

export function parseSized(text: string, dialect: Dialect): Result<Puzzle> {
  const parts = partsOf(text, dialect);
  if (!parts) {
    const { wants, divider } = DIALECTS[dialect];
    const then = divider ? `, and has a line with ${divider} after the rows` : '';
    return fail(`A .${dialect} file begins with ${wants}${then}.`);
  }
  const { width, height, rows, columns } = parts;
  const refusal = sizeError(width, height);
  if (refusal) return refusal;
  if (rows.length === height && columns.length === width) return parseBothSides(rows, columns);
  return fail(
    `The file says ${pluralise(height, 'row')} and ${pluralise(width, 'column')}, ` +
      `but has ${pluralise(rows.length + columns.length, 'clue')}.`,
  );
}

function partsOf(text: string, dialect: Dialect): Parts | undefined {
  const { header, divider } = DIALECTS[dialect];
  const all = text.split('\n').map((line) => line.trim());
  const start = all.findIndex((line) => /^\d/.test(line));
  if (start < 0 || all.slice(0, start).some((line) => line !== '' && !line.startsWith('#'))) {
    return undefined;
  }
  const match = header.exec(`${all.slice(start, start + 2).join('\n')}\n`);
  if (!match?.groups) return undefined;

  const [width, height] = [Number(match.groups.width), Number(match.groups.height)];
  const body = all.slice(start + match[0].split('\n').length - 1, all.findLastIndex(Boolean) + 1);
  if (divider === '#') {
    const at = body.indexOf(divider);
    if (at < 0) return undefined;
    return {
      width,
      height,
      rows: fitToCount(body.slice(0, at), height),
      columns: fitToCount(body.slice(at + 1), width),
    };
  }
  const hasDivider = divider !== undefined && body[height] === divider;
  const lines = fitToCount(hasDivider ? body.toSpliced(height, 1) : body, width + height);
  return { width, height, rows: lines.slice(0, height), columns: lines.slice(height) };
}
