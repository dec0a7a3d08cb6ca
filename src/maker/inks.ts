import { lettered } from '../formats/palette.ts';
import {
  type Channels,
  channelDistance,
  channelsIn,
  colourDistance,
  rgbOf,
  WHITE,
} from '../puzzle/colour.ts';
import { BLANK } from '../puzzle/grid.ts';
import type { Inked } from '../puzzle/inked.ts';
import { BLACK } from '../puzzle/puzzle.ts';
import { CLEAR, type Pixels } from './pixels.ts';

interface Cluster {
  readonly centre: Channels;
  readonly weight: number;
}

/** Colours nearer than this look alike on a clue. */
const DISTINCT = 0.1;

const lightness = ({ centre }: Cluster): number => 1 - channelDistance(centre, [255, 255, 255]);

/** Reduces a picture to this many inks. Pixel art is never inverted, whatever its border. */
export function inked(pixels: Pixels, inks: number, isPixelArt: boolean): Inked {
  const hasClear = pixels.rgb.includes(CLEAR);
  const clusters = clustersOf(pixels, hasClear && inks > 1 ? inks : inks + 1);
  const nearest = new Map<number, number>();
  const clusterAt = (rgb: number): number => {
    // Shades this close share an answer, which bounds the work on a photograph.
    const shade = rgb & 0xf8f8f8;
    if (!nearest.has(shade)) nearest.set(shade, nearestTo(channelsIn(rgb), clusters));
    return nearest.get(shade) ?? 0;
  };
  const labels = Array.from(pixels.rgb, (rgb) => (rgb === CLEAR ? CLEAR : clusterAt(rgb)));

  const paper = hasClear
    ? holesAmong(clusters, inks, isPixelArt)
    : paperAmong(clusters, labels, pixels.width, inks === 1 && isPixelArt);
  const used = clusters.filter((_, i) => i !== paper);
  const values = clusters.map((cluster) =>
    inks === 1 ? Number(used.includes(cluster)) : used.indexOf(cluster) + 1,
  );
  const grid = {
    width: pixels.width,
    height: pixels.height,
    cells: labels.map((label) => (label === CLEAR ? BLANK : values[label])),
  };
  if (inks === 1) return { grid, colours: [BLACK] };

  const colours = lettered(used.map(({ centre }) => rgbOf(centre)));
  const background = paper === undefined ? WHITE : rgbOf(clusters[paper].centre);
  // White ink on a clear picture needs paper that it shows on.
  if (paper === undefined && colours.some(({ rgb }) => colourDistance(rgb, WHITE) < DISTINCT)) {
    return { grid, colours, background: '#cfd8e3' };
  }
  return { grid, colours, ...(colourDistance(background, WHITE) > DISTINCT / 2 && { background }) };
}

/**
 * On a clear background the shape is the ink. In one ink, its white parts or its dark details are
 * cut out.
 */
function holesAmong(
  clusters: readonly Cluster[],
  inks: number,
  isPixelArt: boolean,
): number | undefined {
  if (inks > 1 || clusters.length < 2) return undefined;
  const [dark, light] = clusters.toSorted((a, b) => lightness(a) - lightness(b));
  if (lightness(light) - lightness(dark) < 0.3) return undefined;
  if (lightness(light) > 0.85) return clusters.indexOf(light);
  return !isPixelArt && dark.weight < light.weight / 2 ? clusters.indexOf(dark) : undefined;
}

/** The colour that has most of the border, or else the lightest. */
function paperAmong(
  clusters: readonly Cluster[],
  labels: readonly number[],
  width: number,
  isLightest: boolean,
): number | undefined {
  if (clusters.length === 1) return lightness(clusters[0]) > 0.5 ? 0 : undefined;
  const lightest = clusters.reduce(
    (best, cluster, i) => (lightness(cluster) > lightness(clusters[best]) ? i : best),
    0,
  );
  const border = labels.filter(
    (_, i) => i < width || i >= labels.length - width || (i + 1) % width < 2,
  );
  const holder = clusters.findIndex(
    (_, i) => border.filter((label) => label === i).length > 0.75 * border.length,
  );
  const hasWhite =
    clusters.length > 2 && lightness(clusters[lightest]) > 0.95 && border.includes(lightest);
  return isLightest || hasWhite || holder < 0 ? lightest : holder;
}

/**
 * Up to `most` colours that stand for the picture: k-means, begun from those least like the ones
 * before.
 */
function clustersOf({ rgb }: Pixels, most: number): Cluster[] {
  const counts = new Map<number, number>();
  const step = 2 * Math.floor(rgb.length / 40_000) + 1;
  for (let i = 0; i < rgb.length; i += step) {
    if (rgb[i] !== CLEAR) counts.set(rgb[i], (counts.get(rgb[i]) ?? 0) + 1);
  }
  const samples = Array.from(
    counts,
    ([value, weight]): Cluster => ({ centre: channelsIn(value), weight }),
  );

  let clusters: Cluster[] = [];
  while (clusters.length < most) {
    const gap = ({ centre }: Cluster): number =>
      Math.min(1, ...clusters.map((other) => channelDistance(centre, other.centre)));
    const scored = samples
      .filter((sample) => gap(sample) > DISTINCT)
      .map((sample) => ({ sample, score: gap(sample) ** 2 * Math.sqrt(sample.weight) }));
    if (scored.length === 0) break;
    clusters.push(scored.reduce((best, next) => (next.score > best.score ? next : best)).sample);
  }
  for (let round = 0; round < 8; round++) {
    const groups = clusters.map((): Cluster[] => []);
    for (const sample of samples) groups[nearestTo(sample.centre, clusters)].push(sample);
    clusters = groups.filter((group) => group.length > 0).map(meanOf);
  }
  return clusters;
}

function meanOf(group: readonly Cluster[]): Cluster {
  const weight = group.reduce((sum, member) => sum + member.weight, 0);
  const mean = (channel: number): number =>
    group.reduce((sum, member) => sum + member.weight * member.centre[channel], 0) / weight;
  return { centre: [mean(0), mean(1), mean(2)], weight };
}

function nearestTo(colour: Channels, clusters: readonly Cluster[]): number {
  const distances = clusters.map(({ centre }) => channelDistance(colour, centre));
  return distances.indexOf(Math.min(...distances));
}
