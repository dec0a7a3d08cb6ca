import { solve } from 'ml-matrix';
import { AXES, type Axis } from '../../puzzle/line.ts';
import { clamp, range, sum } from '../../util/numbers.ts';
import { type Box, centreOf } from '../image/geometry.ts';
import type { View, Warp } from '../image/view.ts';
import { type Slope, slopesIn, turnOf } from './slopes.ts';

/**
 * Undoes a camera's turn and perspective, and a page's curve. The slopes of a grid's lines change
 * smoothly across a photo, so a polynomial is fitted to them, and integrated to give the warp.
 */

const SIDE = 720;
const KNOTS = 32;
/** Each round of fitting halves the error that it forgives, which shuts out other edges. */
const TOLERANCES = [0.16, 0.08, 0.04, 0.02, 0.02];

const scaleFor = ({ width, height }: Box): number => SIDE / Math.max(width, height);

/** Its edges are level and upright all over, as in a screenshot. */
export function isSquare(view: View): boolean {
  const slopes = slopesIn(view.render(view.bounds, scaleFor(view.bounds)));
  const weightBelow = (most: number): number =>
    sum(
      [...slopes.row, ...slopes.column].map(({ slope, weight }) =>
        Math.abs(slope) < most ? weight : 0,
      ),
    );
  if (weightBelow(0.005) >= 0.4 * weightBelow(Infinity)) return true;
  // Small digits and JPEG loss scatter the slopes, but do not tilt them.
  const drifts = AXES.map((axis) => integralOf(slopes[axis], 1)).flatMap((drift) =>
    [-1, 1].flatMap((x) => [drift(x, -1), drift(x, 1)]),
  );
  return (
    weightBelow(0.03) >= 0.5 * weightBelow(Infinity) &&
    drifts.every((drift) => Math.abs(drift) < 0.003)
  );
}

/** The whole of a photo, with its turn and most of its perspective taken out. */
export function levelled(view: View): View {
  const upright = turned(view, turnOf(view.render(view.bounds, scaleFor(view.bounds))));
  return straightened(upright, upright.bounds, 1);
}

export function turned(view: View, angle: number): View {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const width = Math.abs(cos) * view.width + Math.abs(sin) * view.height;
  const height = Math.abs(sin) * view.width + Math.abs(cos) * view.height;
  const warp: Warp = (x, y) => ({
    x: view.width / 2 + cos * (x - width / 2) - sin * (y - height / 2),
    y: view.height / 2 + sin * (x - width / 2) + cos * (y - height / 2),
  });
  return view.warped(warp, width, height);
}

/**
 * Makes a puzzle's lines straight. The tilts of its clues come first, since moiré or a patterned
 * table may have outweighed its lines in the picture as a whole.
 */
export function flattened(view: View, box: Box, tilts: Record<Axis, number>): View {
  const centre = centreOf(box);
  const [lean, drop] = AXES.map((axis) =>
    Math.abs(tilts[axis]) > 0.025 ? clamp(tilts[axis], -0.15, 0.15) : 0,
  );
  const sheared = view.warped((x, y) => ({
    x: x + lean * (y - centre.y),
    y: y + drop * (x - centre.x),
  }));
  return [2, 5, 5].reduce((bent, degree) => straightened(bent, box, degree), sheared);
}

/** Makes the lines within the box straight. A degree of 1 is enough for a flat page. */
function straightened(view: View, box: Box, degree: number): View {
  const { row, column } = slopesIn(view.render(box, scaleFor(box)));
  const drop = integralOf(row, degree);
  const lean = integralOf(
    column.map((slope) => ({ ...slope, x: slope.y, y: slope.x })),
    degree,
  );
  const centre = centreOf(box);
  return view.warped((x, y) => {
    const [u, v] = [(2 * (x - centre.x)) / box.width, (2 * (y - centre.y)) / box.height];
    return { x: x + (lean(v, u) * box.height) / 2, y: y + (drop(u, v) * box.width) / 2 };
  });
}

/**
 * Fits the slopes, and gives how far a line through (0, y) has strayed by the time it reaches x.
 */
function integralOf(slopes: readonly Slope[], degree: number): (x: number, y: number) => number {
  const powers = range(degree + 1).flatMap((i) =>
    range(Math.min(3, degree + 1 - i)).map((j) => [i, j]),
  );
  const terms = slopes.map(({ x, y }) => powers.map(([i, j]) => x ** i * y ** j));
  let factors = powers.map(() => 0);
  for (const tolerance of TOLERANCES.slice(degree > 1 ? 1 : 0)) {
    // The ones on the diagonal keep a term near zero where there is nothing to fit it to.
    const normal = powers.map((_, i) => powers.map((_, j) => Number(i === j)));
    const target = powers.map(() => [0]);
    slopes.forEach(({ slope, weight }, k) => {
      const error = terms[k].reduce((left, term, i) => left - term * factors[i], slope);
      const trust = weight / (1 + (error / tolerance) ** 2) ** 2;
      for (let i = 0; i < powers.length; i++) {
        target[i][0] += trust * terms[k][i] * slope;
        for (let j = 0; j < powers.length; j++) normal[i][j] += trust * terms[k][i] * terms[k][j];
      }
    });
    factors = solve(normal, target).to1DArray();
  }

  const drift = (x: number, y: number): number =>
    powers.reduce((total, [i, j], k) => total + (factors[k] * x ** (i + 1) * y ** j) / (i + 1), 0);
  return tabulated(drift);
}

/**
 * A function from -1 to 1 each way, looked up in a table, which is far quicker. A polynomial runs
 * wild beyond its data, so past the table's edge each line goes straight on.
 */
function tabulated(exact: (x: number, y: number) => number): (x: number, y: number) => number {
  const table = range(KNOTS + 1).map((j) =>
    range(KNOTS + 1).map((i) => exact((2 * i) / KNOTS - 1, (2 * j) / KNOTS - 1)),
  );
  return (x, y) => {
    const [u, v] = [((x + 1) * KNOTS) / 2, ((clamp(y, -1.2, 1.2) + 1) * KNOTS) / 2];
    const [i, j] = [clamp(Math.floor(u), 0, KNOTS - 1), clamp(Math.floor(v), 0, KNOTS - 1)];
    const top = table[j][i] + (u - i) * (table[j][i + 1] - table[j][i]);
    const bottom = table[j + 1][i] + (u - i) * (table[j + 1][i + 1] - table[j + 1][i]);
    return top + (v - j) * (bottom - top);
  };
}
