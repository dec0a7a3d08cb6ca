import { range } from '../../src/util/numbers.ts';
import { capitalise } from '../../src/util/text.ts';
import { type BoundingBox, centreOf, type ImagePoint } from '../../src/vision/image/geometry.ts';
import { pickContrastingColour } from './colours.ts';
import { type ScreenshotDrawing, writeNumber } from './drawing.ts';
import type { RandomSampler } from './random-sampler.ts';

/** Letters, about as common as they are in English, and the symbols that apps use. */
const LETTERS = 'eeeetttaaaooiinnnssshhrrddllccuummwwffggyyppbbvkjxqz';
const SYMBOLS = ':/%#+?!()[]&@';

function generateWords(random: RandomSampler): string {
  const word = (): string => {
    const letters = range(random.integer(3, 8))
      .map(() => random.pick([...LETTERS]))
      .join('');
    return capitalise(letters) + (random.chance(0.15) ? random.pick([...SYMBOLS]) : '');
  };
  const words = range(5).map(word).join(' ');
  return random.chance(0.3) ? words.toUpperCase() : words;
}

/** Puts a word, a number or an icon in the box, as an app has around its puzzle. */
export function drawClutter(sheet: ScreenshotDrawing, box: BoundingBox): void {
  const { context, random, style } = sheet;
  const colour = pickContrastingColour(random, style.paper);
  const centre = centreOf(box);
  const size = Math.min(
    0.7 * box.height,
    style.cell.height * style.text.height * random.logUniform(0.7, 1.5),
  );
  const kind = random.weighted({ word: 6, number: 2, icon: 2 });
  if (kind === 'number')
    writeNumber(sheet, random.integer(0, 999), centre, size, colour, box.width);
  if (kind === 'word') {
    context.font = `${Math.round(1.3 * size)}px "${style.text.typeface.family}"`;
    context.fillStyle = colour;
    let words = generateWords(random);
    while (words && context.measureText(words).width > box.width) words = words.slice(0, -1);
    context.fillText(words, box.x, centre.y + size / 2);
  }
  if (kind === 'icon') drawStar(sheet, centre, 0.7 * size, colour, random.pick([3, 4, 6, 10, 24]));
}

/** With other than ten corners, it is a polygon. */
export function drawStar(
  { context }: ScreenshotDrawing,
  { x, y }: ImagePoint,
  radius: number,
  colour: string,
  corners = 10,
): void {
  context.beginPath();
  for (const i of range(corners)) {
    const distance = corners === 10 && i % 2 ? radius / 2 : radius;
    const angle = (2 * Math.PI * i) / corners;
    context.lineTo(x + distance * Math.sin(angle), y - distance * Math.cos(angle));
  }
  context.fillStyle = colour;
  context.fill();
}
