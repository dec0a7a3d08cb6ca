import { assignColourLetters } from '../formats/palette.ts';
import { BLANK } from '../puzzle/grid.ts';
import type { PixelArt } from '../puzzle/pixel-art.ts';
import { BLACK } from '../puzzle/puzzle.ts';
import {
  channelDistance,
  channelsToHex,
  colourDistance,
  type RgbChannels,
  unpackChannels,
  WHITE,
} from '../util/colour.ts';
import { type PixelImage, TRANSPARENT } from './pixels.ts';
import type { Bitmap } from './resample.ts';

/** Colour quantisation: reduces a picture to a few colours, and decides which is the background. */

interface Cluster {
  readonly centre: RgbChannels;
  readonly weight: number;
}

/** Colours closer together than this look alike in a clue. */
const MIN_COLOUR_DISTANCE = 0.1;

const lightnessOf = ({ centre }: Cluster): number => 1 - channelDistance(centre, [255, 255, 255]);

/**
 * Reduces a picture to at most `colourCount` colours and a background. In one colour, pixel art is
 * never inverted, whatever the colour of its border.
 */
export function quantiseColours(
  pixels: PixelImage,
  colourCount: number,
  isPixelArt: boolean,
): Omit<PixelArt, 'grid'> & { grid: Bitmap } {
  const hasTransparency = pixels.rgb.includes(TRANSPARENT);
  const clusters = clusterColours(
    pixels,
    hasTransparency && colourCount > 1 ? colourCount : colourCount + 1,
  );
  const nearest = new Map<number, number>();
  const findCluster = (rgb: number): number => {
    // Similar shades share one cached result, which bounds the work on a photograph.
    const shade = rgb & 0xf8f8f8;
    if (!nearest.has(shade)) nearest.set(shade, findNearestCluster(unpackChannels(rgb), clusters));
    return nearest.get(shade) ?? 0;
  };
  const labels = new Int8Array(pixels.rgb.length).map((_, i) =>
    pixels.rgb[i] === TRANSPARENT ? TRANSPARENT : findCluster(pixels.rgb[i]),
  );

  const backgroundIndex = hasTransparency
    ? findCutOutCluster(clusters, colourCount, isPixelArt)
    : findBackgroundCluster(clusters, labels, pixels.width, colourCount === 1 && isPixelArt);
  const used = clusters.filter((_, i) => i !== backgroundIndex);
  const values = clusters.map((cluster) =>
    colourCount === 1 ? Number(used.includes(cluster)) : used.indexOf(cluster) + 1,
  );
  const grid = {
    width: pixels.width,
    height: pixels.height,
    cells: new Uint8Array(labels.length).map((_, i) =>
      labels[i] === TRANSPARENT ? BLANK : values[labels[i]],
    ),
  };
  if (colourCount === 1) return { grid, colours: [BLACK] };

  const colours = assignColourLetters(used.map(({ centre }) => channelsToHex(centre)));
  const background =
    backgroundIndex === undefined ? WHITE : channelsToHex(clusters[backgroundIndex].centre);
  // White on a transparent picture needs a background that it shows against.
  if (
    backgroundIndex === undefined &&
    colours.some(({ rgb }) => colourDistance(rgb, WHITE) < MIN_COLOUR_DISTANCE)
  ) {
    return { grid, colours, background: '#cfd8e3' };
  }
  return {
    grid,
    colours,
    ...(colourDistance(background, WHITE) > MIN_COLOUR_DISTANCE / 2 && { background }),
  };
}

/**
 * For a picture with a transparent background, where the opaque shape is what gets filled. In a
 * one-colour puzzle, the shape's white parts or its dark details are left blank: this returns the
 * index of their cluster, if there is one.
 */
function findCutOutCluster(
  clusters: readonly Cluster[],
  colourCount: number,
  isPixelArt: boolean,
): number | undefined {
  if (colourCount > 1 || clusters.length < 2) return undefined;
  const [dark, light] = clusters.toSorted((a, b) => lightnessOf(a) - lightnessOf(b));
  if (lightnessOf(light) - lightnessOf(dark) < 0.3) return undefined;
  if (lightnessOf(light) > 0.85) return clusters.indexOf(light);
  return !isPixelArt && dark.weight < light.weight / 2 ? clusters.indexOf(dark) : undefined;
}

/**
 * Returns the index of the background's cluster: the one that covers most of the border, or else
 * the lightest.
 */
function findBackgroundCluster(
  clusters: readonly Cluster[],
  labels: Int8Array,
  width: number,
  preferLightest: boolean,
): number | undefined {
  if (clusters.length === 1) return lightnessOf(clusters[0]) > 0.5 ? 0 : undefined;
  const lightest = clusters.reduce(
    (best, cluster, i) => (lightnessOf(cluster) > lightnessOf(clusters[best]) ? i : best),
    0,
  );
  const border = labels.filter(
    (_, i) => i < width || i >= labels.length - width || (i + 1) % width < 2,
  );
  const borderCluster = clusters.findIndex(
    (_, i) => border.filter((label) => label === i).length > 0.75 * border.length,
  );
  const hasWhite =
    clusters.length > 2 && lightnessOf(clusters[lightest]) > 0.95 && border.includes(lightest);
  return preferLightest || hasWhite || borderCluster < 0 ? lightest : borderCluster;
}

/**
 * Finds up to `maxClusters` representative colours by k-means. Each initial centre is a common
 * colour that is far from the centres chosen before it.
 */
function clusterColours({ rgb }: PixelImage, maxClusters: number): Cluster[] {
  const counts = new Map<number, number>();
  const step = 2 * Math.floor(rgb.length / 40_000) + 1;
  for (let i = 0; i < rgb.length; i += step) {
    if (rgb[i] !== TRANSPARENT) counts.set(rgb[i], (counts.get(rgb[i]) ?? 0) + 1);
  }
  const samples = Array.from(
    counts,
    ([value, weight]): Cluster => ({ centre: unpackChannels(value), weight }),
  );

  let clusters: Cluster[] = [];
  while (clusters.length < maxClusters) {
    const distanceToCentres = ({ centre }: Cluster): number =>
      Math.min(1, ...clusters.map((other) => channelDistance(centre, other.centre)));
    const scored = samples
      .filter((sample) => distanceToCentres(sample) > MIN_COLOUR_DISTANCE)
      .map((sample) => ({
        sample,
        score: distanceToCentres(sample) ** 2 * Math.sqrt(sample.weight),
      }));
    if (scored.length === 0) break;
    clusters.push(scored.reduce((best, next) => (next.score > best.score ? next : best)).sample);
  }
  for (let round = 0; round < 8; round++) {
    const groups = clusters.map((): Cluster[] => []);
    for (const sample of samples) groups[findNearestCluster(sample.centre, clusters)].push(sample);
    clusters = groups.filter((group) => group.length > 0).map(mergeClusters);
  }
  return clusters;
}

function mergeClusters(group: readonly Cluster[]): Cluster {
  const weight = group.reduce((sum, member) => sum + member.weight, 0);
  const mean = (channel: number): number =>
    group.reduce((sum, member) => sum + member.weight * member.centre[channel], 0) / weight;
  return { centre: [mean(0), mean(1), mean(2)], weight };
}

function findNearestCluster(colour: RgbChannels, clusters: readonly Cluster[]): number {
  const distances = clusters.map(({ centre }) => channelDistance(colour, centre));
  return distances.indexOf(Math.min(...distances));
}
