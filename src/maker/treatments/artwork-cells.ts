import { BLANK } from '../../puzzle/grid.ts';
import {
  findNearestColour,
  LAB_WHITE,
  type LabColour,
  labBin,
  labDistance,
} from '../../util/lab.ts';
import { downsampleArtwork } from '../downsample-artwork.ts';
import { blurColours } from './blur.ts';
import type { CellPicture } from './cell-picture.ts';
import type { SampledPicture } from './samples.ts';
import { findThinParts } from './thin-parts.ts';

/** Reduces flat artwork to cells in its own colours, keeping details that are smaller than a cell. */

const PALETTE = { maxColours: 12, minDistance: 10 };
const MIN_COVERAGE = 0.4;
/** A sample's vote is this plus its distance from the colours around it, so thin lines win cells. */
const BASE_VOTE = 9;
/** A spot that wins no cell is given one if it has this area in cells, and this much contrast. */
const SPOT = { minArea: 0.2, minContrast: 30 };

/** With `keepsThinParts`, lines too thin to win a cell are drawn in the commonest colour. */
export function reduceArtworkToCells(
  samples: SampledPicture,
  keepsThinParts: boolean,
): CellPicture {
  const { columns, rows, cellSide, width, colours, subject } = samples;
  const palette = findFlatColours(samples);
  const labels = colours.map((colour, i) =>
    subject[i] ? 1 + findNearestColour(palette, colour) : BLANK,
  );
  const surroundingsAt = blurColours(colours, width, 0.9 * cellSide, subject);
  const reduced = downsampleArtwork(
    { width, height: rows * cellSide, cells: labels },
    { width: columns, height: rows },
    {
      minCoverage: MIN_COVERAGE,
      minSpotArea: SPOT.minArea,
      standsOut: (spot, cell) =>
        labDistance(palette[spot - 1], palette[cell - 1]) > SPOT.minContrast,
      weighPixel: (i) => BASE_VOTE + labDistance(colours[i], surroundingsAt(i)),
      balancesSpots: true,
    },
  );
  const isThin = keepsThinParts ? findThinParts(samples) : undefined;
  const cells = reduced.cells.map((label, cell) => (label === BLANK && isThin?.[cell] ? 1 : label));
  return {
    width: columns,
    height: rows,
    colours: cells.map((label) => palette[label - 1] ?? LAB_WHITE),
    subject: cells.map((label) => Number(label !== BLANK)),
  };
}

/** The artist's own colours. The blends along their edges are too rare to count. */
function findFlatColours({ colours, subject }: SampledPicture): LabColour[] {
  const shades = new Map<number, { colour: LabColour; area: number }>();
  for (const [i, colour] of colours.entries()) {
    if (!subject[i]) continue;
    const key = labBin(colour, 3);
    shades.set(key, { colour, area: (shades.get(key)?.area ?? 0) + 1 });
  }
  const palette: LabColour[] = [];
  for (const { colour, area } of [...shades.values()].sort((a, b) => b.area - a.area)) {
    const distance = Math.min(...palette.map((other) => labDistance(colour, other)));
    const minArea = colours.length / (distance > SPOT.minContrast ? 2500 : 250);
    if (palette.length === 0 || (distance > PALETTE.minDistance && area >= minArea)) {
      palette.push(colour);
    }
  }
  return palette.slice(0, PALETTE.maxColours);
}
