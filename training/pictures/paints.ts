import { channelsOf, colourDistance, luminanceOf, rgbOf, WHITE } from '../../src/puzzle/colour.ts';
import { maxBy, range } from '../../src/util/numbers.ts';
import type { Dice } from './dice.ts';

/** Random colours, as `#rrggbb`. */

export function mix(from: string, to: string, share: number): string {
  const [a, b] = [channelsOf(from), channelsOf(to)];
  const at = (c: number): number => a[c] + share * (b[c] - a[c]);
  return rgbOf([at(0), at(1), at(2)]);
}

export const anyColour = (random: Dice): string =>
  rgbOf([random.whole(0, 255), random.whole(0, 255), random.whole(0, 255)]);

export const pale = (random: Dice): string =>
  mix(WHITE, anyColour(random), random.chance(0.4) ? 0 : random.between(0, 0.3));

export const dark = (random: Dice): string =>
  mix('#000000', anyColour(random), random.chance(0.3) ? 0 : random.between(0, 0.45));

/** A colour that stands out from all of these, by `minContrast` if it can find one. */
export function against(random: Dice, backgrounds: readonly string[], minContrast = 0.35): string {
  const tried = range(30).map(() => random.pick([pale, dark, dark, anyColour])(random));
  const measureContrast = (rgb: string): number =>
    Math.min(
      ...backgrounds.map((background) =>
        Math.min(
          colourDistance(rgb, background),
          2 * Math.abs(Math.sqrt(luminanceOf(rgb)) - Math.sqrt(luminanceOf(background))),
        ),
      ),
    );
  return maxBy(tried, (rgb) => Math.min(minContrast, measureContrast(rgb)));
}
