import { derivePuzzle, formatGridRows, type Grid } from './grid.ts';
import { BLACK, type Colour, type Puzzle } from './puzzle.ts';

/** A picture in which every pixel is blank or one of a few colours, like a puzzle's solution. */
export interface PixelArt {
  readonly grid: Grid;
  readonly colours: readonly Colour[];
  readonly background?: string;
}

export function pixelArtToPuzzle({ grid, colours, background }: PixelArt): Puzzle {
  return { ...derivePuzzle(grid, colours), ...(background && { background }) };
}

const BACKGROUND_LETTER = '.';

/**
 * Writes a picture as one line of text: its rows separated by `/`, then the colour of each letter,
 * which is left out for plain black on white. For example `.r./rbr r#d92b2b b#2563d9 .#cfd8e3`.
 */
export function packPixelArt({ grid, colours, background }: PixelArt): string {
  const isBlackOnly =
    colours.length === 1 && colours[0].letter + colours[0].rgb === BLACK.letter + BLACK.rgb;
  const legend = (isBlackOnly ? [] : colours).map(({ letter, rgb }) => letter + rgb);
  return [
    formatGridRows(grid, colours).join('/'),
    ...legend,
    ...(background ? [BACKGROUND_LETTER + background] : []),
  ].join(' ');
}

/** The inverse of `packPixelArt`. */
export function unpackPixelArt(packed: string): PixelArt {
  const [picture, ...legend] = packed.split(' ');
  const entries = legend.map((entry) => ({ letter: entry[0], rgb: entry.slice(1) }));
  const foreground = entries.filter(({ letter }) => letter !== BACKGROUND_LETTER);
  const colours = foreground.length > 0 ? foreground : [BLACK];
  const letters = colours.map(({ letter }) => letter);
  const rows = picture.split('/');
  const cells = Array.from(rows.join(''), (letter) => letters.indexOf(letter) + 1);
  const background = entries.find(({ letter }) => letter === BACKGROUND_LETTER)?.rgb;
  return { grid: { width: rows[0].length, height: rows.length, cells }, colours, background };
}
