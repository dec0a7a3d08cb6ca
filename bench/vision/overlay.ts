import { createCanvas } from '@napi-rs/canvas';
import { BLANK, type Grid, UNKNOWN } from '../../src/puzzle/grid.ts';
import { clueFont } from '../../src/render/theme.ts';
import {
  confidenceOf,
  isLikelyDigit,
  likeliestValue,
} from '../../src/vision/digits/digit-detector.ts';
import type { PuzzleDetection } from '../../src/vision/find-puzzle.ts';
import { toCellBoxes } from '../../src/vision/grid/layout.ts';
import { centreOf, padBox, toBoundingBox } from '../../src/vision/image/geometry.ts';
import type { ImageView } from '../../src/vision/image/view.ts';

const LONGER_SIDE_PX = 1090;

/**
 * Draws the detected grid, digits and marks over the dewarped picture, and returns a PNG.
 */
export function drawDetectionOverlay(
  picture: ImageView,
  detection: PuzzleDetection,
  marks?: Grid,
): Uint8Array {
  const detected =
    'recognised' in detection
      ? detection.recognised.candidates.grid
      : (detection.candidates?.grid ?? detection.detectedGrid);
  const view = detected?.layout.view ?? picture;
  const box = detected
    ? padBox(
        toBoundingBox([
          ...detected.digits.filter(isLikelyDigit),
          ...toCellBoxes(detected.layout.bounds).map(centreOf),
        ]),
        3 * detected.digitHeight,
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
  context.font = clueFont(Math.max(0.7 * detected.digitHeight, 12 / scale));
  toCellBoxes(detected.layout.bounds).forEach((cell, i) => {
    context.strokeRect(cell.x, cell.y, cell.width, cell.height);
    context.fillStyle = '#ff00ff';
    const value = marks?.cells[i] ?? UNKNOWN;
    if (value !== UNKNOWN) {
      context.fillText(value === BLANK ? 'x' : `${value}`, cell.x, cell.y + cell.height);
    }
  });
  for (const digit of detected.digits.filter(({ presence }) => presence > 0.15)) {
    context.fillStyle = confidenceOf(digit) > 0.8 ? '#0050ff' : '#ff0000';
    context.fillText(
      `${likeliestValue(digit)}${digit.nextJoinProbability > 0.5 ? '-' : ''}`,
      digit.x + 0.15 * digit.height,
      digit.y + 0.8 * digit.height,
    );
  }
  return canvas.toBuffer('image/png');
}
