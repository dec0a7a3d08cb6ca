import { appendFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { BLANK, type Grid, gridFor, UNKNOWN } from '../src/puzzle/grid.ts';
import { BLACK, type Clue } from '../src/puzzle/puzzle.ts';
import { range } from '../src/util/numbers.ts';
import { cellContrast, cellPatch } from '../src/vision/image/cell-patch.ts';
import { localContrast } from '../src/vision/image/contrast.ts';
import { type Box, type Point, padded } from '../src/vision/image/geometry.ts';
import { View, type Warp } from '../src/vision/image/view.ts';
import { DIGIT_HEIGHT, SHAPES, STRIDE } from '../src/vision/networks/shapes.ts';
import { Dice } from './pictures/dice.ts';
import { anyColour } from './pictures/paints.ts';
import { drawScreenshot, type Screenshot, type Subject } from './pictures/screenshot.ts';
import { boxOfCell } from './pictures/sheet.ts';
import { type MarkStyle, madeUpStyle } from './pictures/style.ts';
import { installedTypefaces } from './pictures/typeface.ts';
import { bitmapOf, photographed, reopened, saved } from './pictures/wear.ts';

/** `tsx training/examples.ts FOLDER FIRST_SEED COUNT` writes what train.py learns from. */

const CROP = 96;
const CROPS_PER_PICTURE = 12;
const CELLS_PER_PICTURE = 24;
/** A place answers for the nearest digit whose middle is within this many pixels of it. */
const REACH = { x: 3, y: 3.5 };
/** Inputs and targets are stored as bytes, in these fractions of one. */
const PER_UNIT = 32;

/** Clues that need not fit each other, so that every digit is common. */
function subjectFor(dice: Dice): Subject {
  const colours = dice.chance(0.18)
    ? range(dice.whole(2, 5)).map((i) => ({ letter: `${i}`, rgb: anyColour(dice) }))
    : [BLACK];
  const [ones, teens] = [dice.between(0, 0.5), dice.between(0.05, 0.4)];
  const length = (): number => {
    if (dice.chance(teens))
      return dice.chance(0.7)
        ? dice.pick([10, 11, 11, 12, dice.whole(10, 19), dice.whole(10, 19)])
        : dice.whole(20, 69);
    return dice.chance(ones) ? 1 : dice.whole(1, 9);
  };
  const clues = (): Clue[] =>
    range(dice.whole(5, 8)).map(() =>
      range(dice.chance(0.06) ? 0 : dice.whole(1, 5)).map(() => ({
        length: length(),
        colour: dice.whole(1, colours.length),
      })),
    );
  const puzzle = { rows: clues(), columns: clues(), colours };
  const progress = dice.chance(0.2) ? 0 : dice.between(0.2, 1);
  const marks = gridFor(puzzle, () =>
    dice.chance(progress) ? (dice.chance(0.5) ? BLANK : dice.whole(1, colours.length)) : UNKNOWN,
  );
  return { puzzle, marks, isFinished: () => dice.chance(0.7 * progress) };
}

/**
 * A crop around some digit, and for each place in it: value + 1, dx, dy, height, and the two joins.
 */
function digitExample(dice: Dice, view: View, shot: Screenshot): [Float32Array, Int8Array] {
  const anchor = dice.pick(shot.digits);
  const sizes = { usual: [13, 19], near: [7, 30], tiny: [2.5, 5], huge: [42, 80] };
  const size = dice.weighted({ usual: 60, near: 34, tiny: 3, huge: 3 });
  const height = dice.scale(sizes[size][0], sizes[size][1]);
  const anywhereIn = (box: Box): Point => ({
    x: box.x + box.width * dice.next(),
    y: box.y + box.height * dice.next(),
  });
  const elsewhere =
    shot.clutter.length > 0 && dice.chance(0.6) ? dice.pick(shot.clutter) : view.bounds;
  const centre = dice.chance(0.2) ? anywhereIn(elsewhere) : anchor;
  const scale = height / anchor.height;
  const isSkewed = dice.chance(0.3);
  const [aspect, shearX, shearY] = range(3).map(() => (isSkewed ? dice.between(-0.08, 0.08) : 0));
  const [left, top] = range(2).map(() => CROP * dice.between(0.25, 0.75));
  const warp: Warp = (x, y) => ({
    x: centre.x + ((1 + aspect) * (x - left) + shearX * (y - top)) / scale,
    y: centre.y + (shearY * (x - left) + (y - top)) / scale,
  });
  const image = view.warped(warp).render({ x: 0, y: 0, width: CROP, height: CROP }, 1);

  const side = CROP / STRIDE;
  const targets = new Int8Array(6 * side * side);
  const nearest = new Float32Array(side * side).fill(Infinity);
  const gain = scale / (1 + aspect - shearX * shearY);
  // Digits far from the right size are left for another scale to find.
  for (const digit of size === 'tiny' || size === 'huge' ? [] : shot.digits) {
    const [u, v] = [digit.x - centre.x, digit.y - centre.y];
    const [x, y] = [left + gain * (u - shearX * v), top + gain * ((1 + aspect) * v - shearY * u)];
    if (Math.min(x, y) < -STRIDE || Math.max(x, y) > CROP + STRIDE) continue;
    for (let place = 0; place < side * side; place++) {
      const [dx, dy] = [
        x - STRIDE * (place % side) - 0.5,
        y - STRIDE * Math.floor(place / side) - 0.5,
      ];
      if (Math.abs(dx) > REACH.x || Math.abs(dy) > REACH.y || Math.abs(dx) >= nearest[place]) {
        continue;
      }
      nearest[place] = Math.abs(dx);
      const measures = [dx / STRIDE, dy / STRIDE, Math.log((scale * digit.height) / DIGIT_HEIGHT)];
      targets.set(
        [
          digit.value + 1,
          ...measures.map((value) => Math.round(PER_UNIT * value)),
          +digit.hasNext,
          +digit.hasPrevious,
        ],
        6 * place,
      );
    }
  }
  return [localContrast(image), targets];
}

function cellExample(
  dice: Dice,
  view: View,
  shot: Screenshot,
  marks: Grid,
  style: MarkStyle,
): [Float32Array, Int8Array] {
  const cell = dice.whole(0, marks.cells.length - 1);
  const box = boxOfCell(shot, cell);
  const slip = (): number => box.height * dice.between(-0.2, 0.2) * dice.next();
  const patch = cellPatch(
    view,
    padded({ ...box, x: box.x + slip(), y: box.y + slip() }, slip() / 2),
  );
  const value = marks.cells[cell];
  const isPainted = value > BLANK && style.fill !== 'solid' && style.fill !== 'glossy';
  const shape =
    value === BLANK && style.cross !== 'tint' ? 'crossed' : isPainted ? 'painted' : 'plain';
  return [cellContrast(patch), Int8Array.of(SHAPES.indexOf(shape))];
}

const [folder, first, pictures] = process.argv.slice(2);
const typefaces = installedTypefaces('training/fonts');
const fileOf = (name: string): string => join(folder, `${name}-${first}.bin`);
const write = (name: string, [input, targets]: [Float32Array, Int8Array]): void =>
  appendFileSync(
    fileOf(name),
    Buffer.concat(
      [new Int8Array(input.map((value) => Math.round(PER_UNIT * value))), targets].map(
        (bytes) => new Uint8Array(bytes.buffer),
      ),
    ),
  );

mkdirSync(folder, { recursive: true });
for (const name of ['digits', 'cells']) rmSync(fileOf(name), { force: true });
for (const i of range(Number(pictures))) {
  const dice = new Dice(Number(first) + i);
  const style = madeUpStyle(dice, typefaces);
  const subject = subjectFor(dice);
  const shot = drawScreenshot(dice, style, subject);
  const { width, height } = shot.canvas;
  const isPhoto = dice.chance(0.22) && style.cell.height * style.text.height > 9;
  const canvas = isPhoto
    ? photographed(dice, style, shot.canvas, (x, y) => ({ x, y }), width, height)
    : shot.canvas;
  const isLossy = isPhoto || dice.chance(0.3);
  const view = View.of(bitmapOf(isLossy ? await reopened(saved(dice, canvas, true)) : canvas));
  for (const _ of range(CROPS_PER_PICTURE)) write('digits', digitExample(dice, view, shot));
  for (const _ of range(CELLS_PER_PICTURE)) {
    write('cells', cellExample(dice, view, shot, subject.marks, style.marks));
  }
  // Canvases are freed only between turns of the event loop.
  await turn();
}
