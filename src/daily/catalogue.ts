import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Grid } from '../puzzle/grid.ts';
import type { Grade } from '../puzzle/puzzle.ts';

/** A titled picture that makes a fair puzzle. */
export interface Entry {
  readonly icon: string;
  readonly title: string;
  /** Games and dailies never share a picture, so playing spoils no daily. */
  readonly use: 'daily' | 'play';
  readonly difficulty: Grade;
  /** Rows of `#` and `.`, with `/` between them. */
  readonly drawing: string;
}

/** A size is the longer side: cropping may leave the other one shorter. */
export interface Wish {
  readonly size?: number;
  readonly grade?: Grade;
}

export const cataloguePath = (name: string): string =>
  createRequire(import.meta.url).resolve(`#assets/catalogue/${name}`);

/** The lines of a tab-separated file, each keyed by the headings. */
export function readTable<Row>(path: string): Row[] {
  const [headings, ...lines] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  return lines.map(
    (fields) => Object.fromEntries(headings.map((heading, i) => [heading, fields[i]])) as Row,
  );
}

let entries: readonly Entry[] | undefined;

export function catalogue(): readonly Entry[] {
  entries ??= readTable<Entry>(cataloguePath('puzzles.tsv'));
  return entries;
}

export function pictureOf({ drawing }: Pick<Entry, 'drawing'>): Grid {
  const rows = drawing.split('/');
  return {
    width: rows[0].length,
    height: rows.length,
    cells: Array.from(rows.join(''), (cell) => Number(cell === '#')),
  };
}

export function entriesFor(use: Entry['use'], { size, grade }: Wish, among = catalogue()): Entry[] {
  return among.filter((entry) => {
    const rows = entry.drawing.split('/');
    const side = Math.max(rows.length, rows[0].length);
    return (
      entry.use === use &&
      side === (size ?? side) &&
      entry.difficulty === (grade ?? entry.difficulty)
    );
  });
}
