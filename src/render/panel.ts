import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Line } from '../puzzle/line.ts';
import type { Box, Layout } from './layout.ts';
import type { Scene } from './scene.ts';

/** The geometry of a panel, and the drawing primitives that the other files share. */

/** One grid of a scene with its clues, and everything needed to draw it. */
export interface Panel {
  readonly context: SKRSContext2D;
  readonly scene: Scene;
  readonly layout: Layout;
  /** The rectangle of the grid itself, without the clues. */
  readonly box: Box;
}

export function cellBox({ layout: { cell: side }, box, scene }: Panel, cell: number): Box {
  const columns = scene.puzzle.columns.length;
  return {
    x: box.x + (cell % columns) * side,
    y: box.y + Math.floor(cell / columns) * side,
    width: side,
    height: side,
  };
}

/**
 * Returns the rectangle of part of a line. `from` and `to` are in pixels from the grid's left or
 * top edge, and are negative among the clues.
 */
export function stretchOf({ layout, box }: Panel, line: Line, from: number, to: number): Box {
  const offset = line.index * layout.cell;
  return line.axis === 'row'
    ? { x: box.x + from, y: box.y + offset, width: to - from, height: layout.cell }
    : { x: box.x + offset, y: box.y + from, width: layout.cell, height: to - from };
}

export function fillBox(context: SKRSContext2D, box: Box, colour: string): void {
  context.fillStyle = colour;
  context.fillRect(box.x, box.y, box.width, box.height);
}

/** Centres text in a rectangle, condensing it if it would touch the sides. */
export function writeIn(context: SKRSContext2D, text: string, box: Box, fontSize: number): void {
  const capHeight = 0.7 * fontSize;
  context.textAlign = 'center';
  context.fillText(
    text,
    box.x + box.width / 2,
    Math.round(box.y + (box.height + capHeight) / 2),
    0.88 * box.width,
  );
}

/** Draws a cross in the middle of the rectangle, in the current stroke colour. */
export function strokeCross(
  context: SKRSContext2D,
  box: Box,
  armLength: number,
  thickness: number,
): void {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  context.lineWidth = thickness;
  for (const slope of [1, -1]) {
    context.beginPath();
    context.moveTo(x - armLength, y - slope * armLength);
    context.lineTo(x + armLength, y + slope * armLength);
    context.stroke();
  }
}
