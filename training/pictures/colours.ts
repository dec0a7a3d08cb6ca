import {
  channelsToHex,
  colourDistance,
  hexToChannels,
  relativeLuminance,
  WHITE,
} from '../../src/util/colour.ts';
import { maxBy, range } from '../../src/util/numbers.ts';
import type { RandomSampler } from './random-sampler.ts';

/** Random colours, as `#rrggbb`. */

export function mixColours(from: string, to: string, share: number): string {
  const [a, b] = [hexToChannels(from), hexToChannels(to)];
  const at = (c: number): number => a[c] + share * (b[c] - a[c]);
  return channelsToHex([at(0), at(1), at(2)]);
}

export const pickAnyColour = (random: RandomSampler): string =>
  channelsToHex([random.integer(0, 255), random.integer(0, 255), random.integer(0, 255)]);

export const pickPaleColour = (random: RandomSampler): string =>
  mixColours(WHITE, pickAnyColour(random), random.chance(0.4) ? 0 : random.uniform(0, 0.3));

export const pickDarkColour = (random: RandomSampler): string =>
  mixColours('#000000', pickAnyColour(random), random.chance(0.3) ? 0 : random.uniform(0, 0.45));

/** A colour that stands out from all of these, by `minContrast` if it can find one. */
export function pickContrastingColour(
  random: RandomSampler,
  backgrounds: readonly string[],
  minContrast = 0.35,
): string {
  const tried = range(30).map(() =>
    random.pick([pickPaleColour, pickDarkColour, pickDarkColour, pickAnyColour])(random),
  );
  const measureContrast = (rgb: string): number =>
    Math.min(
      ...backgrounds.map((background) =>
        Math.min(
          colourDistance(rgb, background),
          2 *
            Math.abs(Math.sqrt(relativeLuminance(rgb)) - Math.sqrt(relativeLuminance(background))),
        ),
      ),
    );
  return maxBy(tried, (rgb) => Math.min(minContrast, measureContrast(rgb)));
}
