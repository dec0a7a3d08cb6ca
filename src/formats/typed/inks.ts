import type { Colour, Puzzle } from '../../puzzle/puzzle.ts';
import { PLAIN } from '../draft.ts';
import { declaredColours, NAMED_COLOURS, parseRgb } from '../palette.ts';

/** A palette among typed clues, such as "colors: r=#e00000, b=navy, background=black". */

const NAMES = NAMED_COLOURS.map(({ name }) => name).join('|');

const ENTRY = new RegExp(
  String.raw`(?:\b(?:colou?rs?|palette) ?[:=]?\s{0,9})?\b(background|ink|[a-z]) ?[=:] ?(#[\da-f]{6}|#[\da-f]{3}|gray|${NAMES})\b[,;]?`,
  'gi',
);

export interface TypedPalette {
  readonly inks: ReadonlyMap<string, Partial<Colour>>;
  readonly background?: string;
  /** The texts without it. */
  readonly rest: readonly string[];
}

/** Takes the palette out of the texts that make up one puzzle. */
export function paletteIn(texts: readonly string[]): TypedPalette {
  const inks = new Map<string, Partial<Colour>>();
  const bare = texts.map((text) =>
    text.replace(ENTRY, (_, key: string, value: string) => {
      inks.set(/^ink$/i.test(key) ? PLAIN : key.length > 1 ? key.toLowerCase() : key, {
        rgb: parseRgb(value),
      });
      return '';
    }),
  );
  // A phone capitalises at will, so 3R is 3r unless R is declared in its own right.
  const known = new Set([...inks.keys(), ...(bare.join(' ').match(/(?<=\d)[a-z]/g) ?? [])]);
  const uncapitalised = (letter: string): string =>
    !inks.has(letter) && known.has(letter.toLowerCase()) ? letter.toLowerCase() : letter;
  return {
    inks,
    background: inks.get('background')?.rgb,
    rest: bare.map((text) => text.replace(/(?<=\d)[A-Z]\b/g, uncapitalised)),
  };
}

/** Empty for plain black on white. */
export function makePalette(puzzle: Puzzle): string {
  const entries = declaredColours(puzzle).map(
    ({ letter, rgb }) => `${letter === PLAIN ? 'ink' : letter}=${rgb}`,
  );
  if (puzzle.background) entries.push(`background=${puzzle.background}`);
  return entries.length > 0 ? `colors: ${entries.join(' ')}` : '';
}
