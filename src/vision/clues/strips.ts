import type { Channels } from '../../puzzle/colour.ts';
import { type Axis, across } from '../../puzzle/line.ts';
import { median, percentile, range } from '../../util/numbers.ts';
import { lineCount } from '../grid/layout.ts';
import { pitchOf } from '../grid/rails.ts';
import type { DetectedGrid } from '../grid/survey.ts';
import { inkAmong, medianColour, outwardness, pixelsOf } from '../image/colours.ts';
import { acrossLines, alongLines } from '../image/geometry.ts';
import type { View } from '../image/view.ts';
import { certaintyOf, type Digit, isClear } from '../networks/digits.ts';
import { DIGIT_HEIGHT } from '../networks/shapes.ts';

/** A digit of a clue, with the colours of its strokes and of what is behind them. */
export interface Glyph extends Digit {
  readonly ink: Channels;
  readonly ground: Channels;
}

/** For each line, the glyphs of its clue in reading order. */
export type Strips = Record<Axis, readonly (readonly Glyph[])[]>;

/**
 * How much less likely a digit is to belong to a clue when it stands apart, or is of another size.
 */
const STRAY = 0.04;

export function stripsOf(sighting: DetectedGrid): Strips {
  return { row: stripsAlong(sighting, 'row'), column: stripsAlong(sighting, 'column') };
}

function stripsAlong({ layout, digits, height }: DetectedGrid, axis: Axis): Glyph[][] {
  const { view, bounds, sides } = layout;
  const others = bounds[across(axis)];
  const distanceOf = (digit: Digit): number =>
    sides[axis] === 'before'
      ? others[0] - alongLines(axis, digit)
      : alongLines(axis, digit) - others[others.length - 1];
  const lanes = range(lineCount(layout, axis)).map((index) =>
    digits
      .filter(
        (digit) =>
          acrossLines(axis, digit) >= bounds[axis][index] &&
          acrossLines(axis, digit) < bounds[axis][index + 1],
      )
      .filter(
        (digit) =>
          distanceOf(digit) > 0 && digit.height > 0.45 * height && digit.height < 1.9 * height,
      )
      .sort((a, b) => distanceOf(a) - distanceOf(b)),
  );

  const { latestStart, widestGap } = spacingOf(
    lanes.map((lane) => lane.filter((digit) => certaintyOf(digit) > 0.7).map(distanceOf)),
    height,
    pitchOf(others),
  );
  return lanes.map((lane) => {
    let reached = latestStart;
    const glyphs: Glyph[] = [];
    for (const digit of lane) {
      const gap =
        (distanceOf(digit) - reached) /
        (glyphs.some(isClear) ? widestGap : Math.max(widestGap, pitchOf(others)));
      if (gap > 1.8) break;
      const isOdd = digit.height < 0.62 * height || digit.height > 1.45 * height;
      const presence = digit.presence * (gap > 1 || isOdd ? STRAY : 1);
      glyphs.push({ ...digit, ...coloursOf(view, digit), presence });
      if (presence > 0.15) reached = Math.max(reached, distanceOf(digit));
    }
    return glyphs.sort((a, b) =>
      axis === 'row' || Math.abs(a.y - b.y) < 0.45 * height ? a.x - b.x : a.y - b.y,
    );
  });
}

/**
 * How far from the grid a clue may begin, and how far apart its digits may be, as most clues show.
 */
function spacingOf(
  lanes: readonly number[][],
  height: number,
  pitch: number,
): { latestStart: number; widestGap: number } {
  const distances = lanes
    .filter(({ length }) => length > 0)
    .map((lane) => {
      const end = lane.findIndex(
        (distance, i) => distance - lane[i - 1] > Math.max(2.4 * height, 1.15 * pitch),
      );
      return end < 0 ? lane : lane.slice(0, end);
    });
  const [inner, outer] = [
    distances.map(([first]) => first),
    distances.map((each) => Math.max(...each)),
  ];
  // Clues may be set against their far side, and then the short ones begin far from the grid.
  const spreadOf = (values: number[]): number =>
    percentile(values, 0.85) - percentile(values, 0.15);
  const latestStart =
    spreadOf(outer) < spreadOf(inner) ? median(outer) : (percentile(inner, 0.85) ?? 0);
  const gaps = distances
    .flatMap((each) => each.slice(1).map((distance, i) => distance - each[i]))
    .filter((gap) => gap > 0.9 * height);
  const usualGap = gaps.length > 0 ? median(gaps) : Infinity;
  const widestGap = Math.max(2.4 * height, Math.min(1.45 * pitch, 1.7 * usualGap));
  return { latestStart, widestGap };
}

function coloursOf(view: View, { x, y, height }: Digit): Pick<Glyph, 'ink' | 'ground'> {
  const box = {
    x: x - 0.4 * height,
    y: y - 0.65 * height,
    width: 0.8 * height,
    height: 1.3 * height,
  };
  const patch = view.render(box, DIGIT_HEIGHT / height);
  const ground = medianColour(pixelsOf(patch, (u, v) => outwardness(u, v) > 0.85));
  return {
    ground,
    ink: inkAmong(
      pixelsOf(patch, (u, v) => outwardness(u, v) < 0.75),
      ground,
      0.1,
    ),
  };
}
