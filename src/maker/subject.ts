import { type Channels, channelsIn } from '../puzzle/colour.ts';
import type { Grid } from '../puzzle/grid.ts';
import { mean, percentile, range, sum } from '../util/numbers.ts';
import type { Pixels } from './pixels.ts';

/**
 * Finds the subject of a photograph, where brightness alone would not: it is made of the colours
 * that are common in the middle of the picture and rare around its edge.
 */

/** The picture is looked at with at most this many pixels along a side. */
const SIDE = 160;
/** The band along the edge, as a share of each side. */
const EDGE = 0.07;
/** Colours are counted in bins this wide: coarsely by lightness, which shadows change, and finely by hue. */
const BINS = { lightness: 64, hue: 20 };
/** A speck or a hole is dropped if it is smaller than this share of the subject. */
const SPECK = { part: 0.2, hole: 0.012 };

/** Nothing if the picture has no subject that stands clear of its edge. */
export function subjectOf(pixels: Pixels): Grid | undefined {
  const { width, height, colours } = sampled(pixels);
  const offCentre = range(width * height).map((cell) => [
    Math.abs(((cell % width) + 0.5) / width - 0.5),
    Math.abs((Math.floor(cell / width) + 0.5) / height - 0.5),
  ]);
  const onEdge = offCentre.map((offsets) => Number(Math.max(...offsets) > 0.5 - EDGE));
  const inMiddle = offCentre.map(([x, y]) => Math.exp(-(x * x + y * y) / 0.06));
  const [edge, middle] = [onEdge, inMiddle].map((weights) => densityOf(colours, weights));
  const odds = colours.map((_, cell) => middle[cell] / (middle[cell] + 1.5 * edge[cell]));

  const cells = smoothed({ width, height, cells: odds }).map((value) => Number(value > 0.5));
  const parts = regionsOf({ width, height, cells }, 1);
  const largest = Math.max(0, ...parts.map(({ length }) => length));
  for (const part of parts) {
    if (part.length < SPECK.part * largest) for (const cell of part) cells[cell] = 0;
  }
  for (const hole of regionsOf({ width, height, cells }, 0)) {
    if (hole.length < SPECK.hole * largest) for (const cell of hole) cells[cell] = 1;
  }
  return mean(cells) > 0.04 ? { width, height, cells } : undefined;
}

/** Whether a picture's edge is all of about one light colour, as a drawing's paper is. */
export function isOnPaper(pixels: Pixels): boolean {
  const { width, colours } = sampled(pixels);
  const edge = colours.filter(
    (_, i) => i < width || i >= colours.length - width || (i + 1) % width < 2,
  );
  return (
    percentile(
      edge.map((colour) => mean(colour)),
      0.25,
    ) > 200
  );
}

function sampled({ width, height, rgb }: Pixels): {
  width: number;
  height: number;
  colours: Channels[];
} {
  const step = Math.ceil(Math.max(width, height) / SIDE);
  const [across, down] = [width, height].map((side) => Math.ceil(side / step));
  const colours = range(across * down).map((cell) =>
    channelsIn(rgb[step * (Math.floor(cell / across) * width + (cell % across))]),
  );
  return { width: across, height: down, colours };
}

/** For each pixel, the share of the weight that pixels of about its colour have. */
function densityOf(colours: readonly Channels[], weights: readonly number[]): number[] {
  const bins = colours.map(([red, green, blue]) => {
    const places = [
      (red + green + blue) / 3 / BINS.lightness,
      (red - green) / BINS.hue,
      ((red + green) / 2 - blue) / BINS.hue,
    ];
    return places.reduce((bin, place) => 100 * bin + Math.round(place), 0);
  });
  const weightIn = new Map<number, number>();
  for (const [cell, bin] of bins.entries()) {
    weightIn.set(bin, (weightIn.get(bin) ?? 0) + weights[cell]);
  }
  const total = sum(weights);
  const around = [0, 0, 0, 1, -1, 100, -100];
  return bins.map((bin) => sum(around.map((by) => weightIn.get(bin + by) ?? 0)) / total);
}

function neighboursOf({ width, cells }: Grid, cell: number): number[] {
  const beside = [cell % width > 0 ? cell - 1 : -1, (cell + 1) % width > 0 ? cell + 1 : -1];
  return [...beside, cell - width, cell + width].filter((next) => next >= 0 && next < cells.length);
}

const smoothed = (grid: Grid): number[] =>
  grid.cells.map((_, cell) =>
    mean([cell, ...neighboursOf(grid, cell)].map((at) => grid.cells[at])),
  );

/** The connected areas of one value. */
export function regionsOf(grid: Grid, value: number): number[][] {
  const seen = new Uint8Array(grid.cells.length);
  const isNew = (cell: number): boolean => {
    if (grid.cells[cell] !== value || seen[cell]) return false;
    seen[cell] = 1;
    return true;
  };
  return grid.cells.flatMap((_, first) => {
    if (!isNew(first)) return [];
    const region = [first];
    for (const cell of region) region.push(...neighboursOf(grid, cell).filter(isNew));
    return [region];
  });
}
