import { BLANK, type Grid } from '../../puzzle/grid.ts';
import type { RgbChannels } from '../../util/colour.ts';
import { clamp, maxBy, mean, percentile } from '../../util/numbers.ts';
import type { DetectedGrid } from '../grid/detect-grids.ts';
import { lineCountOf, toCellBoxes } from '../grid/layout.ts';
import {
  buildChannels,
  distanceFromCentre,
  findForegroundColour,
  medianColour,
  selectPixels,
} from '../image/colours.ts';
import { centreOf } from '../image/geometry.ts';
import type { RgbImage } from '../image/view.ts';
import { CELL_SHAPES, type CellShape } from '../networks/inputs-outputs.ts';
import { classifyCell, renderCellPatch } from './cell-classifier.ts';

/** The shape and colours of one cell of the grid. */
export interface CellAppearance {
  readonly cell: number;
  readonly shape: CellShape;
  /** The colour of its surface, and that of whatever is drawn on it. */
  readonly background: RgbChannels;
  readonly foreground: RgbChannels;
}

/**
 * Multiplies the probability of a shape that would be a mistake, so a speck is not taken for one.
 */
const MISTAKE_PRIOR = 0.1;
/** Multiplies the probability that a cell is plain. */
const PLAIN_PRIOR = 2;

/** The background and any cross are sampled within this radius, where the cell's edge is 1. */
const INNER_RADIUS = 0.75;
/** A cross's colour is that of the share of those pixels which stands out most. */
const CROSS_PIXEL_SHARE = 0.05;
/** Paint's colour is that of the share of the pixels within this radius which stands out most. */
const PAINT_SAMPLE = { radius: 0.5, share: 0.5 };
/** A pixel is in a corner if it is more than this many cells from the centre in both directions. */
const MIN_CORNER_OFFSET_CELLS = 0.3;

/** The light on some cells is their brightness at this percentile. */
const LIGHT_PERCENTILE = 0.9;
/** The light on one cell is judged from those within this many rows and columns of it. */
const LIGHT_RADIUS_CELLS = 2;
/** The range of the factor that brings a cell's light to that of the whole grid. */
const LOCAL_GAIN = { min: 0.8, max: 1.7 };
/** A dim photo is brightened to the `target` level. One below `min` gains no more than at `min`. */
const EXPOSURE_LEVELS = { target: 220, min: 110 };

/** Measures each cell that is in the picture. In a photo, it corrects the colours for the light. */
export function measureCellAppearances(
  { layout, isPhoto }: DetectedGrid,
  solution: Grid | undefined,
): CellAppearance[] {
  const appearances = toCellBoxes(layout.bounds).flatMap((box, cell): CellAppearance[] => {
    if (layout.view.distanceInsidePicture(centreOf(box)) < 0) return [];
    const patch = renderCellPatch(layout.view, box);
    const probabilities = classifyCell(patch);
    const mistake = solution && (solution.cells[cell] > BLANK ? 'crossed' : 'painted');
    const shape = maxBy(
      CELL_SHAPES,
      (name) =>
        probabilities[name] *
        (name === mistake ? MISTAKE_PRIOR : 1) *
        (name === 'plain' ? PLAIN_PRIOR : 1),
    );
    const inner = selectPixels(patch, (x, y) => distanceFromCentre(x, y) < INNER_RADIUS);
    const background = medianColour(inner);
    const foreground =
      shape === 'crossed'
        ? findForegroundColour(inner, background, CROSS_PIXEL_SHARE)
        : samplePaintColour(patch);
    return [{ cell, shape, background, foreground }];
  });
  return isPhoto ? correctLighting(appearances, lineCountOf(layout, 'column')) : appearances;
}

/** Evens out shadows. The light on a cell is judged by the brightest cells near it. */
function correctLighting(appearances: readonly CellAppearance[], width: number): CellAppearance[] {
  const brightness = appearances.map((appearance) => mean(appearance.background));
  const fullLight = percentile(brightness, LIGHT_PERCENTILE);
  return appearances.map((appearance): CellAppearance => {
    const near = brightness.filter(
      (_, i) =>
        Math.abs((appearances[i].cell % width) - (appearance.cell % width)) <= LIGHT_RADIUS_CELLS &&
        Math.abs(appearances[i].cell - appearance.cell) <=
          LIGHT_RADIUS_CELLS * width + LIGHT_RADIUS_CELLS,
    );
    const localLight = Math.max(1, percentile(near, LIGHT_PERCENTILE));
    const gain =
      clamp(fullLight / localLight, LOCAL_GAIN.min, LOCAL_GAIN.max) *
      Math.max(1, EXPOSURE_LEVELS.target / Math.max(EXPOSURE_LEVELS.min, fullLight));
    return {
      ...appearance,
      background: buildChannels((c) => gain * appearance.background[c]),
      foreground: buildChannels((c) => gain * appearance.foreground[c]),
    };
  });
}

/**
 * A thin stroke covers less than half of the middle, so it is found by contrast with the corners.
 */
function samplePaintColour(patch: RgbImage): RgbChannels {
  const middle = selectPixels(patch, (x, y) => distanceFromCentre(x, y) < PAINT_SAMPLE.radius);
  const corners = selectPixels(
    patch,
    (x, y) => Math.min(Math.abs(x - 0.5), Math.abs(y - 0.5)) > MIN_CORNER_OFFSET_CELLS,
  );
  return findForegroundColour(middle, medianColour(corners), PAINT_SAMPLE.share);
}
