import { lettered } from '../../formats/palette.ts';
import { type Channels, channelDistance, rgbOf } from '../../puzzle/colour.ts';
import { LIMITS } from '../../puzzle/limits.ts';
import { AXES, type Axis } from '../../puzzle/line.ts';
import { BLACK, type Colour } from '../../puzzle/puzzle.ts';
import { clamp, maxBy, mean, sum } from '../../util/numbers.ts';
import { clustered, eachChannel } from '../image/colours.ts';
import type { Numeral } from './spellings.ts';
import type { Glyph } from './strips.ts';

/** The inks of a puzzle, and which of them each number is in. */
export interface Palette {
  readonly colours: readonly Colour[];
  /** Counted from 1. */
  colourOf(number: Numeral): number;
  /** The next likeliest ink, and how much less likely it is. */
  runnerUp?(number: Numeral): { readonly colour: number; readonly cost: number };
}

export const MONOCHROME: Palette = { colours: [BLACK], colourOf: () => 1 };

/** How far apart two shades may be and still be one ink. The finest that works is taken. */
const REACHES = [0.04, 0.07, 0.11, 0.16, 0.24];

const LEAST_MIXED = 3;

/** The digit's colour as it would be at full strength, since thin strokes are paler. */
function deepened({ ink, ground }: Glyph): Channels {
  const room = [0, 1, 2].map(
    (c) => ((ink[c] > ground[c] ? 255 : 0) - ground[c]) / (ink[c] - ground[c]),
  );
  const most = Math.max(...[0, 1, 2].map((c) => Math.abs(ink[c] - ground[c])));
  const gain = Math.min(4, ...room.filter((_, c) => Math.abs(ink[c] - ground[c]) > most / 2));
  return eachChannel((c) => clamp(ground[c] + gain * (ink[c] - ground[c]), 0, 255));
}

const CARRIERS: readonly ((glyph: Glyph) => Channels)[] = [
  ({ ground }) => ground,
  deepened,
  ({ ink }) => ink,
];

/**
 * The palettes that the tiles or the digits may carry, best first. Clues also change colour when
 * they are finished, or to tell 11 from 1 1, but only true inks fill as many cells in the rows as
 * in the columns.
 */
export function palettesFor(lines: Record<Axis, readonly (readonly Numeral[])[]>): Palette[] {
  const [rows, columns] = AXES.map((axis) => lines[axis].flat().filter(({ value }) => value > 0));
  const isRow = new Set(rows);
  const surplus = (numbers: readonly Numeral[]): number =>
    Math.abs(sum(numbers.map((number) => (isRow.has(number) ? number.value : -number.value))));
  const numbers = [...rows, ...columns];
  const allowed = surplus(numbers) + 0.04 * sum(numbers.map(({ value }) => value));

  const found = CARRIERS.flatMap((carrier) => {
    const shades = new Map<Numeral, Channels>();
    const shadeOf = (number: Numeral): Channels => {
      const shade =
        shades.get(number) ??
        eachChannel((c) => mean(number.glyphs.map((glyph) => carrier(glyph)[c])));
      shades.set(number, shade);
      return shade;
    };
    return REACHES.flatMap((reach) => {
      const inks = clustered(numbers, shadeOf, reach).filter(
        ({ items }) =>
          items.some((item) => isRow.has(item)) && items.some((item) => !isRow.has(item)),
      );
      if (inks.length < 2 || inks.length > LIMITS.colours) return [];
      const colourOf = (number: Numeral): number =>
        1 + inks.indexOf(maxBy(inks, ({ colour }) => -channelDistance(colour, shadeOf(number))));
      const imbalance = sum(
        inks.map((_, i) => surplus(numbers.filter((number) => colourOf(number) === i + 1))),
      );
      // Stripes behind the clues give each line one colour throughout.
      const mixed = [...lines.row, ...lines.column].filter(
        (line) => new Set(line.map(colourOf)).size > 1,
      );
      const runnerUp: Palette['runnerUp'] = (number) => {
        const [first, second] = inks
          .map(({ colour }, i) => ({
            colour: i + 1,
            apart: channelDistance(colour, shadeOf(number)),
          }))
          .sort((a, b) => a.apart - b.apart);
        return {
          colour: second.colour,
          cost: 4 * Math.log((second.apart + 0.02) / (first.apart + 0.02)),
        };
      };
      const palette = {
        colours: lettered(inks.map(({ colour }) => rgbOf(colour))),
        colourOf,
        runnerUp,
      };
      return imbalance <= allowed && mixed.length >= LEAST_MIXED ? { palette, imbalance } : [];
    });
  });
  const ranked = found.sort(
    (a, b) => a.imbalance - b.imbalance || b.palette.colours.length - a.palette.colours.length,
  );
  return ranked
    .filter(
      (one, i) =>
        !ranked
          .slice(0, i)
          .some((other) => other.palette.colours.length === one.palette.colours.length),
    )
    .slice(0, 3)
    .map(({ palette }) => palette);
}
