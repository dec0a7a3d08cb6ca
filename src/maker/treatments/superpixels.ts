import { type LabColour, labDistance } from '../../util/lab.ts';
import { listNeighbours } from '../../util/regions.ts';
import { blurColours } from './blur.ts';
import type { SampledPicture } from './samples.ts';

/**
 * As in Gerstner and others' "Pixelated Image Abstraction", each cell takes the colour of a
 * superpixel: a patch that bends to follow edges, so that they are not blurred.
 */

const ROUNDS = 4;
/** Noise is first blurred away, with this sigma in cells, but at least `min` samples. */
const SIGMA = { cells: 1 / 6, min: 0.5 };
/** Being one cell away from a superpixel counts as much as this difference in colour. */
const COMPACTNESS = 30;
/** How far each centre is pulled back to its cell after a round, which keeps the grid regular. */
const GRID_PULL = 0.5;

/** Each superpixel's mean place and colour. A count of 0 means that it has no samples. */
type Superpixels = Record<'count' | 'x' | 'y' | 'lightness' | 'a' | 'b', Float64Array>;

export function findSuperpixelColours(samples: SampledPicture, isCutOut: boolean): LabColour[] {
  const { columns, rows, cellSide, width, subject } = samples;
  const cellCount = columns * rows;
  const mask = isCutOut ? subject : undefined;
  const colourAt = blurColours(
    samples.colours,
    width,
    Math.max(SIGMA.min, SIGMA.cells * cellSide),
    mask,
  );
  const raster = { width: columns, cells: new Uint8Array(cellCount) };
  const createSuperpixels = (): Superpixels => {
    const [count, x, y, lightness, a, b] = Array.from(
      { length: 6 },
      () => new Float64Array(cellCount),
    );
    return { count, x, y, lightness, a, b };
  };

  /** Gives each sample to the nearest of `centres`, or without them to its own cell. */
  const gather = (groups: Superpixels, centres?: Superpixels): Superpixels => {
    const { count, ...totals } = groups;
    for (const values of Object.values(groups)) values.fill(0);
    for (let cell = 0; cell < cellCount; cell++) {
      const nearby = [cell, ...listNeighbours(raster, cell, 8)];
      for (let i = 0; i < cellSide ** 2; i++) {
        const x = (cell % columns) * cellSide + (i % cellSide);
        const y = Math.floor(cell / columns) * cellSide + Math.floor(i / cellSide);
        if (centres && mask?.[y * width + x] === 0) continue;
        const colour = colourAt(y * width + x);
        const group = centres ? findNearest(centres, nearby, x, y, colour, cellSide) : cell;
        count[group]++;
        totals.x[group] += x;
        totals.y[group] += y;
        totals.lightness[group] += colour[0];
        totals.a[group] += colour[1];
        totals.b[group] += colour[2];
      }
    }
    for (const values of Object.values(totals)) {
      for (let cell = 0; cell < cellCount; cell++) values[cell] /= count[cell];
    }
    return groups;
  };

  const homes = gather(createSuperpixels());
  const buffers = [createSuperpixels(), createSuperpixels()];
  let centres = homes;
  for (let round = 0; round < ROUNDS; round++) {
    centres = gather(buffers[round % 2], centres);
    pullHome(centres, homes);
  }
  return Array.from(raster.cells, (_, cell) => colourOf(centres, cell));
}

const colourOf = ({ lightness, a, b }: Superpixels, cell: number): LabColour => [
  lightness[cell],
  a[cell],
  b[cell],
];

function findNearest(
  centres: Superpixels,
  candidates: readonly number[],
  x: number,
  y: number,
  colour: LabColour,
  cellSide: number,
): number {
  let nearest = candidates[0];
  let least = Infinity;
  for (const cell of candidates) {
    const offset = Math.sqrt((centres.x[cell] - x) ** 2 + (centres.y[cell] - y) ** 2);
    const cost = labDistance(colourOf(centres, cell), colour) + (COMPACTNESS * offset) / cellSide;
    if (cost < least) {
      nearest = cell;
      least = cost;
    }
  }
  return nearest;
}

/** Moves each centre part of the way back to its cell. One with no samples starts again there. */
function pullHome(centres: Superpixels, homes: Superpixels): void {
  centres.count.forEach((count, cell) => {
    if (count === 0) {
      for (const key of ['x', 'y', 'lightness', 'a', 'b'] as const)
        centres[key][cell] = homes[key][cell];
    }
    centres.x[cell] += GRID_PULL * (homes.x[cell] - centres.x[cell]);
    centres.y[cell] += GRID_PULL * (homes.y[cell] - centres.y[cell]);
  });
}
