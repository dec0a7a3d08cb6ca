import { type Grid, gridText, puzzleFrom } from './grid.ts';
import { BLACK, type Colour, type Puzzle } from './puzzle.ts';

/** A picture whose every pixel is blank or one of a few inks. */
export interface Inked {
  readonly grid: Grid;
  readonly colours: readonly Colour[];
  readonly background?: string;
}

export function puzzleOf({ grid, colours, background }: Inked): Puzzle {
  return { ...puzzleFrom(grid, colours), ...(background && { background }) };
}

const PAPER = '.';

/**
 * A picture on one line: its rows with `/` between them, then each letter's colour unless it is
 * plain black on white. For example `.r./rbr r#d92b2b b#2563d9 .#cfd8e3`.
 */
export function packPicture({ grid, colours, background }: Inked): string {
  const isPlain =
    colours.length === 1 && colours[0].letter + colours[0].rgb === BLACK.letter + BLACK.rgb;
  const key = (isPlain ? [] : colours).map(({ letter, rgb }) => letter + rgb);
  return [
    gridText(grid, colours).join('/'),
    ...key,
    ...(background ? [PAPER + background] : []),
  ].join(' ');
}

export function unpackPicture(drawing: string): Inked {
  const [picture, ...key] = drawing.split(' ');
  const stated = key.map((entry) => ({ letter: entry[0], rgb: entry.slice(1) }));
  const inks = stated.filter(({ letter }) => letter !== PAPER);
  const colours = inks.length > 0 ? inks : [BLACK];
  const letters = colours.map(({ letter }) => letter);
  const rows = picture.split('/');
  const cells = Array.from(rows.join(''), (letter) => letters.indexOf(letter) + 1);
  const background = stated.find(({ letter }) => letter === PAPER)?.rgb;
  return { grid: { width: rows[0].length, height: rows.length, cells }, colours, background };
}
