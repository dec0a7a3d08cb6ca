import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gradeOf } from '../coach/difficulty.ts';
import type { Grid } from '../puzzle/grid.ts';
import { puzzleOf, unpackPicture } from '../puzzle/inked.ts';
import type { Grade, Puzzle } from '../puzzle/puzzle.ts';

/** A titled picture that makes a fair puzzle. */
export interface CatalogueEntry {
  readonly icon: string;
  readonly title: string;
  /** Games and dailies never share a picture, so playing spoils no daily. */
  readonly use: 'daily' | 'play';
  readonly rating: number;
  readonly difficulty: Grade;
  /** The longer side. A daily's margins are cropped, which may leave the other one shorter. */
  readonly size: number;
  readonly isColoured: boolean;
  /** The solution, as `packPicture` writes it. */
  readonly drawing: string;
  /** The coloured picture that a black-and-white puzzle ends in. */
  readonly art: string | null;
}

export interface PuzzleFilter {
  readonly size?: number;
  readonly grade?: Grade;
  readonly inColour?: boolean;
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

let entries: readonly CatalogueEntry[] | undefined;

export function catalogue(): readonly CatalogueEntry[] {
  type Row = Omit<CatalogueEntry, 'rating' | 'art'> & Record<'rating' | 'art', string>;
  entries ??= readTable<Row>(cataloguePath('puzzles.tsv')).map((row) => {
    const [picture, ...key] = row.drawing.split(' ');
    const rows = picture.split('/');
    return {
      ...row,
      rating: Number(row.rating),
      difficulty: gradeOf(Number(row.rating)),
      size: Math.max(rows.length, rows[0].length),
      isColoured: key.length > 0,
      art: row.art === '-' ? null : row.art,
    };
  });
  return entries;
}

type Drawn = Pick<CatalogueEntry, 'drawing'>;

export const pictureOf = ({ drawing }: Drawn): Grid => unpackPicture(drawing).grid;
export const puzzleFor = ({ drawing }: Drawn): Puzzle => puzzleOf(unpackPicture(drawing));

export function entriesFor(
  use: CatalogueEntry['use'],
  wish: PuzzleFilter,
  among = catalogue(),
): CatalogueEntry[] {
  return among.filter(
    ({ use: own, size, difficulty, isColoured }) =>
      own === use &&
      size === (wish.size ?? size) &&
      difficulty === (wish.grade ?? difficulty) &&
      isColoured === (wish.inColour ?? isColoured),
  );
}
