import { createCanvas, loadImage } from '@napi-rs/canvas';
import { layOutScene } from '../../src/render/layout.ts';
import { THEME } from '../../src/render/theme.ts';

const decoded = new WeakMap();

export function pixelsOf(png) {
  if (!decoded.has(png)) decoded.set(png, decode(png));
  return decoded.get(png);
}

async function decode(png) {
  const image = await loadImage(Buffer.from(png));
  const { width, height } = image;
  const context = createCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const at = (x, y) => {
    const i = 4 * (Math.floor(y) * width + Math.floor(x));
    return `#${Buffer.from(data.subarray(i, i + 3)).toString('hex')}`;
  };
  const has = (rgb) =>
    new Uint32Array(data.buffer).includes(Buffer.from(`${rgb.slice(1)}ff`, 'hex').readUInt32LE());
  return { width, height, data, at, has };
}

/** Each panel's grid as a person would read it off the picture, in the letters of `gridText`. */
export async function gridsIn(png, puzzle, panels = 1) {
  const { at } = await pixelsOf(png);
  const { grids, cellSize } = layOutScene({ puzzle, grids: Array(panels) });
  const letters = new Map([
    [THEME.foreground, '#'],
    [THEME.undecided, '?'],
    [puzzle.background ?? THEME.cell, '.'],
    ...puzzle.colours.map(({ rgb, letter }) => [rgb, letter]),
  ]);
  return grids.map(({ x, y }) =>
    puzzle.rows.map((_, row) =>
      puzzle.columns
        .map(
          (_, column) =>
            letters.get(at(x + (column + 0.86) * cellSize, y + (row + 0.14) * cellSize)) ?? '!',
        )
        .join(''),
    ),
  );
}
