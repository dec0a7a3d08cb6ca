import type { Colour, Puzzle } from '../../puzzle/puzzle.ts';
import { getColoursToDeclare, NAMED_COLOURS, parseColour } from '../palette.ts';
import { DEFAULT_COLOUR_KEY } from '../raw-puzzle.ts';

/**
 * Parses and writes a palette within typed clues, such as "colors: r=#e00000, b=navy,
 * background=black".
 */

const COLOUR_NAMES = NAMED_COLOURS.map(({ name }) => name).join('|');

const PALETTE_ENTRY = new RegExp(
  String.raw`(?:\b(?:colou?rs?|palette) ?[:=]?\s{0,9})?\b(background|ink|[a-z]) ?[=:] ?(#[\da-f]{6}|#[\da-f]{3}|gray|${COLOUR_NAMES})\b[,;]?`,
  'gi',
);

export interface ExtractedPalette {
  readonly palette: ReadonlyMap<string, Partial<Colour>>;
  readonly background?: string;
  /** The texts with the palette removed. */
  readonly rest: readonly string[];
}

/** Takes the palette out of the texts that make up one puzzle. */
export function extractPalette(texts: readonly string[]): ExtractedPalette {
  const palette = new Map<string, Partial<Colour>>();
  const remaining = texts.map((text) =>
    text.replace(PALETTE_ENTRY, (_, key: string, value: string) => {
      palette.set(
        /^ink$/i.test(key) ? DEFAULT_COLOUR_KEY : key.length > 1 ? key.toLowerCase() : key,
        {
          rgb: parseColour(value),
        },
      );
      return '';
    }),
  );
  // Phone keyboards add capitals unasked, so 3R means 3r unless R is declared as a separate colour.
  const known = new Set([...palette.keys(), ...(remaining.join(' ').match(/(?<=\d)[a-z]/g) ?? [])]);
  const normaliseCase = (letter: string): string =>
    !palette.has(letter) && known.has(letter.toLowerCase()) ? letter.toLowerCase() : letter;
  return {
    palette,
    background: palette.get('background')?.rgb,
    rest: remaining.map((text) => text.replace(/(?<=\d)[A-Z]\b/g, normaliseCase)),
  };
}

/** Formats the palette as "colors: r=#d92b2b". Returns an empty string for plain black on white. */
export function formatPalette(puzzle: Puzzle): string {
  const entries = getColoursToDeclare(puzzle).map(
    ({ letter, rgb }) => `${letter === DEFAULT_COLOUR_KEY ? 'ink' : letter}=${rgb}`,
  );
  if (puzzle.background) entries.push(`background=${puzzle.background}`);
  return entries.length > 0 ? `colors: ${entries.join(' ')}` : '';
}
