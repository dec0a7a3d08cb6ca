import type { SKRSContext2D } from '@napi-rs/canvas';
import { contrastingInk } from '../../src/puzzle/colour.ts';
import { sum } from '../../src/util/numbers.ts';
import { type Box, type Point, padded } from '../../src/vision/image/geometry.ts';
import type { Dice } from './dice.ts';
import type { Style, TextStyle } from './style.ts';
import { UNIT } from './typeface.ts';

/** A digit as it was drawn, in pixels. */
export interface DrawnDigit extends Point {
  readonly value: number;
  readonly height: number;
  /** Whether it forms one number with the digit to its right, and to its left. */
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
}

/** A picture that is being drawn, with a record of where its cells and digits are. */
export interface Sheet {
  readonly context: SKRSContext2D;
  readonly dice: Dice;
  readonly style: Style;
  /** The edges of the grid's columns and rows, in pixels. */
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly digits: DrawnDigit[];
}

export function boxOfCell({ xs, ys }: Pick<Sheet, 'xs' | 'ys'>, cell: number): Box {
  const [x, y] = [cell % (xs.length - 1), Math.floor(cell / (xs.length - 1))];
  return { x: xs[x], y: ys[y], width: xs[x + 1] - xs[x], height: ys[y + 1] - ys[y] };
}

export function fillRounded(
  { context }: Sheet,
  box: Box,
  paint: SKRSContext2D['fillStyle'],
  inset = 0,
  corner = 0,
): void {
  const { x, y, width, height } = padded(box, -inset);
  context.fillStyle = paint;
  context.beginPath();
  context.roundRect(x, y, width, height, corner);
  context.fill();
}

export function strokePath(
  { context }: Sheet,
  points: readonly Point[],
  rgb: string,
  width: number,
): void {
  context.strokeStyle = rgb;
  context.lineWidth = width;
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x, y);
  context.stroke();
}

/** A stroke through a point, reaching `dx` and `dy` either way. */
export function strokeThrough(
  sheet: Sheet,
  { x, y }: Point,
  dx: number,
  dy: number,
  rgb: string,
  width: number,
): void {
  strokePath(
    sheet,
    [
      { x: x - dx, y: y - dy },
      { x: x + dx, y: y + dy },
    ],
    rgb,
    width,
  );
}

/** In heights of a digit. */
export const numberWidth = (
  { typeface, stretch, tracking, bold }: TextStyle,
  number: number,
): number =>
  stretch *
  sum([...`${number}`].map((digit) => typeface.glyphs[Number(digit)].advance + tracking + bold));

/** Writes a number around a point, narrowed if it is wider than `maxWidth` pixels. */
export function writeNumber(
  sheet: Sheet,
  number: number,
  at: Point,
  height: number,
  colour: string,
  maxWidth = Infinity,
): void {
  const { context, style, digits } = sheet;
  const { typeface, stretch, bold, slant, effect } = style.text;
  const natural = height * numberWidth(style.text, number);
  const squeeze = Math.min(1, maxWidth / natural);
  const values = [...`${number}`].map(Number);
  let left = at.x - (squeeze * natural) / 2;
  values.forEach((value, i) => {
    const advance = squeeze * height * numberWidth(style.text, value);
    const x = left + advance / 2;
    left += advance;
    const paint = (rgb: string, weight: number, shift = 0): void => {
      context.save();
      context.transform(
        (squeeze * stretch * height) / UNIT,
        0,
        (-slant * height) / UNIT,
        height / UNIT,
        x + shift,
        at.y + shift,
      );
      context.fillStyle = rgb;
      context.strokeStyle = rgb;
      typeface.draw(context, value, weight);
      context.restore();
    };
    if (effect === 'outline') paint(contrastingInk(colour), bold + 0.16);
    if (effect === 'shadow') paint(`${contrastingInk(colour)}99`, bold, 0.08 * height);
    paint(colour, bold);
    const glyph = typeface.glyphs[value];
    digits.push({
      value,
      height,
      x: x + squeeze * stretch * height * glyph.x,
      y: at.y + height * glyph.y,
      hasNext: i + 1 < values.length,
      hasPrevious: i > 0,
    });
  });
}
