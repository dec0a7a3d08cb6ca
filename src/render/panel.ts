import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Line } from '../puzzle/line.ts';
import type { Box, Layout } from './layout.ts';
import type { Scene } from './scene.ts';

/** One grid's place on the canvas, with all that is needed to draw there. */
export interface Panel {
  readonly context: SKRSContext2D;
  readonly scene: Scene;
  readonly layout: Layout;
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

/** A stretch of a line, in pixels from the grid's edge: negative among the clues. */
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

/** Centres text in a box, narrowing it if it would touch the sides. `size` is the font's. */
export function writeIn(context: SKRSContext2D, text: string, box: Box, size: number): void {
  const capHeight = 0.7 * size;
  context.textAlign = 'center';
  context.fillText(
    text,
    box.x + box.width / 2,
    Math.round(box.y + (box.height + capHeight) / 2),
    0.88 * box.width,
  );
}

/** A cross in the middle of the box, in the current stroke colour. */
export function strokeCross(
  context: SKRSContext2D,
  box: Box,
  arm: number,
  thickness: number,
): void {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  context.lineWidth = thickness;
  for (const slope of [1, -1]) {
    context.beginPath();
    context.moveTo(x - arm, y - slope * arm);
    context.lineTo(x + arm, y + slope * arm);
    context.stroke();
  }
}
