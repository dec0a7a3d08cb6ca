import { channelsOf, colourDistance, luminanceOf, rgbOf, WHITE } from '../../src/puzzle/colour.ts';
import { maxBy, range } from '../../src/util/numbers.ts';
import type { Dice } from './dice.ts';

/** Made-up colours, as `#rrggbb`. */

export function mix(from: string, to: string, share: number): string {
  const [a, b] = [channelsOf(from), channelsOf(to)];
  const at = (c: number): number => a[c] + share * (b[c] - a[c]);
  return rgbOf([at(0), at(1), at(2)]);
}

export const anyColour = (dice: Dice): string =>
  rgbOf([dice.whole(0, 255), dice.whole(0, 255), dice.whole(0, 255)]);

export const pale = (dice: Dice): string =>
  mix(WHITE, anyColour(dice), dice.chance(0.4) ? 0 : dice.between(0, 0.3));

export const dark = (dice: Dice): string =>
  mix('#000000', anyColour(dice), dice.chance(0.3) ? 0 : dice.between(0, 0.45));

/** A colour that stands out from all of these, by at least `least` where there is one. */
export function against(dice: Dice, grounds: readonly string[], least = 0.35): string {
  const tried = range(30).map(() => dice.pick([pale, dark, dark, anyColour])(dice));
  const apart = (rgb: string): number =>
    Math.min(
      ...grounds.map((ground) =>
        Math.min(
          colourDistance(rgb, ground),
          2 * Math.abs(Math.sqrt(luminanceOf(rgb)) - Math.sqrt(luminanceOf(ground))),
        ),
      ),
    );
  return maxBy(tried, (rgb) => Math.min(least, apart(rgb)));
}
