import { createCanvas, loadImage } from '@napi-rs/canvas';
import { drawScene } from '../../src/render/draw.ts';
import { layOutScene } from '../../src/render/layout.ts';
import { generateGamePicture } from '../../training/pictures/game.ts';
import { loadTypefaces } from '../../training/pictures/typeface.ts';
import { image } from './images.ts';

const TYPEFACES = loadTypefaces('.');

/** A look like that of the big phone apps: clues on pale pills, fading when they are done. */
export const appLook = (style) => ({
  ...style,
  cell: { width: 36, height: 36 },
  paper: ['#ffffff', '#ffffff'],
  clutter: 3,
  ornaments: 0,
  grid: {
    kind: 'lines',
    ground: '#ffffff',
    thin: { rgb: '#c3cad9', width: 0.03 },
    heavy: { rgb: '#10131c', width: 0.06, every: 5 },
    isSpaced: false,
    corner: 0.1,
  },
  clues: {
    backing: 'pills',
    grounds: ['#e9edf8', '#e9edf8'],
    space: 0.45,
    leading: 1.4,
    punctuation: 'none',
    align: 'near',
    margin: 0.15,
    writesZero: true,
    finished: 'faded',
    colouring: 'tiles',
  },
  text: {
    typeface: TYPEFACES[0],
    height: 0.42,
    ink: '#1f2a52',
    twoDigitInk: '#1f2a52',
    stretch: 1,
    bold: 0,
    tracking: 0,
    slant: 0,
    effect: 'none',
    fade: 0.35,
  },
  marks: {
    fill: 'solid',
    ink: '#344861',
    cross: 'x',
    crossInk: '#344861',
    crossGround: '#ffffff',
    size: 0.55,
    pen: 0.06,
  },
});

/** A 10×10 game in that look, with what the order changes. */
export const screenshot = (order = {}, seed = 1) =>
  generateGamePicture(seed, TYPEFACES, {
    size: 10,
    progress: 0.5,
    medium: 'screenshot',
    restyle: appLook,
    ...order,
  });

/** A picture with something drawn over it. `draw` is also given its size. */
export async function drawnOver(bytes, draw, format = 'png') {
  const picture = await loadImage(Buffer.from(bytes));
  return image(
    picture.width,
    picture.height,
    (context) => {
      context.drawImage(picture, 0, 0);
      draw(context, picture);
    },
    format,
  );
}

/** The part of a picture between these shares of its width and height. */
export async function cropped(bytes, { left = 0, top = 0, right = 1, bottom = 1 }) {
  const picture = await loadImage(Buffer.from(bytes));
  const canvas = createCanvas(
    Math.round((right - left) * picture.width),
    Math.round((bottom - top) * picture.height),
  );
  canvas
    .getContext('2d')
    .drawImage(picture, -Math.round(left * picture.width), -Math.round(top * picture.height));
  return canvas.encode('png');
}

/** Our own unsolved PNG, with a wavering stroke of a markup pen along each run of the grid. */
export function penned(png, puzzle, { cells, width }, pen = { ink: '#e5261f', share: 0.5 }) {
  const {
    grids: [box],
    cellSize: side,
  } = layOutScene({ puzzle, grids: [] });
  const at = (cell, shift) => [
    box.x + side * ((cell % width) + 0.5 + shift),
    box.y + side * (Math.floor(cell / width) + 0.5 + 0.1 * Math.sin(7 * cell)),
  ];
  return drawnOver(
    png,
    (context) => {
      Object.assign(context, {
        strokeStyle: pen.ink,
        lineWidth: pen.share * side,
        lineCap: 'round',
        lineJoin: 'round',
      });
      context.beginPath();
      cells.forEach((value, cell) => {
        if (value <= 0) return;
        if (cell % width === 0 || cells[cell - 1] <= 0) context.moveTo(...at(cell, -0.15));
        context.lineTo(...at(cell, 0.15));
      });
      context.stroke();
    },
    'jpeg',
  );
}

/** Our own PNG with the last number of one row's clue blotted out. */
export function blotted(puzzle, row, grid) {
  const scene = { puzzle, grids: grid ? [grid] : [], inProgress: true };
  const {
    grids: [box],
    cellSize,
    clueSlot,
  } = layOutScene(scene);
  return drawnOver(drawScene(scene), (context) => {
    context.fillStyle = '#b9a58a';
    context.fillRect(
      box.x - clueSlot.row - 0.1 * cellSize,
      box.y + row * cellSize,
      clueSlot.row,
      cellSize,
    );
  });
}
