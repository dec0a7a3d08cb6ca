import { channelDistance, type RgbChannels } from '../../util/colour.ts';
import { mean } from '../../util/numbers.ts';
import type { DetectedGrid } from '../grid/detect-grids.ts';
import { lineCountOf } from '../grid/layout.ts';
import {
  buildChannels,
  findForegroundColour,
  medianColour,
  selectPixels,
} from '../image/colours.ts';
import type { RgbImage } from '../image/view.ts';
import { selectCellRing } from './cell-classifier.ts';
import { renderCellPatches } from './cell-patches.ts';
import { readCellShapes, type ShapeReading } from './cell-shapes.ts';
import { estimateGains } from './lighting.ts';
import { brightenThumbnail, type CellThumbnail, createThumbnail } from './thumbnail.ts';

/** The shape and colours of one cell of the grid. */
export interface CellAppearance extends ShapeReading {
  readonly cell: number;
  readonly thumbnail: CellThumbnail;
  /** A thumbnail of only the middle, which a misplaced rule does not reach. */
  readonly middle: CellThumbnail;
  /** The middle as it would be if the grid lay up to a pixel further in any direction. */
  listShiftedMiddles(): CellThumbnail[];
  /** The colour of its surface, and that of whatever is drawn on it. A plain cell has only one. */
  readonly background: RgbChannels;
  readonly foreground: RgbChannels;
}

/** The background and any cross are sampled within this radius, where the cell's edge is 1. */
const INNER_RADIUS = 0.75;
/** A cross's colour is that of the share of those pixels which stands out most. */
const CROSS_PIXEL_SHARE = 0.05;
/** Paint's colour is that of the share of the pixels within this radius which stands out most. */
const PAINT_SAMPLE = { radius: 0.5, share: 0.5 };
/** A pixel is in a corner if it is more than this many cells from the centre in both directions. */
const MIN_CORNER_OFFSET_CELLS = 0.3;

/**
 * A surface is hatched if `share` of its pixels beyond `radius` are over this colour `distance` from
 * its median. An ornament does not reach so far out.
 */
const HATCHING = { radius: 0.5, distance: 0.12, share: 0.35 };
/** Paint is in stripes if a line across it meets this many edges on average. A ring has 4 at most. */
const MIN_STRIPE_EDGES = 4.5;
/** How much of each edge of a patch is left out of its thumbnails, because it may show a rule. */
const MARGIN_PX = { thumbnail: 2, middle: 4 };
const SHIFTS_PX = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => ({ x, y })));

/** Measures each cell that is in the picture. In a photo, it corrects the colours for the light. */
export function measureCellAppearances({ layout, isPhoto }: DetectedGrid): CellAppearance[] {
  const visible = renderCellPatches(layout);
  const patches = visible.map(({ patch }) => patch);
  const thumbnails = patches.map((patch) => createThumbnail(patch, MARGIN_PX.thumbnail));
  const appearances = readCellShapes(patches, thumbnails).map((reading, i): CellAppearance => {
    const inner = selectCellRing(patches[i], 0, INNER_RADIUS);
    const background =
      reading.shape === 'plain' ? findSurfaceColour(patches[i], inner) : medianColour(inner);
    const foreground =
      reading.shape === 'plain'
        ? background
        : reading.shape === 'crossed'
          ? findForegroundColour(inner, background, CROSS_PIXEL_SHARE)
          : isStriped(inner)
            ? meanColour(inner)
            : samplePaintColour(patches[i]);
    return {
      ...reading,
      cell: visible[i].cell,
      thumbnail: thumbnails[i],
      middle: createThumbnail(patches[i], MARGIN_PX.middle),
      listShiftedMiddles: () =>
        SHIFTS_PX.map((shift) => createThumbnail(patches[i], MARGIN_PX.middle, shift)),
      background,
      foreground,
    };
  });
  if (!isPhoto) return appearances;
  return estimateGains(appearances, lineCountOf(layout, 'column')).map((gain, i) => ({
    ...appearances[i],
    thumbnail: brightenThumbnail(thumbnails[i], gain),
    middle: brightenThumbnail(appearances[i].middle, gain),
    listShiftedMiddles: () =>
      appearances[i].listShiftedMiddles().map((middle) => brightenThumbnail(middle, gain)),
    background: buildChannels((c) => gain * appearances[i].background[c]),
    foreground: buildChannels((c) => gain * appearances[i].foreground[c]),
  }));
}

/** The median of hatching jumps between its two colours, so its mean is used instead. */
function findSurfaceColour(patch: RgbImage, inner: readonly RgbChannels[]): RgbChannels {
  const usual = medianColour(inner);
  const isMixed = (pixels: readonly RgbChannels[]): boolean =>
    pixels.filter((pixel) => channelDistance(pixel, usual) > HATCHING.distance).length >
    HATCHING.share * pixels.length;
  const isHatched = isMixed(inner) && isMixed(selectCellRing(patch, HATCHING.radius, INNER_RADIUS));
  return isHatched ? meanColour(inner) : usual;
}

const meanColour = (pixels: readonly RgbChannels[]): RgbChannels =>
  buildChannels((c) => mean(pixels.map((pixel) => pixel[c])));

/** In stripes, what stands out may be the paint or the paper. `square` is in reading order. */
function isStriped(square: readonly RgbChannels[]): boolean {
  const side = Math.sqrt(square.length);
  const brightness = square.map((pixel) => mean(pixel));
  const usual = mean(brightness);
  const isLight = brightness.map((level) => level > usual);
  const across = isLight.filter((light, i) => i % side > 0 && light !== isLight[i - 1]);
  const down = isLight.filter((light, i) => i >= side && light !== isLight[i - side]);
  return Math.max(across.length, down.length) >= MIN_STRIPE_EDGES * side;
}

/**
 * A thin stroke covers less than half of the middle, so it is found by contrast with the corners.
 */
function samplePaintColour(patch: RgbImage): RgbChannels {
  const middle = selectCellRing(patch, 0, PAINT_SAMPLE.radius);
  const corners = selectPixels(
    patch,
    (x, y) => Math.min(Math.abs(x - 0.5), Math.abs(y - 0.5)) > MIN_CORNER_OFFSET_CELLS,
  );
  return findForegroundColour(middle, medianColour(corners), PAINT_SAMPLE.share);
}
