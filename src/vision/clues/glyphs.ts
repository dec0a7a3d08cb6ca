import { type Axis, otherAxis } from '../../puzzle/line.ts';
import type { RgbChannels } from '../../util/colour.ts';
import { median, percentile, range } from '../../util/numbers.ts';
import { confidenceOf, type DetectedDigit, isLikelyDigit } from '../digits/digit-detector.ts';
import type { DetectedGrid } from '../grid/detect-grids.ts';
import { lineCountOf } from '../grid/layout.ts';
import {
  distanceFromCentre,
  findForegroundColour,
  medianColour,
  selectPixels,
} from '../image/colours.ts';
import { pitchOf, positionAlongLine } from '../image/geometry.ts';
import type { ImageView } from '../image/view.ts';
import { DIGIT_HEIGHT_PX } from '../networks/inputs-outputs.ts';

/** Assigns the detected digits to the rows and columns whose clues they belong to. */

/** A digit of a clue, with the colours of its strokes and of what is behind them. */
export interface ClueGlyph extends DetectedDigit {
  readonly foreground: RgbChannels;
  readonly background: RgbChannels;
}

/** For each line, the glyphs of its clue in reading order. */
export type GlyphsByLine = Record<Axis, readonly (readonly ClueGlyph[])[]>;

/** A digit outside this range, as multiples of the typical height, is not part of a clue. */
const ALLOWED_HEIGHT_RATIO = { min: 0.45, max: 1.9 };
/** A digit outside this range is an outlier, as is one that follows more than the widest gap. */
const NORMAL_HEIGHT_RATIO = { min: 0.62, max: 1.45 };
/** Multiplies an outlier's presence, since it is less likely to belong to the clue. */
const OUTLIER_PRESENCE_FACTOR = 0.04;
/** A clue ends at a gap of more than this many times the widest gap. */
const MAX_GAP_RATIO = 1.8;
/** Gaps are measured from the last glyph that has more than this presence. */
const MIN_EXTENDING_PRESENCE = 0.15;
/** A column's digits are side by side if they are within this many digit heights vertically. */
const SIDE_BY_SIDE_OFFSET_HEIGHTS = 0.45;

/**
 * A digit has spilled out of the previous column if it is further than `minOffsetCells` from any
 * column's centre, and the digit just to its left is within `maxPartnerOffsetCells` of one.
 */
const SPILLED_DIGIT = { minOffsetCells: 0.36, maxPartnerOffsetCells: 0.15, maxGapCells: 0.65 };

/** The clues' spacing is measured on digits with more than this confidence. */
const MIN_SPACING_CONFIDENCE = 0.7;
/** A gap of up to this many digit heights is always allowed within a clue. */
const ALLOWED_GAP_HEIGHTS = 2.4;
/** A wider gap, up to this many digit heights, is allowed if most clues begin with one like it. */
const REGULAR_GAP = { maxHeights: 4, tolerance: 0.15, minShare: 0.6, minClues: 4 };
/** While spacing is measured, a longer gap ends a clue if it also exceeds this many cells. */
const MAX_MEASURED_GAP_CELLS = 1.15;
/** Only a gap of more than this many digit heights counts as one between numbers. */
const MIN_NUMBER_GAP_HEIGHTS = 0.9;
/** Beyond what is always allowed, the widest gap is limited in cells and in typical gaps. */
const WIDEST_GAP = { cells: 1.45, typicalGaps: 1.7 };
/** The percentiles that stand for the nearest and furthest of the clues' ends, without outliers. */
const END_PERCENTILES = { low: 0.15, high: 0.85 };

/** A glyph's colours are sampled in a patch of this size, in digit heights. */
const PATCH_HEIGHTS = { width: 0.8, height: 1.3 };
/** Its background is the patch beyond this distance from the centre, where the edge is 1. */
const MIN_BACKGROUND_RADIUS = 0.85;
/** Its foreground is the share of the pixels within this radius that stands out most. */
const FOREGROUND_SAMPLE = { radius: 0.75, share: 0.1 };

export function collectClueGlyphs(grid: DetectedGrid): GlyphsByLine {
  return { row: collectAxisGlyphs(grid, 'row'), column: collectAxisGlyphs(grid, 'column') };
}

function collectAxisGlyphs(grid: DetectedGrid, axis: Axis): ClueGlyph[][] {
  const { layout, digits } = grid;
  const typicalHeight = grid.digitHeight;
  const { view, bounds, sides } = layout;
  const crossBounds = bounds[otherAxis(axis)];
  const distanceFromGrid = (digit: DetectedDigit): number =>
    sides[axis] === 'before'
      ? crossBounds[0] - positionAlongLine(axis, digit)
      : positionAlongLine(axis, digit) - crossBounds[crossBounds.length - 1];
  const positions = digits.map((digit) =>
    axis === 'row' ? digit.y : findColumnPosition(grid, digit),
  );
  const digitsByLine = range(lineCountOf(layout, axis)).map((index) =>
    digits
      .filter(
        (_, i) => positions[i] >= bounds[axis][index] && positions[i] < bounds[axis][index + 1],
      )
      .filter(
        (digit) =>
          distanceFromGrid(digit) > 0 &&
          digit.height > ALLOWED_HEIGHT_RATIO.min * typicalHeight &&
          digit.height < ALLOWED_HEIGHT_RATIO.max * typicalHeight,
      )
      .sort((a, b) => distanceFromGrid(a) - distanceFromGrid(b)),
  );

  const { furthestStart, widestGap } = estimateSpacing(
    digitsByLine.map((line) =>
      line.filter((digit) => confidenceOf(digit) > MIN_SPACING_CONFIDENCE).map(distanceFromGrid),
    ),
    typicalHeight,
    pitchOf(crossBounds),
  );
  return digitsByLine.map((line) => {
    let reached = furthestStart;
    const glyphs: ClueGlyph[] = [];
    for (const digit of line) {
      const gapRatio =
        (distanceFromGrid(digit) - reached) /
        (glyphs.some(isLikelyDigit) ? widestGap : Math.max(widestGap, pitchOf(crossBounds)));
      if (gapRatio > MAX_GAP_RATIO) break;
      const isOddSize =
        digit.height < NORMAL_HEIGHT_RATIO.min * typicalHeight ||
        digit.height > NORMAL_HEIGHT_RATIO.max * typicalHeight;
      const presence = digit.presence * (gapRatio > 1 || isOddSize ? OUTLIER_PRESENCE_FACTOR : 1);
      glyphs.push({ ...digit, ...sampleGlyphColours(view, digit), presence });
      if (presence > MIN_EXTENDING_PRESENCE) reached = Math.max(reached, distanceFromGrid(digit));
    }
    return glyphs.sort((a, b) =>
      axis === 'row' || Math.abs(a.y - b.y) < SIDE_BY_SIDE_OFFSET_HEIGHTS * typicalHeight
        ? a.x - b.x
        : a.y - b.y,
    );
  });
}

/** Some apps centre only the first digit of a column's number, so the second goes with the first. */
function findColumnPosition(
  { layout, digits, digitHeight }: DetectedGrid,
  digit: DetectedDigit,
): number {
  const bounds = layout.bounds.column;
  const pitch = pitchOf(bounds);
  const measureOffset = ({ x }: DetectedDigit): number =>
    Math.min(...bounds.slice(1).map((right, i) => Math.abs((bounds[i] + right) / 2 - x))) / pitch;
  if (measureOffset(digit) <= SPILLED_DIGIT.minOffsetCells) return digit.x;
  const partner = digits.find(
    (other) =>
      other.x < digit.x &&
      digit.x - other.x < SPILLED_DIGIT.maxGapCells * pitch &&
      Math.abs(other.y - digit.y) < SIDE_BY_SIDE_OFFSET_HEIGHTS * digitHeight &&
      isLikelyDigit(other) &&
      measureOffset(other) < SPILLED_DIGIT.maxPartnerOffsetCells,
  );
  return (partner ?? digit).x;
}

/**
 * Estimates how far from the grid a clue may begin, and how far apart its digits may be. It is
 * given the distances from the grid of each line's digits.
 */
function estimateSpacing(
  distancesByLine: readonly number[][],
  digitHeight: number,
  pitch: number,
): { furthestStart: number; widestGap: number } {
  const allowedGap = Math.max(
    ALLOWED_GAP_HEIGHTS * digitHeight,
    findRegularGap(distancesByLine, digitHeight),
  );
  const distances = distancesByLine
    .filter(({ length }) => length > 0)
    .map((line) => {
      const end = line.findIndex(
        (distance, i) =>
          distance - line[i - 1] > Math.max(allowedGap, MAX_MEASURED_GAP_CELLS * pitch),
      );
      return end < 0 ? line : line.slice(0, end);
    });
  const [inner, outer] = [
    distances.map(([first]) => first),
    distances.map((each) => Math.max(...each)),
  ];
  // Clues may be aligned at their outer ends, and then the short ones begin far from the grid.
  const measureSpread = (values: number[]): number =>
    percentile(values, END_PERCENTILES.high) - percentile(values, END_PERCENTILES.low);
  const furthestStart =
    measureSpread(outer) < measureSpread(inner)
      ? median(outer)
      : (percentile(inner, END_PERCENTILES.high) ?? 0);
  const gaps = distances
    .flatMap((each) => each.slice(1).map((distance, i) => distance - each[i]))
    .filter((gap) => gap > MIN_NUMBER_GAP_HEIGHTS * digitHeight);
  const typicalGap = gaps.length > 0 ? median(gaps) : Infinity;
  const widestGap = Math.max(
    allowedGap,
    Math.min(WIDEST_GAP.cells * pitch, WIDEST_GAP.typicalGaps * typicalGap),
  );
  return { furthestStart, widestGap };
}

/** The gap that most clues have after their first digit, with a margin. Zero if they disagree. */
function findRegularGap(distancesByLine: readonly number[][], digitHeight: number): number {
  const firstGaps = distancesByLine.filter(({ length }) => length > 1).map(([a, b]) => b - a);
  const gap = median(firstGaps);
  const alike = firstGaps.filter((other) => Math.abs(other / gap - 1) < REGULAR_GAP.tolerance);
  const isRegular =
    alike.length >= Math.max(REGULAR_GAP.minClues, REGULAR_GAP.minShare * distancesByLine.length) &&
    gap < REGULAR_GAP.maxHeights * digitHeight;
  return isRegular ? (1 + REGULAR_GAP.tolerance) * gap : 0;
}

function sampleGlyphColours(
  view: ImageView,
  { x, y, height }: DetectedDigit,
): Omit<ClueGlyph, keyof DetectedDigit> {
  const box = {
    x: x - (PATCH_HEIGHTS.width / 2) * height,
    y: y - (PATCH_HEIGHTS.height / 2) * height,
    width: PATCH_HEIGHTS.width * height,
    height: PATCH_HEIGHTS.height * height,
  };
  const patch = view.render(box, DIGIT_HEIGHT_PX / height);
  const background = medianColour(
    selectPixels(patch, (u, v) => distanceFromCentre(u, v) > MIN_BACKGROUND_RADIUS),
  );
  return {
    background,
    foreground: findForegroundColour(
      selectPixels(patch, (u, v) => distanceFromCentre(u, v) < FOREGROUND_SAMPLE.radius),
      background,
      FOREGROUND_SAMPLE.share,
    ),
  };
}
