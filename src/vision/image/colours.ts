import { type Channels, channelDistance } from '../../puzzle/colour.ts';
import type { Image } from './view.ts';

/**
 * The colours of an image's pixels, or of those that `isWanted` picks by their place from 0 to 1.
 */
export function pixelsOf(
  { width, height, rgb }: Image,
  isWanted = (_x: number, _y: number): boolean => true,
): Channels[] {
  const pixels: Channels[] = [];
  for (let i = 0; i < width * height; i++) {
    if (isWanted(((i % width) + 0.5) / width, (Math.floor(i / width) + 0.5) / height)) {
      pixels.push([rgb[3 * i], rgb[3 * i + 1], rgb[3 * i + 2]]);
    }
  }
  return pixels;
}

/** From 0 at the middle of an image to 1 at its edge. */
export const outwardness = (x: number, y: number): number =>
  2 * Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5));

export const eachChannel = (of: (channel: number) => number): Channels => [of(0), of(1), of(2)];

export const medianColour = (colours: readonly Channels[]): Channels =>
  eachChannel(
    (c) => Float32Array.from(colours.map((colour) => colour[c])).sort()[colours.length >> 1],
  );

/** The colour of whatever stands out most from the ground, over this share of the pixels. */
export function inkAmong(pixels: readonly Channels[], ground: Channels, share: number): Channels {
  const ranked = pixels
    .map((pixel) => ({ pixel, apart: channelDistance(pixel, ground) }))
    .sort((a, b) => b.apart - a.apart);
  return medianColour(ranked.slice(0, Math.ceil(share * pixels.length)).map(({ pixel }) => pixel));
}

export interface Cluster<Item> {
  readonly colour: Channels;
  readonly items: readonly Item[];
}

/** Groups items whose colours are within `reach` of their group's, merging the nearest first. */
export function clustered<Item>(
  items: readonly Item[],
  colourOf: (item: Item) => Channels,
  reach: number,
): Cluster<Item>[] {
  const groups: { colour: Channels; items: Item[] }[] = [];
  for (const item of items) {
    const group = groups.find(({ colour }) => channelDistance(colour, colourOf(item)) < reach / 2);
    if (group) group.items.push(item);
    else groups.push({ colour: colourOf(item), items: [item] });
  }
  for (;;) {
    let nearest = { a: 0, b: 0, apart: reach };
    groups.forEach(({ colour }, b) => {
      for (let a = 0; a < b; a++) {
        const apart = channelDistance(colour, groups[a].colour);
        if (apart < nearest.apart) nearest = { a, b, apart };
      }
    });
    if (nearest.b === 0) break;
    const merged = [...groups[nearest.a].items, ...groups.splice(nearest.b, 1)[0].items];
    groups[nearest.a] = { items: merged, colour: medianColour(merged.map(colourOf)) };
  }
  return groups.map((group) => ({ ...group, colour: medianColour(group.items.map(colourOf)) }));
}
