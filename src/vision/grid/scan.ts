import { sum } from '../../util/numbers.ts';
import { boxesCovering } from '../image/cover.ts';
import { areaOf, type Box, contains, type Point, padded, within } from '../image/geometry.ts';
import type { View } from '../image/view.ts';
import { certaintyOf, type Digit, findDigits, isClear } from '../networks/digits.ts';
import { DIGIT_HEIGHT } from '../networks/shapes.ts';

/** The most that the network is given at a time, which bounds how long it takes. */
const MOST_PIXELS = 4_000_000;
/** More digits than this are a page of text or figures. */
const MOST_DIGITS = 2500;

/**
 * The digits of about this height within `reach` of the places. Each further round looks as far
 * again from the digits just found, which follows a clue out to its end.
 */
export function digitsNear(
  view: View,
  places: readonly Point[],
  reach: number,
  height: number,
  rounds = 1,
): Digit[] {
  const scanned: Box[] = [];
  const digits: Digit[] = [];
  const isOpen = (point: Point): boolean =>
    view.inset(point) > 0 && !scanned.some((box) => contains(box, point));
  const steps = [-0.7 * reach, 0.7 * reach];
  for (let round = 0, frontier = places; round < rounds && frontier.length > 0; round++) {
    // The network also looks a digit's height past each box, and that counts against small ones.
    const boxes = boxesCovering(frontier, reach + height).map((box) =>
      within(padded(box, -height), padded(view.bounds, 4 * height)),
    );
    if (sum([...scanned, ...boxes].map(areaOf)) * (DIGIT_HEIGHT / height) ** 2 > MOST_PIXELS) break;
    const found = findDigits(
      view,
      boxes.filter(({ width, height: tall }) => width > 0 && tall > 0),
      height,
    ).filter(
      (digit) =>
        isOpen(digit) &&
        !digits.some((known) => Math.hypot(known.x - digit.x, known.y - digit.y) < 0.25 * height),
    );
    scanned.push(...boxes);
    digits.push(...found);
    frontier = found
      .filter((digit) => certaintyOf(digit) > 0.7 && Math.abs(digit.height / height - 1) < 0.3)
      .flatMap(({ x, y }) =>
        steps.flatMap((step) => [
          { x: x + step, y },
          { x, y: y + step },
        ]),
      )
      .filter(isOpen);
  }
  return digits.filter(isClear).length > MOST_DIGITS ? [] : digits;
}
