import { range } from '../../src/util/numbers.ts';
import { capitalise } from '../../src/util/text.ts';
import { type Box, centreOf, type Point } from '../../src/vision/image/geometry.ts';
import type { Dice } from './dice.ts';
import { against } from './paints.ts';
import { type Sheet, writeNumber } from './sheet.ts';

/** Letters, about as common as they are in English, and the signs that apps use. */
const LETTERS = 'eeeetttaaaooiinnnssshhrrddllccuummwwffggyyppbbvkjxqz';
const SIGNS = ':/%#+?!()[]&@';

function madeUpWords(dice: Dice): string {
  const word = (): string => {
    const letters = range(dice.whole(3, 8))
      .map(() => dice.pick([...LETTERS]))
      .join('');
    return capitalise(letters) + (dice.chance(0.15) ? dice.pick([...SIGNS]) : '');
  };
  const words = range(5).map(word).join(' ');
  return dice.chance(0.3) ? words.toUpperCase() : words;
}

/** Puts a word, a number or an icon in the box, as an app has around its puzzle. */
export function drawClutter(sheet: Sheet, box: Box): void {
  const { context, dice, style } = sheet;
  const ink = against(dice, style.paper);
  const centre = centreOf(box);
  const size = Math.min(
    0.7 * box.height,
    style.cell.height * style.text.height * dice.scale(0.7, 1.5),
  );
  const kind = dice.weighted({ word: 6, number: 2, icon: 2 });
  if (kind === 'number') writeNumber(sheet, dice.whole(0, 999), centre, size, ink, box.width);
  if (kind === 'word') {
    context.font = `${Math.round(1.3 * size)}px "${style.text.typeface.family}"`;
    context.fillStyle = ink;
    let words = madeUpWords(dice);
    while (words && context.measureText(words).width > box.width) words = words.slice(0, -1);
    context.fillText(words, box.x, centre.y + size / 2);
  }
  if (kind === 'icon') drawStar(sheet, centre, 0.7 * size, ink, dice.pick([3, 4, 6, 10, 24]));
}

/** With other than ten corners, it is a polygon. */
export function drawStar(
  { context }: Sheet,
  { x, y }: Point,
  radius: number,
  ink: string,
  corners = 10,
): void {
  context.beginPath();
  for (const i of range(corners)) {
    const reach = corners === 10 && i % 2 ? radius / 2 : radius;
    const angle = (2 * Math.PI * i) / corners;
    context.lineTo(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
  }
  context.fillStyle = ink;
  context.fill();
}
