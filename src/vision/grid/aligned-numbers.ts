import type { Axis } from '../../puzzle/line.ts';
import { clamp, maxBy, mean, median, range } from '../../util/numbers.ts';
import {
  type ImagePoint,
  pitchOf,
  positionAcrossLines,
  positionAlongLine,
} from '../image/geometry.ts';

/**
 * An alignment: one number from each of many clues, evenly spaced, such as the last of each row.
 */
export interface AlignedNumbers {
  readonly anchors: readonly LineAnchor[];
}

/** One number of an alignment, which shows where its row or column is. */
export interface LineAnchor extends ImagePoint {
  /** Its line, counted from an arbitrary one. A line with no number has no anchor. */
  readonly index: number;
}

/** The range of distances from one line to the next, in digit heights. */
const PITCH_HEIGHTS = { min: 0.85, max: 12 };
/** How far a number may sit to one side of its alignment, in digit heights. */
const MAX_SIDEWAYS_OFFSET_HEIGHTS = { row: 1.3, column: 0.8 };
/** How far a number may sit from the expected centre of its line, in cells. */
const MAX_SPACING_ERROR_CELLS = 0.3;
/** In choosing an alignment's second number, a sideways offset counts as this much distance. */
const SIDEWAYS_OFFSET_WEIGHT = 0.5;
/** An alignment may skip this many consecutive lines that have no number. */
const MAX_SKIPPED_LINES = 4;
/** How many of the latest anchors predict the pitch, and the sideways position, of the next. */
const RECENT_ANCHORS = { pitch: 5, sideways: 3 };

/** Evenness cannot be measured on fewer lines than this, so they score nothing. */
const MIN_SCORED_LINES = 3;
/**
 * Evenness is `base`, less `weight` times the mean change of pitch in cells, from `min` up to 1.
 */
const EVENNESS = { base: 1.2, weight: 3, min: 0.3 };
/** Taken from the score for each line that has no number. An evenly spaced number adds 1. */
const SKIPPED_LINE_PENALTY = 0.5;

/** Finds every alignment that could belong to the clues of this axis, the likeliest first. */
export function findAlignedNumbers(
  numbers: readonly ImagePoint[],
  axis: Axis,
  digitHeight: number,
): AlignedNumbers[] {
  // For columns, x and y are swapped, so that an alignment always runs downwards.
  const points = numbers
    .map((point) => ({ x: positionAlongLine(axis, point), y: positionAcrossLines(axis, point) }))
    .sort((a, b) => a.y - b.y);
  const maxOffset = MAX_SIDEWAYS_OFFSET_HEIGHTS[axis] * digitHeight;
  const usedPairs = new Set<string>();
  const alignments: AlignedNumbers[] = [];
  for (const first of points) {
    const below = points.filter(
      ({ x, y }) =>
        Math.abs(x - first.x) < maxOffset &&
        y - first.y > PITCH_HEIGHTS.min * digitHeight &&
        y - first.y < PITCH_HEIGHTS.max * digitHeight,
    );
    if (below.length === 0) continue;
    const second = maxBy(below, ({ x, y }) => -y - SIDEWAYS_OFFSET_WEIGHT * Math.abs(x - first.x));
    if (usedPairs.has(`${[first.x, first.y, second.x, second.y]}`)) continue;

    const start = [
      { ...first, index: 0 },
      { ...second, index: 1 },
    ];
    const downwards = extendAlignment(start, points, maxOffset);
    const anchors = extendAlignment(downwards.reverse(), points, maxOffset).reverse();
    anchors.slice(1).forEach(({ x, y, index }, i) => {
      if (index === anchors[i].index + 1) usedPairs.add(`${[anchors[i].x, anchors[i].y, x, y]}`);
    });
    alignments.push({
      anchors: axis === 'row' ? anchors : anchors.map(({ x, y, index }) => ({ x: y, y: x, index })),
    });
  }
  return alignments
    .map((alignment) => ({ alignment, score: scoreAlignment(alignment.anchors, axis) }))
    .sort((a, b) => b.score - a.score)
    .map(({ alignment }) => alignment);
}

/** Adds anchors after the last, at the pitch of the latest few, since perspective changes it. */
function extendAlignment(
  start: readonly LineAnchor[],
  points: readonly ImagePoint[],
  maxOffset: number,
): LineAnchor[] {
  const anchors = [...start];
  const direction = Math.sign(anchors[1].index - anchors[0].index);
  for (let step = 1; step <= 1 + MAX_SKIPPED_LINES; step++) {
    const recent = anchors.slice(-RECENT_ANCHORS.pitch);
    const [earliest, last] = [recent[0], recent[recent.length - 1]];
    const pitch = (last.y - earliest.y) / (last.index - earliest.index);
    const expected = {
      x: median(recent.slice(-RECENT_ANCHORS.sideways).map(({ x }) => x)),
      y: last.y + direction * step * pitch,
    };
    const relativeError = ({ x, y }: ImagePoint): number =>
      Math.max(
        Math.abs(x - expected.x) / maxOffset,
        Math.abs(y - expected.y) / (MAX_SPACING_ERROR_CELLS * pitch),
      );
    const near = points.filter((point) => relativeError(point) < 1);
    if (near.length === 0) continue;
    anchors.push({
      ...maxBy(near, (point) => -relativeError(point)),
      index: last.index + direction * step,
    });
    step = 0;
  }
  return anchors;
}

/** The centre of every line from the first anchor to the last, including lines with no number. */
export function interpolateLineCentres(anchors: readonly LineAnchor[], axis: Axis): number[] {
  return anchors.flatMap((anchor, i) => {
    const [from, next] = [positionAcrossLines(axis, anchor), anchors.at(i + 1)];
    if (!next) return from;
    const steps = next.index - anchor.index;
    return range(steps).map(
      (step) => from + (step * (positionAcrossLines(axis, next) - from)) / steps,
    );
  });
}

/** 1 for lines that are evenly spaced, and much less for the figures in a sentence. */
function measureEvenness(centres: readonly number[]): number {
  const pitchChanges = centres
    .slice(2)
    .map((centre, i) => Math.abs(centre - 2 * centres[i + 1] + centres[i]));
  return clamp(
    EVENNESS.base - (EVENNESS.weight * mean(pitchChanges)) / pitchOf(centres),
    EVENNESS.min,
    1,
  );
}

/** Roughly, the number of lines for which the anchors are good evidence. */
export function scoreAlignment(anchors: readonly LineAnchor[], axis: Axis): number {
  const centres = interpolateLineCentres(anchors, axis);
  return centres.length < MIN_SCORED_LINES
    ? 0
    : anchors.length * measureEvenness(centres) -
        SKIPPED_LINE_PENALTY * (centres.length - anchors.length);
}

/**
 * The slope of an alignment: how far it moves along its lines for each unit across them. It is a
 * median, so a stray anchor changes nothing.
 */
export function estimateTilt(anchors: readonly LineAnchor[], axis: Axis): number {
  const half = Math.ceil(anchors.length / 2);
  return median(
    anchors
      .slice(half)
      .map(
        (anchor, i) =>
          (positionAlongLine(axis, anchor) - positionAlongLine(axis, anchors[i])) /
          (positionAcrossLines(axis, anchor) - positionAcrossLines(axis, anchors[i])),
      ),
  );
}
