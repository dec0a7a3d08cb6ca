import { channelsToHex, type RgbChannels } from './colour.ts';
import { clamp } from './numbers.ts';

/** CIELAB, in which the distance between two colours is close to how different they look. */

export type LabColour = readonly [lightness: number, a: number, b: number];

export const LAB_WHITE: LabColour = [100, 0, 0];

export function rgbToLab(channels: RgbChannels): LabColour {
  const [r, g, b] = channels.map((channel) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  const [x, y, z] = [
    0.4339 * r + 0.3762 * g + 0.1899 * b,
    0.2126 * r + 0.7152 * g + 0.0722 * b,
    0.0178 * r + 0.1095 * g + 0.8727 * b,
  ].map((t) => (t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16 / 116));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

/** A colour that a screen cannot show is clipped to one that it can. */
export function labToRgb([lightness, a, b]: LabColour): RgbChannels {
  const grey = (lightness + 16) / 116;
  const [x, y, z] = [grey + a / 500, grey, grey - b / 200].map((t) =>
    t > 0.2069 ? t ** 3 : (t - 16 / 116) / 7.787,
  );
  const toChannel = (t: number): number =>
    clamp(255 * (t <= 0.0031308 ? 12.92 * t : 1.055 * t ** (1 / 2.4) - 0.055), 0, 255);
  return [
    toChannel(3.0799 * x - 1.5372 * y - 0.5427 * z),
    toChannel(-0.9212 * x + 1.876 * y + 0.0452 * z),
    toChannel(0.0529 * x - 0.204 * y + 1.1511 * z),
  ];
}

export const labToHex = (colour: LabColour): string => channelsToHex(labToRgb(colour));

/** The CIE 1976 difference: about 2 is just noticeable, and black to white is 100. */
export const labDistance = (p: LabColour, q: LabColour): number =>
  Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2);

/** Returns the index of the palette's nearest colour. */
export function findNearestColour(palette: readonly LabColour[], colour: LabColour): number {
  let nearest = 0;
  let least = Infinity;
  for (let i = 0; i < palette.length; i++) {
    const distance = labDistance(palette[i], colour);
    if (distance < least) {
      nearest = i;
      least = distance;
    }
  }
  return nearest;
}

/** Numbers the cube with this side, of at least 2, that a colour is in. */
export const labBin = (colour: LabColour, side: number): number =>
  colour.reduce((bin, channel) => 256 * bin + Math.round(channel / side), 0);

/** The weighted mean of the colours at these indices. */
export function meanColour(
  colours: readonly LabColour[],
  weights: readonly number[],
  indices: readonly number[],
): LabColour {
  let [lightness, a, b, total] = [0, 0, 0, 0];
  for (const i of indices) {
    lightness += weights[i] * colours[i][0];
    a += weights[i] * colours[i][1];
    b += weights[i] * colours[i][2];
    total += weights[i];
  }
  return [lightness / total, a / total, b / total];
}
