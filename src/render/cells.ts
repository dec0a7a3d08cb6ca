import { contrastingInk } from '../puzzle/colour.ts';
import { onStart, startOf } from '../puzzle/given.ts';
import { BLANK, type Grid, UNKNOWN } from '../puzzle/grid.ts';
import { cellsOf, lengthOf } from '../puzzle/line.ts';
import { heightOf, isColoured, widthOf } from '../puzzle/puzzle.ts';
import { cellBox, fillBox, type Panel, stretchOf, strokeCross, writeIn } from './panel.ts';
import { clueFont, inkOf, THEME } from './theme.ts';

/** Draws the grid: its cells, its lines, and the markers on top of them. */

export function drawCells(panel: Panel, marks: Grid | undefined): void {
  const { context, scene, box } = panel;
  const { puzzle, focus } = scene;
  const inProgress = scene.inProgress || !marks;
  fillBox(context, box, puzzle.background ?? THEME.cell);
  if (focus && !puzzle.background) {
    for (const cell of cellsOf(puzzle, focus)) {
      fillBox(context, cellBox(panel, cell), THEME.focusBand);
    }
  }
  const grid = marks ? onStart(puzzle, marks) : startOf(puzzle);

  // Draw equal neighbours as one rectangle: on a large grid, the calls cost more than the pixels.
  const { cells, width } = grid;
  for (let start = 0, end = 1; start < cells.length; start = end++) {
    const value = cells[start];
    while (end % width !== 0 && cells[end] === value) end++;
    if (value === BLANK || (value === UNKNOWN && inProgress)) continue;
    const first = cellBox(panel, start);
    const colour = value === UNKNOWN ? THEME.undecided : inkOf(puzzle.colours[value - 1]);
    fillBox(context, { ...first, width: first.width * (end - start) }, colour);
  }
  if (inProgress) drawCrossesAndLetters(panel, grid);
}

/** Draws crosses on blank cells and, in a colour puzzle, each colour's letter on its cells. */
function drawCrossesAndLetters(panel: Panel, { cells }: Grid): void {
  const { context, scene, layout } = panel;
  context.strokeStyle = scene.puzzle.background
    ? contrastingInk(scene.puzzle.background)
    : THEME.faded;
  const fontSize = 0.5 * layout.cell;
  context.font = clueFont(fontSize);
  cells.forEach((value, cell) => {
    if (value === BLANK) {
      strokeCross(context, cellBox(panel, cell), 0.16 * layout.cell, layout.cell / 14);
    }
    if (value <= BLANK || !isColoured(scene.puzzle)) return;
    const { letter, rgb } = scene.puzzle.colours[value - 1];
    context.fillStyle = contrastingInk(rgb);
    writeIn(context, letter, cellBox(panel, cell), 0.8 * fontSize);
  });
}

/**
 * Marks each given cell with a corner triangle, which leaves its middle free for a cross, letter or
 * ring.
 */
export function drawGiven(panel: Panel, grid: Grid | undefined): void {
  const { context, scene, layout } = panel;
  const { given = [], colours, background = THEME.cell } = scene.puzzle;
  const cornerSize = 0.38 * layout.cell;
  for (const { cell, value } of given) {
    const { x, y } = cellBox(panel, cell);
    const shown = grid && grid.cells[cell] !== UNKNOWN ? grid.cells[cell] : value;
    context.fillStyle = contrastingInk(colours[shown - 1]?.rgb ?? background);
    context.beginPath();
    context.moveTo(x, y);
    context.lineTo(x + cornerSize, y);
    context.lineTo(x, y + cornerSize);
    context.fill();
  }
}

/** Draws thin lines between cells, a heavier line every five cells, and a border. */
export function drawLines({ context, scene, layout, box }: Panel): void {
  const thin = Math.max(1, Math.round(layout.cell / 36));
  const heavy = Math.max(2, Math.round(layout.cell / 14));
  const [columns, rows] = [widthOf(scene.puzzle), heightOf(scene.puzzle)];
  const drawLineSet = (
    thickness: number,
    colour: string,
    isIncluded: (i: number, last: number) => boolean,
  ): void => {
    const [x, y] = [box.x - (thickness >> 1), box.y - (thickness >> 1)];
    context.fillStyle = colour;
    for (let i = 0; i <= columns; i++) {
      if (isIncluded(i, columns)) {
        context.fillRect(x + i * layout.cell, y, thickness, box.height + thickness);
      }
    }
    for (let i = 0; i <= rows; i++) {
      if (isIncluded(i, rows)) {
        context.fillRect(x, y + i * layout.cell, box.width + thickness, thickness);
      }
    }
  };
  drawLineSet(thin, THEME.thinLine, (i) => i % 5 !== 0);
  drawLineSet(heavy, THEME.heavyLine, (i) => i % 5 === 0);
  drawLineSet(heavy, THEME.ink, (i, last) => i === 0 || i === last);
}

export function drawFocus(panel: Panel): void {
  const { context, scene, layout } = panel;
  if (!scene.focus) return;
  const { axis } = scene.focus;
  const { x, y, width, height } = stretchOf(
    panel,
    scene.focus,
    -layout.depth[axis],
    lengthOf(scene.puzzle, axis) * layout.cell,
  );
  context.strokeStyle = THEME.focus;
  context.lineWidth = 2 * Math.max(1, Math.round(layout.cell / 22));
  context.strokeRect(x, y, width, height);
}

/**
 * Circles the `ringed` cells. Each ring has a pale halo, so that it shows on any colour and can be
 * recognised by shape alone.
 */
export function drawRings(panel: Panel): void {
  const { context, scene, layout } = panel;
  for (const cell of scene.ringed ?? []) {
    const { x, y, width } = cellBox(panel, cell);
    context.beginPath();
    context.arc(x + width / 2, y + width / 2, 0.32 * width, 0, 2 * Math.PI);
    for (const [colour, widthInCells] of [
      [THEME.cell, 0.17],
      [THEME.ring, 0.11],
    ] as const) {
      context.strokeStyle = colour;
      context.lineWidth = widthInCells * layout.cell;
      context.stroke();
    }
  }
}

/**
 * Draws each cell of a trial as a numbered tile: in its colour if filled, or with a dashed outline
 * if blank.
 */
export function drawSupposed(panel: Panel): void {
  const { context, scene, layout } = panel;
  const fontSize = 0.62 * layout.cell;
  const inset = layout.cell / 10;
  context.font = clueFont(fontSize);
  context.lineWidth = Math.max(1, layout.cell / 18);
  context.strokeStyle = THEME.ring;
  for (const { cell, value, order } of scene.supposed ?? []) {
    const box = cellBox(panel, cell);
    const colour = isColoured(scene.puzzle) ? scene.puzzle.colours[value - 1]?.rgb : THEME.ring;
    const fill = value === BLANK ? THEME.cell : colour;
    context.beginPath();
    context.roundRect(
      box.x + inset,
      box.y + inset,
      box.width - 2 * inset,
      box.height - 2 * inset,
      inset,
    );
    context.fillStyle = fill;
    context.fill();
    context.setLineDash(value === BLANK ? [inset, inset] : []);
    context.stroke();
    context.fillStyle = contrastingInk(fill);
    writeIn(context, `${order}`, box, fontSize);
  }
  context.setLineDash([]);
}
