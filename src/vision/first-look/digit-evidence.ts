import { confidenceOf, type DetectedDigit, likeliestValue } from '../digits/digit-detector.ts';
import { areaOf, toBoundingBox } from '../image/geometry.ts';
import type { ImageView } from '../image/view.ts';

/** What the digits of one scan show about the searches that are left, so that some can be skipped. */

const MIN_CONFIDENCE = 0.9;
/** Unlike 0, 6 or 8, these look like no digit when they are turned. */
const ASYMMETRIC_VALUES = [3, 4, 7];
const MIN_ASYMMETRIC_DIGITS = 6;
/** This many digits, spread over this share of a picture, are what it is a picture of. */
const MAIN_SUBJECT = { minDigits: 20, minAreaShare: 0.4 };

const keepConfident = (digits: readonly DetectedDigit[]): DetectedDigit[] =>
  digits.filter((digit) => confidenceOf(digit) > MIN_CONFIDENCE);

/** Whether the picture is surely the right way up. */
export const areDigitsUpright = (digits: readonly DetectedDigit[]): boolean =>
  keepConfident(digits).filter((digit) => ASYMMETRIC_VALUES.includes(likeliestValue(digit)))
    .length >= MIN_ASYMMETRIC_DIGITS;

/** Whether these digits fill the picture, as a sudoku's do, so that smaller ones cannot be the puzzle. */
export function areDigitsMainSubject(
  digits: readonly DetectedDigit[],
  picture: ImageView,
): boolean {
  const confident = keepConfident(digits);
  return (
    confident.length >= MAIN_SUBJECT.minDigits &&
    areaOf(toBoundingBox(confident)) > MAIN_SUBJECT.minAreaShare * areaOf(picture.bounds)
  );
}
