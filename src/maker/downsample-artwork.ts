import { BLANK, type Grid } from '../puzzle/grid.ts';
import { maxBy, range } from '../util/numbers.ts';
import { findConnectedRegions } from '../util/regions.ts';

/**
 * Shrinks flat artwork whose pixels are already numbered by colour, keeping small details such as
 * eyes and buttons.
 */

export interface DownsampleRules {
  /** A cell is filled if this share of it is covered. Under half lets legs and stems survive. */
  readonly minCoverage: number;
  /** A spot that wins no cell may be given one if it has at least this area, in cells. */
  readonly minSpotArea: number;
  /** Whether a spot's colour differs enough from a cell's to replace it. */
  readonly standsOut: (spot: number, cell: number) => boolean;
  /** A pixel's vote for its cell's colour. By default, all votes are equal. */
  readonly weighPixel?: (pixel: number) => number;
  /** Places spots largest first and breaks ties toward the middle, so that a face's eyes match. */
  readonly balancesSpots?: boolean;
}

/** A larger region that wins no cell is a thin line. The area is in cells. */
const MAX_SPOT_AREA = 2.5;

export function downsampleArtwork(
  source: Grid,
  { width, height }: Pick<Grid, 'width' | 'height'>,
  { minCoverage, minSpotArea, standsOut, weighPixel = () => 1, balancesSpots }: DownsampleRules,
): Grid {
  const toCell = (pixel: number): number =>
    Math.floor((((pixel % source.width) + 0.5) * width) / source.width) +
    width * Math.floor(((Math.floor(pixel / source.width) + 0.5) * height) / source.height);
  const colourCount = source.cells.reduce((most, value) => Math.max(most, value), 0);

  const [areas, coverage] = range(2).map(() => new Int32Array(width * height));
  const votes = new Float64Array(width * height * colourCount);
  source.cells.forEach((value, pixel) => {
    const cell = toCell(pixel);
    areas[cell]++;
    if (value === BLANK) return;
    coverage[cell]++;
    votes[cell * colourCount + value - 1] += weighPixel(pixel);
  });
  const cells = Array.from(areas, (area, cell) => {
    if (coverage[cell] < minCoverage * area) return BLANK;
    const cellVotes = votes.subarray(cell * colourCount, (cell + 1) * colourCount);
    return 1 + cellVotes.indexOf(Math.max(...cellVotes));
  });

  const cellArea = source.cells.length / cells.length;
  const spots = range(colourCount)
    .flatMap((i) => findConnectedRegions(source, i + 1))
    .filter(({ length }) => length >= minSpotArea * cellArea && length <= MAX_SPOT_AREA * cellArea);
  if (balancesSpots) spots.sort((a, b) => b.length - a.length);
  const measureOffCentre = (cell: number): number =>
    balancesSpots ? Math.abs((cell % width) - (width - 1) / 2) / width : 0;
  for (const spot of spots) {
    const value = source.cells[spot[0]];
    const shares = new Map<number, number>();
    for (const cell of spot.map(toCell)) shares.set(cell, (shares.get(cell) ?? 0) + 1);
    if ([...shares.keys()].some((cell) => cells[cell] === value)) continue;
    const [cell, share] = maxBy([...shares], ([at, pixels]) => pixels - measureOffCentre(at));
    const isCompact = share >= spot.length / 4;
    if (isCompact && cells[cell] !== BLANK && standsOut(value, cells[cell])) cells[cell] = value;
  }
  return { width, height, cells };
}
