import { BLANK, type Grid, UNKNOWN } from '../puzzle/grid.ts';
import { BLACK, heightOf, widthOf } from '../puzzle/puzzle.ts';
import { cellBox, fillBox, type Panel } from './panel.ts';
import { THEME } from './theme.ts';

export function drawCells(panel: Panel, grid: Grid | undefined): void {
  const { context, scene, box } = panel;
  fillBox(context, box, scene.puzzle.background ?? THEME.cell);
  if (!grid) return;

  // One rectangle for each run: on a large grid, the calls cost more than the pixels.
  const { cells, width } = grid;
  for (let start = 0, end = 1; start < cells.length; start = end++) {
    const value = cells[start];
    while (end % width !== 0 && cells[end] === value) end++;
    if (value === BLANK) continue;
    const first = cellBox(panel, start);
    const rgb = value === UNKNOWN ? THEME.undecided : scene.puzzle.colours[value - 1].rgb;
    fillBox(
      context,
      { ...first, width: first.width * (end - start) },
      rgb === BLACK.rgb ? THEME.ink : rgb,
    );
  }
}

/** Thin lines between cells, heavier ones every five, and a frame. */
export function drawLines({ context, scene, layout, box }: Panel): void {
  const thin = Math.max(1, Math.round(layout.cell / 36));
  const heavy = Math.max(2, Math.round(layout.cell / 14));
  const rule = (
    thickness: number,
    colour: string,
    wanted: (i: number, last: number) => boolean,
  ): void => {
    const half = thickness >> 1;
    const [columns, rows] = [widthOf(scene.puzzle), heightOf(scene.puzzle)];
    context.fillStyle = colour;
    for (let i = 0; i <= columns; i++) {
      if (!wanted(i, columns)) continue;
      context.fillRect(
        box.x + i * layout.cell - half,
        box.y - half,
        thickness,
        box.height + thickness,
      );
    }
    for (let i = 0; i <= rows; i++) {
      if (!wanted(i, rows)) continue;
      context.fillRect(
        box.x - half,
        box.y + i * layout.cell - half,
        box.width + thickness,
        thickness,
      );
    }
  };
  rule(thin, THEME.thinLine, (i) => i % 5 !== 0);
  rule(heavy, THEME.heavyLine, (i) => i % 5 === 0);
  rule(heavy, THEME.ink, (i, last) => i === 0 || i === last);
}

/** A ring with a pale halo shows on any ink, and by its shape as well as its colour. */
export function drawRings(panel: Panel): void {
  const { context, scene, layout } = panel;
  for (const cell of scene.ringed ?? []) {
    const { x, y, width } = cellBox(panel, cell);
    context.beginPath();
    context.arc(x + width / 2, y + width / 2, 0.27 * width, 0, 2 * Math.PI);
    for (const [colour, share] of [
      [THEME.cell, 0.19],
      [THEME.ring, 0.12],
    ] as const) {
      context.strokeStyle = colour;
      context.lineWidth = share * layout.cell;
      context.stroke();
    }
  }
}
