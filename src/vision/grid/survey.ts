import { AXES } from '../../puzzle/line.ts';
import { maxBy, median, sum } from '../../util/numbers.ts';
import { detailedPlaces } from '../image/detail.ts';
import { boxAround, contains, padded } from '../image/geometry.ts';
import type { View } from '../image/view.ts';
import { certaintyOf, type Digit, isClear } from '../networks/digits.ts';
import { layoutsOf } from './fit.ts';
import { type Frame, framesAmong, LEAST_LINES } from './frames.ts';
import { gridBox, type Layout, lineCount } from './layout.ts';
import { pitchOf } from './rails.ts';
import { digitsNear } from './scan.ts';
import { flattened, isSquare, levelled } from './straighten.ts';

/** A place where a puzzle may be, with all the digits seen there. */
export interface DetectedGrid {
  readonly layout: Layout;
  readonly digits: readonly Digit[];
  /** The usual height of its digits. */
  readonly height: number;
  readonly isPhoto: boolean;
}

/** What was found at one size of digit. */
export interface Pass {
  readonly sightings: readonly DetectedGrid[];
  /** The digits were near enough to that size for none to have been overlooked. */
  readonly isThorough: boolean;
}

/** The heights of digit to look for, as fractions of the picture's side, in the order tried. */
const SIZES = [18, 42, 95];
/** Smaller digits than this, in the picture's pixels, cannot be read. */
const SMALLEST = 6;
const ROUNDS = 5;
/**
 * Looks for digits at one size after another, and gives the layouts that each size suggests. A
 * glance leaves out the smallest size, which takes most of the time.
 */
export function* survey(picture: View, deadline: number, isGlance = false): Generator<Pass> {
  const isPhoto = !isSquare(picture);
  const whole = isPhoto ? levelled(picture) : picture;
  const side = Math.sqrt(picture.width * picture.height);
  for (const size of SIZES.slice(0, isGlance ? -1 : undefined).map((fraction) => side / fraction)) {
    if (size < SMALLEST || performance.now() > deadline) return;
    const places = detailedPlaces(whole, size).filter((place) => whole.inset(place) > -size);
    const seen = digitsNear(whole, places, size, size);
    const clear = seen.filter(isClear);
    if (clear.length < 2 * LEAST_LINES) continue;
    const height = usualHeight(clear);
    const frame = framesAmong(ofHeight(clear, height), height).at(0);
    if (!frame) continue;
    yield {
      sightings: lookCloser(whole, ofHeight(seen, height), frame, height, isPhoto),
      isThorough: height > 0.62 * size,
    };
  }
}

export const ofHeight = (digits: readonly Digit[], height: number): Digit[] =>
  digits.filter((digit) => digit.height > 0.6 * height && digit.height < 1.5 * height);

/** The height that most of the digits' ink has, so that small print does not outvote the clues. */
function usualHeight(digits: readonly Digit[]): number {
  const alike = ({ height }: Digit): Digit[] =>
    digits.filter((other) => Math.abs(other.height / height - 1) < 0.2);
  const weightOf = (digit: Digit): number =>
    digit.height * sum(alike(digit).map((other) => certaintyOf(other) ** 2));
  return median(
    alike(
      maxBy(
        digits.filter((_, i) => i % Math.ceil(digits.length / 60) === 0),
        weightOf,
      ),
    ).map(({ height }) => height),
  );
}

/**
 * Straightens the part that has the puzzle, and reads it again at the size that suits its digits.
 */
function lookCloser(
  whole: View,
  seen: readonly Digit[],
  frame: Frame,
  rough: number,
  isPhoto: boolean,
): DetectedGrid[] {
  const grid = gridBox(frame.centres);
  const pitch = Math.max(...AXES.map((axis) => pitchOf(frame.centres[axis])));
  const places = seen.filter(
    (digit) =>
      digit.presence > 0.3 &&
      contains(padded(grid, Math.max(grid.width, grid.height) + 3 * pitch), digit),
  );
  const around = padded(
    boxAround([
      ...places.filter(isClear),
      grid,
      { x: grid.x + grid.width, y: grid.y + grid.height },
    ]),
    rough,
  );
  const view = isPhoto ? flattened(whole, around, frame.tilts) : whole;

  // Digits that were missed at the wrong size are next to those that were not.
  const digits = digitsNear(view, places, 1.6 * Math.max(pitch, 1.5 * rough), rough, ROUNDS);
  const clear = ofHeight(digits.filter(isClear), rough);
  if (clear.length < 2 * LEAST_LINES) return [];

  const height = usualHeight(clear);
  const layouts = framesAmong(clear, height).flatMap((each) => layoutsOf(view, each, clear));
  return layouts
    .filter((layout, i) => layouts.findIndex((other) => areAlike(layout, other)) === i)
    .map((layout) => ({ layout, digits, height, isPhoto }));
}

const areAlike = (a: Layout, b: Layout): boolean =>
  AXES.every(
    (axis) =>
      a.sides[axis] === b.sides[axis] &&
      lineCount(a, axis) === lineCount(b, axis) &&
      a.bounds[axis].every(
        (bound, i) => Math.abs(bound - b.bounds[axis][i]) < pitchOf(a.bounds[axis]) / 5,
      ),
  );
