import { createCanvas } from '@napi-rs/canvas';
import { BLANK, type Grid, UNKNOWN } from '../../src/puzzle/grid.ts';
import { clueFont } from '../../src/render/theme.ts';
import type { Finding } from '../../src/vision/find.ts';
import { cellBoxes } from '../../src/vision/grid/layout.ts';
import { boxAround, centreOf, padded } from '../../src/vision/image/geometry.ts';
import type { View } from '../../src/vision/image/view.ts';
import { certaintyOf, isClear, likeliestValue } from '../../src/vision/networks/digits.ts';

const SIDE = 1090;

/**
 * The straightened picture, with the grid, the digits and the marks that were found drawn on it.
 */
export function overlay(picture: View, finding: Finding, marks?: Grid): Uint8Array {
  const sighting =
    'verdict' in finding
      ? finding.verdict.candidates.sighting
      : (finding.candidates?.sighting ?? finding.sighting);
  const view = sighting?.layout.view ?? picture;
  const box = sighting
    ? padded(
        boxAround([
          ...sighting.digits.filter(isClear),
          ...cellBoxes(sighting.layout.bounds).map(centreOf),
        ]),
        3 * sighting.height,
      )
    : view.bounds;
  const scale = SIDE / Math.max(box.width, box.height);
  const { width, height, rgb } = view.render(box, scale);
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  const pixels = context.createImageData(width, height);
  const { data } = pixels;
  for (let i = 0; i < data.length; i++) data[i] = i % 4 === 3 ? 255 : 60 + 0.75 * rgb[i - (i >> 2)];
  context.putImageData(pixels, 0, 0);
  if (!sighting) return canvas.toBuffer('image/png');

  context.setTransform(scale, 0, 0, scale, -scale * box.x, -scale * box.y);
  context.lineWidth = 1 / scale;
  context.strokeStyle = '#ff00ff';
  context.font = clueFont(Math.max(0.7 * sighting.height, 12 / scale));
  cellBoxes(sighting.layout.bounds).forEach((cell, i) => {
    context.strokeRect(cell.x, cell.y, cell.width, cell.height);
    context.fillStyle = '#ff00ff';
    const value = marks?.cells[i] ?? UNKNOWN;
    if (value !== UNKNOWN) {
      context.fillText(value === BLANK ? 'x' : `${value}`, cell.x, cell.y + cell.height);
    }
  });
  for (const digit of sighting.digits.filter(({ presence }) => presence > 0.15)) {
    context.fillStyle = certaintyOf(digit) > 0.8 ? '#0050ff' : '#ff0000';
    context.fillText(
      `${likeliestValue(digit)}${digit.hasNext > 0.5 ? '-' : ''}`,
      digit.x + 0.15 * digit.height,
      digit.y + 0.8 * digit.height,
    );
  }
  return canvas.toBuffer('image/png');
}
