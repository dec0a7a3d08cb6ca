import type { RgbChannels } from '../../util/colour.ts';
import { clamp, mean, median, percentile, range, sum } from '../../util/numbers.ts';
import { buildChannels, clusterByColour } from '../image/colours.ts';

/** Estimates how much each cell of a photo must be brightened to even out the light. */

interface LitCell {
  readonly cell: number;
  readonly background: RgbChannels;
}

/** The light on some cells is their brightness at this percentile. */
const LIGHT_PERCENTILE = 0.9;
/** The light on one cell is judged from those within this many rows and columns of it. */
const LIGHT_RADIUS_CELLS = 2;
/** The range of the factor that brings a cell's light to that of the whole grid. */
const LOCAL_GAIN = { min: 0.8, max: 1.7 };
/** A dim photo is brightened to the `target` level. One below `min` gains no more than at `min`. */
const EXPOSURE_LEVELS = { target: 220, min: 110 };

/** Neighbours are the same surface if no channel's natural logarithm differs by more than this. */
const MAX_SHADING_STEP = 0.1;
/** Added to each channel before its logarithm is taken, because dark levels are mostly noise. */
const DARK_OFFSET_LEVELS = 20;
/** How strongly unlike neighbours are held to the same light. For like ones it is 1. */
const UNLIKE_NEIGHBOUR_WEIGHT = 0.05;
/** Successive over-relaxation: its factor, and its sweeps for each cell along the grid's side. */
const RELAXATION = { factor: 1.7, sweepsPerCell: 4 };
/** In comparing two estimates, colours within this distance count as one. */
const SAME_COLOUR_DISTANCE = 0.07;
/**
 * The estimate from the brightest cells nearby takes a large filled area for a shadow, so it is used
 * only if it lowers the entropy of the colours by this many nats.
 */
const MIN_ENTROPY_SAVING = 0.25;

/**
 * Smooth shading and a shadow's sharp edge need different estimates. A board has few colours, so
 * the better estimate is the one that leaves fewer.
 */
export function estimateGains(cells: readonly LitCell[], width: number): number[] {
  const brightness = cells.map(({ background }) => mean(background));
  const fullLight = percentile(brightness, LIGHT_PERCENTILE);
  const exposure = Math.max(1, EXPOSURE_LEVELS.target / Math.max(EXPOSURE_LEVELS.min, fullLight));
  const [smooth, local] = [
    followShading(cells, findNeighbours(cells, width, 1)),
    findNeighbours(cells, width, LIGHT_RADIUS_CELLS).map((near) => {
      const localLight = percentile(
        near.map((i) => brightness[i]),
        LIGHT_PERCENTILE,
      );
      return clamp(fullLight / Math.max(1, localLight), LOCAL_GAIN.min, LOCAL_GAIN.max);
    }),
  ].map((gains) => gains.map((gain) => gain * exposure));
  const saving = measureColourEntropy(cells, smooth) - measureColourEntropy(cells, local);
  return saving > MIN_ENTROPY_SAVING ? local : smooth;
}

/** For each cell, the indexes of those within `radius` rows and columns, including itself. */
function findNeighbours(cells: readonly LitCell[], width: number, radius: number): number[][] {
  const indexes = new Map(cells.map(({ cell }, i) => [cell, i]));
  const offsets = range(2 * radius + 1).map((i) => i - radius);
  return cells.map(({ cell }) =>
    offsets
      .filter((dx) => (cell % width) + dx >= 0 && (cell % width) + dx < width)
      .flatMap((dx) => offsets.flatMap((dy) => indexes.get(cell + dy * width + dx) ?? [])),
  );
}

/** Retinex: small steps between neighbours are light and large ones are marks. Sums the former. */
function followShading(cells: readonly LitCell[], neighbours: readonly number[][]): number[] {
  const logs = cells.map(({ background }) =>
    buildChannels((c) => Math.log(background[c] + DARK_OFFSET_LEVELS)),
  );
  const links = neighbours.map((near, i) =>
    near.map((j) => {
      const steps = buildChannels((c) => logs[i][c] - logs[j][c]);
      return steps.every((step) => Math.abs(step) < MAX_SHADING_STEP)
        ? { j, weight: 1, step: mean(steps) }
        : { j, weight: UNLIKE_NEIGHBOUR_WEIGHT, step: 0 };
    }),
  );
  const light = cells.map(() => 0);
  for (let sweep = 0; sweep < RELAXATION.sweepsPerCell * Math.sqrt(cells.length); sweep++) {
    links.forEach((near, i) => {
      let [total, weights] = [0, 0];
      for (const { j, weight, step } of near) {
        total += weight * (light[j] + step);
        weights += weight;
      }
      light[i] += RELAXATION.factor * (total / weights - light[i]);
    });
  }
  const usual = median(light);
  return light.map((level) => Math.exp(usual - level));
}

function measureColourEntropy(cells: readonly LitCell[], gains: readonly number[]): number {
  const colours = cells.map(({ background }, i) => buildChannels((c) => gains[i] * background[c]));
  const shares = clusterByColour(colours, (colour) => colour, SAME_COLOUR_DISTANCE).map(
    ({ items }) => items.length / cells.length,
  );
  return -sum(shares.map((share) => share * Math.log(share)));
}
