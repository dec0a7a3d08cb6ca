import { maxBy, median, sum } from '../../util/numbers.ts';
import { confidenceOf, type DetectedDigit } from './digit-detector.ts';

/** Tells the clues' digits from other text in the picture, by their height. */

/** The heights that a clue's digit may have, as multiples of the typical height. */
const HEIGHT_RATIO = { min: 0.6, max: 1.5 };
/** Digits whose heights differ by less than this share count as one size. */
const SAME_SIZE_TOLERANCE = 0.2;
/** At most this many digits are tried as the example of the typical size. */
const MAX_SAMPLES = 60;

export const filterByHeight = (
  digits: readonly DetectedDigit[],
  typicalHeight: number,
): DetectedDigit[] =>
  digits.filter(
    ({ height }) =>
      height > HEIGHT_RATIO.min * typicalHeight && height < HEIGHT_RATIO.max * typicalHeight,
  );

/**
 * The commonest height. Larger digits count for more, so small print does not outvote the clues.
 */
export function estimateDigitHeight(digits: readonly DetectedDigit[]): number {
  const findSameSize = ({ height }: DetectedDigit): DetectedDigit[] =>
    digits.filter((other) => Math.abs(other.height / height - 1) < SAME_SIZE_TOLERANCE);
  const scoreSize = (digit: DetectedDigit): number =>
    digit.height * sum(findSameSize(digit).map((other) => confidenceOf(other) ** 2));
  const samples = digits.filter((_, i) => i % Math.ceil(digits.length / MAX_SAMPLES) === 0);
  return median(findSameSize(maxBy(samples, scoreSize)).map(({ height }) => height));
}
