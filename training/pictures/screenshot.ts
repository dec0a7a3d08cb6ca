import { type Canvas, createCanvas } from '@napi-rs/canvas';
import type { Grid } from '../../src/puzzle/grid.ts';
import { AXES } from '../../src/puzzle/line.ts';
import { heightOf, type Puzzle, widthOf } from '../../src/puzzle/puzzle.ts';
import { range } from '../../src/util/numbers.ts';
import { toShuffled } from '../../src/util/random.ts';
import type { BoundingBox } from '../../src/vision/image/geometry.ts';
import { drawBoard, drawCursor } from './board.ts';
import { drawAxisClues, type IsBlockFinished, measureClueDepth } from './clues.ts';
import { drawClutter } from './clutter.ts';
import { fillRounded, type ScreenshotDrawing } from './drawing.ts';
import type { RandomSampler } from './random-sampler.ts';
import type { ScreenshotStyle } from './style.ts';

/** A generated picture, with the true positions of everything in it. */
export interface LabelledScreenshot extends Pick<ScreenshotDrawing, 'xs' | 'ys' | 'digits'> {
  readonly canvas: Canvas;
  readonly clutter: readonly BoundingBox[];
}

export interface ScreenshotContent {
  readonly puzzle: Puzzle;
  readonly marks: Grid;
  readonly isFinished: IsBlockFinished;
}

export function drawScreenshot(
  random: RandomSampler,
  style: ScreenshotStyle,
  { puzzle, marks, isFinished }: ScreenshotContent,
): LabelledScreenshot {
  const { cell, clues, grid } = style;
  const heavyRuleGap = grid.isSpaced
    ? Math.round((grid.heavy.width - grid.thin.width) * cell.height)
    : 0;
  const edges = (start: number, count: number, side: number): number[] =>
    range(count + 1).map((i) =>
      Math.round(
        start +
          i * side +
          (heavyRuleGap * (Math.floor(i / grid.heavy.every) + Math.ceil(i / grid.heavy.every))) / 2,
      ),
    );
  const [left, top] = AXES.map((axis) => measureClueDepth(style, puzzle, axis));
  const side = Math.round(cell.width * random.uniform(0.2, 1));
  const bar = Math.round(cell.height * (style.clutter > 0 ? 2 : 0.4));
  const xs = edges(side + (clues.isRight ? 0 : left), widthOf(puzzle), cell.width);
  const ys = edges(bar + (clues.isBelow ? 0 : top), heightOf(puzzle), cell.height);
  const width = Math.ceil(xs[xs.length - 1] + side + (clues.isRight ? left : 0));
  const height = Math.ceil(ys[ys.length - 1] + bar + (clues.isBelow ? top : 0));

  const canvas = createCanvas(width, height);
  const sheet: ScreenshotDrawing = {
    context: canvas.getContext('2d'),
    random,
    style,
    xs,
    ys,
    digits: [],
  };
  const paper = sheet.context.createLinearGradient(0, 0, 0, height);
  for (const stop of [0, 1]) paper.addColorStop(stop, style.paper[stop]);
  fillRounded(sheet, { x: 0, y: 0, width, height }, paper);
  for (const axis of AXES) drawAxisClues(sheet, puzzle, axis, isFinished);
  drawBoard(sheet, puzzle, marks);
  drawCursor(sheet);
  const corner = {
    x: clues.isRight ? width - left : side,
    y: clues.isBelow ? height - bar - cell.height : bar,
  };
  const places = [0, height - cell.height].flatMap((y) =>
    [0, width / 2].map((x) => ({ x, y, width: 0.45 * width, height: cell.height })),
  );
  const clutter = toShuffled(
    [...places, { ...corner, width: left - cell.width, height: cell.height }],
    random.next,
  )
    .filter((box) => box.width > cell.width)
    .slice(0, style.clutter);
  for (const box of clutter) drawClutter(sheet, box);
  return { canvas, xs, ys, clutter, digits: sheet.digits };
}
