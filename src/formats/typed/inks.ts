import type { Colour, Puzzle } from '../../puzzle/puzzle.ts';
import { PLAIN } from '../draft.ts';
import { declaredColours, NAMED_COLOURS, parseRgb } from '../palette.ts';

/**
 * Parses and writes a palette within typed clues, such as "colors: r=#e00000, b=navy,
 * background=black".
 */

const COLOUR_NAMES = NAMED_COLOURS.map(({ name }) => name).join('|');

const PALETTE_ENTRY = new RegExp(
  String.raw`(?:\b(?:colou?rs?|palette) ?[:=]?\s{0,9})?\b(background|ink|[a-z]) ?[=:] ?(#[\da-f]{6}|#[\da-f]{3}|gray|${COLOUR_NAMES})\b[,;]?`,
  'gi',
);

export interface TypedPalette {
  readonly inks: ReadonlyMap<string, Partial<Colour>>;
  readonly background?: string;
  /** The texts with the palette removed. */
  readonly rest: readonly string[];
}

/** Takes the palette out of the texts that make up one puzzle. */
export function paletteIn(texts: readonly string[]): TypedPalette {
  const palette = new Map<string, Partial<Colour>>();
  const remaining = texts.map((text) =>
    text.replace(PALETTE_ENTRY, (_, key: string, value: string) => {
      palette.set(/^ink$/i.test(key) ? PLAIN : key.length > 1 ? key.toLowerCase() : key, {
        rgb: parseRgb(value),
      });
      return '';
    }),
  );
  // Phone keyboards add capitals unasked, so 3R means 3r unless R is declared as a separate colour.
  const known = new Set([...palette.keys(), ...(remaining.join(' ').match(/(?<=\d)[a-z]/g) ?? [])]);
  const normaliseCase = (letter: string): string =>
    !palette.has(letter) && known.has(letter.toLowerCase()) ? letter.toLowerCase() : letter;
  return {
    inks: palette,
    background: palette.get('background')?.rgb,
    rest: remaining.map((text) => text.replace(/(?<=\d)[A-Z]\b/g, normaliseCase)),
  };
}

/** Formats the palette as "colors: r=#d92b2b". Returns an empty string for plain black on white. */
export function makePalette(puzzle: Puzzle): string {
  const entries = declaredColours(puzzle).map(
    ({ letter, rgb }) => `${letter === PLAIN ? 'ink' : letter}=${rgb}`,
  );
  if (puzzle.background) entries.push(`background=${puzzle.background}`);
  return entries.length > 0 ? `colors: ${entries.join(' ')}` : '';
}
