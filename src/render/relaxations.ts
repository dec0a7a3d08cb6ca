import type { SKRSContext2D } from '@napi-rs/canvas';
import { t } from '../i18n/translate.ts';
import { heightOf, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import type { LpRelaxation, ModelSummary } from '../solver/milp/comparison.ts';
import { listFigures, MODEL_TITLES } from '../solver/milp/comparison-text.ts';
import { sum } from '../util/numbers.ts';
import type { CanvasRect } from './layout.ts';
import { fillRect } from './panel.ts';
import { renderPng } from './png.ts';
import { drawCentredText } from './text.ts';
import { clueFont, THEME, toDisplayColour } from './theme.ts';

/** A puzzle's LP relaxations, side by side. A model that has none is not drawn. */
export interface RelaxationSheet {
  readonly puzzle: Puzzle;
  readonly models: readonly ModelSummary[];
}

/** A phone shows this at about a third of its size, which the fonts allow for. */
const WIDTH_PX = 1080;
const GAP_PX = 24;
const MAX_GRID_PX = 560;
const TITLE_PX = { fontSize: 48, height: 72 };
const FIGURE_PX = { fontSize: 38, height: 48 };
/** Lines between smaller cells would hide their shades. */
const MIN_RULED_CELL_PX = 12;

export function drawRelaxations({ puzzle, models }: RelaxationSheet): Uint8Array {
  const panels = models.flatMap((model) =>
    model.relaxation ? [{ model, relaxation: model.relaxation, figures: listFigures(model) }] : [],
  );
  const pitch = Math.floor((WIDTH_PX - GAP_PX) / panels.length);
  const [columns, rows] = [widthOf(puzzle), heightOf(puzzle)];
  const cellSize = Math.floor(
    Math.min((pitch - GAP_PX) / columns, MAX_GRID_PX / Math.max(columns, rows)),
  );
  const [width, height] = [columns * cellSize, rows * cellSize];
  const gridTop = GAP_PX / 2 + TITLE_PX.height;
  const figuresTop = gridTop + height + GAP_PX / 2;
  const bottom = figuresTop + panels[0].figures.length * FIGURE_PX.height + GAP_PX;

  return renderPng(WIDTH_PX, bottom, (context) => {
    for (const [i, { model, relaxation, figures }] of panels.entries()) {
      const left = GAP_PX / 2 + i * pitch;
      const drawLine = (text: string, y: number, style: typeof TITLE_PX): void => {
        context.font = clueFont(style.fontSize);
        context.fillStyle = THEME.foreground;
        drawCentredText(
          context,
          text,
          { x: left, y, width: pitch, height: style.height },
          style.fontSize,
        );
      };
      drawLine(t(MODEL_TITLES[model.method]), GAP_PX / 2, TITLE_PX);
      const gridRect = { x: left + ((pitch - width) >> 1), y: gridTop, width, height };
      drawShadedCells(context, puzzle, relaxation, gridRect);
      for (const [line, figure] of figures.entries())
        drawLine(t(figure), figuresTop + line * FIGURE_PX.height, FIGURE_PX);
    }
  });
}

/** Gives each cell the mean of the colours and the background, weighted by their values. */
function drawShadedCells(
  context: SKRSContext2D,
  puzzle: Puzzle,
  { cells }: LpRelaxation,
  gridRect: CanvasRect,
): void {
  const columns = widthOf(puzzle);
  const side = gridRect.width / columns;
  fillRect(context, gridRect, puzzle.background ?? THEME.cell);
  context.strokeStyle = THEME.thinLine;
  context.lineWidth = 1;
  for (const [cell, values] of cells.entries()) {
    const x = gridRect.x + (cell % columns) * side;
    const y = gridRect.y + Math.floor(cell / columns) * side;
    let painted = Math.max(0, 1 - sum(values));
    for (const [i, value] of values.entries()) {
      if (value === 0) continue;
      painted += value;
      context.globalAlpha = value / painted;
      fillRect(context, { x, y, width: side, height: side }, toDisplayColour(puzzle.colours[i]));
    }
    context.globalAlpha = 1;
    if (side >= MIN_RULED_CELL_PX) context.strokeRect(x - 0.5, y - 0.5, side, side);
  }
  context.strokeStyle = THEME.heavyLine;
  context.lineWidth = 2;
  context.strokeRect(gridRect.x - 1, gridRect.y - 1, gridRect.width + 2, gridRect.height + 2);
}
