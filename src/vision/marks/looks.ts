import type { Channels } from '../../puzzle/colour.ts';
import { BLANK, type Grid } from '../../puzzle/grid.ts';
import { clamp, maxBy, mean, percentile } from '../../util/numbers.ts';
import { cellBoxes, lineCount } from '../grid/layout.ts';
import type { DetectedGrid } from '../grid/survey.ts';
import { cellPatch } from '../image/cell-patch.ts';
import { eachChannel, inkAmong, medianColour, outwardness, pixelsOf } from '../image/colours.ts';
import { centreOf } from '../image/geometry.ts';
import type { Image } from '../image/view.ts';
import { shapeOf } from '../networks/cells.ts';
import { SHAPES, type Shape } from '../networks/shapes.ts';

/** How one cell of the board looks. */
export interface Look {
  readonly cell: number;
  readonly shape: Shape;
  /** The colour of its surface, and that of whatever is drawn on it. */
  readonly ground: Channels;
  readonly ink: Channels;
}

/** The cells that are in the picture. In a photo, each is taken as if it were in full light. */
export function looksOf({ layout, isPhoto }: DetectedGrid, solution: Grid | undefined): Look[] {
  const looks = cellBoxes(layout.bounds).flatMap((box, cell): Look[] => {
    if (layout.view.inset(centreOf(box)) < 0) return [];
    const patch = cellPatch(layout.view, box);
    const odds = shapeOf(patch);
    // A speck must look more like a cross before it is taken for a mistake.
    const wrong = solution && (solution.cells[cell] > BLANK ? 'crossed' : 'painted');
    const shape = maxBy(
      SHAPES,
      (name) => odds[name] * (name === wrong ? 0.1 : 1) * (name === 'plain' ? 2 : 1),
    );
    const inner = pixelsOf(patch, (x, y) => outwardness(x, y) < 0.75);
    const middle = pixelsOf(patch, (x, y) => outwardness(x, y) < 0.5);
    const ground = medianColour(inner);
    return [
      {
        cell,
        shape,
        ground,
        ink: shape === 'crossed' ? inkAmong(inner, ground, 0.05) : paintOn(patch, middle),
      },
    ];
  });
  return isPhoto ? evenlyLit(looks, lineCount(layout, 'column')) : looks;
}

/** The light on a cell is judged by the brightest cells near it. */
function evenlyLit(looks: readonly Look[], width: number): Look[] {
  const brightness = looks.map(({ ground }) => mean(ground));
  const full = percentile(brightness, 0.9);
  return looks.map((look) => {
    const near = brightness.filter(
      (_, i) =>
        Math.abs((looks[i].cell % width) - (look.cell % width)) <= 2 &&
        Math.abs(looks[i].cell - look.cell) <= 2 * width + 2,
    );
    const gain =
      clamp(full / Math.max(1, percentile(near, 0.9)), 0.8, 1.7) *
      Math.max(1, 220 / Math.max(110, full));
    return {
      ...look,
      ground: eachChannel((c) => gain * look.ground[c]),
      ink: eachChannel((c) => gain * look.ink[c]),
    };
  });
}

/** A thin stroke covers less than half of the middle, so it is told from the corners. */
function paintOn(patch: Image, middle: readonly Channels[]): Channels {
  const corners = pixelsOf(patch, (x, y) => Math.min(Math.abs(x - 0.5), Math.abs(y - 0.5)) > 0.3);
  return inkAmong(middle, medianColour(corners), 0.5);
}
