import { createCanvas } from '@napi-rs/canvas';
import { BLANK, type Grid, UNKNOWN } from '../../src/puzzle/grid.ts';
import { clueFont } from '../../src/render/theme.ts';
import type { Finding } from '../../src/vision/find.ts';
import { cellBoxes } from '../../src/vision/grid/layout.ts';
import { boxAround, centreOf, padded } from '../../src/vision/image/geometry.ts';
import type { View } from '../../src/vision/image/view.ts';
import { certaintyOf, isClear, likeliestValue } from '../../src/vision/networks/digits.ts';

const LONGER_SIDE_PX = 1090;

/**
 * Draws the detected grid, digits and marks over the dewarped picture, and returns a PNG.
 */
export function overlay(picture: View, detection: Finding, marks?: Grid): Uint8Array {
  const detected =
    'recognised' in detection
      ? detection.recognised.candidates.sighting
      : (detection.candidates?.sighting ?? detection.detectedGrid);
  const view = detected?.layout.view ?? picture;
  const box = detected
    ? padded(
        boxAround([
          ...detected.digits.filter(isClear),
          ...cellBoxes(detected.layout.bounds).map(centreOf),
        ]),
        3 * detected.height,
      )
    : view.bounds;
  const scale = LONGER_SIDE_PX / Math.max(box.width, box.height);
  const { width, height, rgb } = view.render(box, scale);
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  const pixels = context.createImageData(width, height);
  const { data } = pixels;
  for (let i = 0; i < data.length; i++) data[i] = i % 4 === 3 ? 255 : 60 + 0.75 * rgb[i - (i >> 2)];
  context.putImageData(pixels, 0, 0);
  if (!detected) return canvas.toBuffer('image/png');

  context.setTransform(scale, 0, 0, scale, -scale * box.x, -scale * box.y);
  context.lineWidth = 1 / scale;
  context.strokeStyle = '#ff00ff';
  context.font = clueFont(Math.max(0.7 * detected.height, 12 / scale));
  cellBoxes(detected.layout.bounds).forEach((cell, i) => {
    context.strokeRect(cell.x, cell.y, cell.width, cell.height);
    context.fillStyle = '#ff00ff';
    const value = marks?.cells[i] ?? UNKNOWN;
    if (value !== UNKNOWN) {
      context.fillText(value === BLANK ? 'x' : `${value}`, cell.x, cell.y + cell.height);
    }
  });
  for (const digit of detected.digits.filter(({ presence }) => presence > 0.15)) {
    context.fillStyle = certaintyOf(digit) > 0.8 ? '#0050ff' : '#ff0000';
    context.fillText(
      `${likeliestValue(digit)}${digit.hasNext > 0.5 ? '-' : ''}`,
      digit.x + 0.15 * digit.height,
      digit.y + 0.8 * digit.height,
    );
  }
  return canvas.toBuffer('image/png');
}
