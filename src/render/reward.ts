import { contrastingInk, WHITE } from '../puzzle/colour.ts';
import { BLANK } from '../puzzle/grid.ts';
import type { Inked } from '../puzzle/inked.ts';
import { fillBox, writeIn } from './panel.ts';
import { paint } from './png.ts';
import { clueFont, inkOf } from './theme.ts';

/** A finished picture with no lines and no clues, over its title. */
export interface RewardCard {
  readonly picture: Inked;
  readonly title?: string;
}

const SIDE = 640;
const MARGIN = 56;
const TITLE = { size: 60, height: 92 };
/** The font's own letters. Any other title is left to the message's text. */
const DRAWABLE = /^[\x20-\x7e\xa0-\xff’]+$/;

export function drawReward({
  picture: { grid, colours, background = WHITE },
  title = '',
}: RewardCard): Uint8Array {
  const unit = Math.floor(SIDE / Math.max(grid.width, grid.height));
  const hasTitle = DRAWABLE.test(title);
  const width = SIDE + 2 * MARGIN;
  const [left, bottom] = [Math.round((width - unit * grid.width) / 2), MARGIN + unit * grid.height];
  const height = bottom + (hasTitle ? TITLE.height + MARGIN / 2 : MARGIN);
  return paint(width, height, (context) => {
    fillBox(context, { x: 0, y: 0, width, height }, background);
    grid.cells.forEach((value, cell) => {
      if (value <= BLANK) return;
      const [x, y] = [
        left + unit * (cell % grid.width),
        MARGIN + unit * Math.floor(cell / grid.width),
      ];
      fillBox(context, { x, y, width: unit, height: unit }, inkOf(colours[value - 1]));
    });
    if (!hasTitle) return;
    context.font = clueFont(TITLE.size);
    context.fillStyle = contrastingInk(background);
    writeIn(
      context,
      title,
      { x: 0, y: bottom + MARGIN / 4, width, height: TITLE.height },
      TITLE.size,
    );
  });
}
