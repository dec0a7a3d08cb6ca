import { sum } from '../../util/numbers.ts';
import {
  areaOf,
  type BoundingBox,
  clipBox,
  containsPoint,
  type ImagePoint,
  padBox,
} from '../image/geometry.ts';
import type { ImageView } from '../image/view.ts';
import { DIGIT_HEIGHT_PX } from '../networks/inputs-outputs.ts';
import { findCoveringBoxes } from './covering-boxes.ts';
import { confidenceOf, type DetectedDigit, detectDigits, isLikelyDigit } from './digit-detector.ts';

/** The most pixels that one scan gives to the network, which bounds how long it takes. */
const MAX_SCANNED_PIXELS = 4_000_000;
/** More digits than this are a page of text or figures. */
const MAX_DIGITS = 2500;
/** How far past the edge of the view a scan may reach, in digit heights. */
const MAX_OVERHANG_HEIGHTS = 4;
/** A detection this near to an earlier one, in digit heights, is the same digit. */
const DUPLICATE_DISTANCE_HEIGHTS = 0.25;
/** A scan grows only from digits with more than this confidence. */
const MIN_SEED_CONFIDENCE = 0.7;
/** Those digits must also be within this share of the expected height. */
const SEED_HEIGHT_TOLERANCE = 0.3;
/** The next round's seeds lie this share of the radius away from each such digit, on four sides. */
const SEED_STEP_SHARE = 0.7;

/**
 * Detects the digits of about this height within `radius` of the seeds. Each further round grows
 * the region around the digits just found, which follows a clue out to its end.
 */
export function scanForDigits(
  view: ImageView,
  seeds: readonly ImagePoint[],
  radius: number,
  digitHeight: number,
  rounds = 1,
): DetectedDigit[] {
  const scanned: BoundingBox[] = [];
  const digits: DetectedDigit[] = [];
  const isUnscanned = (point: ImagePoint): boolean =>
    view.distanceInsidePicture(point) > 0 && !scanned.some((box) => containsPoint(box, point));
  const isDuplicate = ({ x, y }: DetectedDigit): boolean =>
    digits.some(
      (known) => Math.hypot(known.x - x, known.y - y) < DUPLICATE_DISTANCE_HEIGHTS * digitHeight,
    );
  const isSeed = (digit: DetectedDigit): boolean =>
    confidenceOf(digit) > MIN_SEED_CONFIDENCE &&
    Math.abs(digit.height / digitHeight - 1) < SEED_HEIGHT_TOLERANCE;
  const steps = [-SEED_STEP_SHARE * radius, SEED_STEP_SHARE * radius];
  for (let round = 0, frontier = seeds; round < rounds && frontier.length > 0; round++) {
    // The network also reads a digit's height around each box. Counting that margin while the boxes
    // are chosen discourages small ones.
    const boxes = findCoveringBoxes(frontier, radius + digitHeight).map((box) =>
      clipBox(padBox(box, -digitHeight), padBox(view.bounds, MAX_OVERHANG_HEIGHTS * digitHeight)),
    );
    const pixels = sum([...scanned, ...boxes].map(areaOf)) * (DIGIT_HEIGHT_PX / digitHeight) ** 2;
    if (pixels > MAX_SCANNED_PIXELS) break;
    const found = detectDigits(
      view,
      boxes.filter(({ width, height }) => width > 0 && height > 0),
      digitHeight,
    ).filter((digit) => isUnscanned(digit) && !isDuplicate(digit));
    scanned.push(...boxes);
    digits.push(...found);
    frontier = found
      .filter(isSeed)
      .flatMap(({ x, y }) =>
        steps.flatMap((step) => [
          { x: x + step, y },
          { x, y: y + step },
        ]),
      )
      .filter(isUnscanned);
  }
  return digits.filter(isLikelyDigit).length > MAX_DIGITS ? [] : digits;
}
