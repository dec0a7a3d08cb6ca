import { solve } from 'ml-matrix';
import { AXES, type Axis } from '../../puzzle/line.ts';
import { clamp, median, range, sum } from '../../util/numbers.ts';
import { areaOf, type BoundingBox, centreOf } from '../image/geometry.ts';
import type { ImageView, ImageWarp } from '../image/view.ts';
import { type EdgeSlope, estimateRotation, measureEdgeSlopes } from './edge-slopes.ts';

/**
 * Undoes a camera's rotation and perspective, and a page's curve. The slopes of a grid's rules
 * change smoothly across a photo, so a polynomial is fitted to them, and integrated to give the
 * warp.
 */

/** How far a rule through (0, y) has moved sideways when it reaches x. All run from -1 to 1. */
type Drift = (x: number, y: number) => number;

/** Slopes are measured on a copy whose longer side has this length. */
const WORKING_SIDE_PX = 720;
/** The rotation is measured at these shares of that length, since moiré outweighs the rules at some. */
const ROTATION_SCALES = [1, 1 / 3, 2 / 9];
/**
 * A long strip is not rotated if its bounds would grow more than this, since later stages render all
 * of them. No angle does that to a picture less than five times as long as it is wide.
 */
const MAX_ROTATED_AREA_RATIO = 4;

/** A picture is axis-aligned if this share of its edges, by weight, slope less than `maxSlope`. */
const EXACTLY_ALIGNED = { minShare: 0.4, maxSlope: 0.005 };
/** Marks drawn by hand scatter the slopes, so a smaller share will do if most others are close. */
const PARTLY_ALIGNED = { minExactShare: 0.08, exactSlope: 0.0005, minShare: 0.72, maxSlope: 0.03 };
/** It also is if it passes this looser test, and no corner drifts by as much as `maxDrift`. */
const ROUGHLY_ALIGNED = { minShare: 0.5, maxSlope: 0.03, maxDrift: 0.003 };

/** Clues that slope by no more than `min` are not sheared, and no shear is greater than `max`. */
const SHEAR_SLOPE = { min: 0.025, max: 0.15 };
/** A polynomial of this degree is enough for a flat page. */
const FLAT_PAGE_DEGREE = 1;
/** The degrees of the successive fits that straighten a puzzle on a curved page. */
const CURVED_PAGE_DEGREES = [2, 5, 5];
/**
 * The polynomial has this many powers of the position across the rules, so it is quadratic in it.
 */
const MAX_CROSS_POWERS = 3;
/**
 * The error of slope that each round of the fit tolerates. Halving it shuts out edges that are not
 * rules. A curved page's fits skip the first round.
 */
const SLOPE_TOLERANCES = [0.16, 0.08, 0.04, 0.02, 0.02];

/** The lookup table of drifts has this many intervals in each direction. */
const TABLE_INTERVALS = 32;
/** Across the rules, the table is extrapolated only as far as this. It ends at 1. */
const MAX_EXTRAPOLATION = 1.2;

const workingScale = ({ width, height }: BoundingBox): number =>
  WORKING_SIDE_PX / Math.max(width, height);

/** Whether the edges are horizontal and vertical all over the view, as in a screenshot. */
export function isAxisAligned(view: ImageView): boolean {
  const slopes = measureEdgeSlopes(view.render(view.bounds, workingScale(view.bounds)));
  const weightBelow = (maxSlope: number): number =>
    sum(
      [...slopes.row, ...slopes.column].map(({ slope, weight }) =>
        Math.abs(slope) < maxSlope ? weight : 0,
      ),
    );
  const totalWeight = weightBelow(Infinity);
  if (weightBelow(EXACTLY_ALIGNED.maxSlope) >= EXACTLY_ALIGNED.minShare * totalWeight) return true;
  if (
    weightBelow(PARTLY_ALIGNED.exactSlope) >= PARTLY_ALIGNED.minExactShare * totalWeight &&
    weightBelow(PARTLY_ALIGNED.maxSlope) >= PARTLY_ALIGNED.minShare * totalWeight
  ) {
    return true;
  }
  // Small digits and JPEG loss scatter the slopes, but do not tilt them.
  const cornerDrifts = AXES.map((axis) => fitDrift(slopes[axis], FLAT_PAGE_DEGREE)).flatMap(
    (drift) => [-1, 1].flatMap((x) => [drift(x, -1), drift(x, 1)]),
  );
  return (
    weightBelow(ROUGHLY_ALIGNED.maxSlope) >= ROUGHLY_ALIGNED.minShare * totalWeight &&
    cornerDrifts.every((drift) => Math.abs(drift) < ROUGHLY_ALIGNED.maxDrift)
  );
}

/** Removes the rotation and most of the perspective from a whole photo. */
export function deskewPhoto(view: ImageView): ImageView {
  const rotations = ROTATION_SCALES.map((share) =>
    estimateRotation(view.render(view.bounds, share * workingScale(view.bounds))),
  );
  const rotated = rotateView(view, median(rotations));
  const upright =
    areaOf(rotated.bounds) <= MAX_ROTATED_AREA_RATIO * areaOf(view.bounds) ? rotated : view;
  return straightenRules(upright, upright.bounds, FLAT_PAGE_DEGREE);
}

export function rotateView(view: ImageView, angle: number): ImageView {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const width = Math.abs(cos) * view.width + Math.abs(sin) * view.height;
  const height = Math.abs(sin) * view.width + Math.abs(cos) * view.height;
  const warp: ImageWarp = (x, y) => ({
    x: view.width / 2 + cos * (x - width / 2) - sin * (y - height / 2),
    y: view.height / 2 + sin * (x - width / 2) + cos * (y - height / 2),
  });
  return view.withWarp(warp, width, height);
}

/**
 * Straightens the puzzle within the box. It is first sheared by the tilts of its clues, since moiré
 * or a patterned table may have outweighed its rules in the picture as a whole.
 */
export function dewarpRegion(
  view: ImageView,
  box: BoundingBox,
  tilts: Record<Axis, number>,
): ImageView {
  const centre = centreOf(box);
  const [shearX, shearY] = AXES.map((axis) =>
    Math.abs(tilts[axis]) > SHEAR_SLOPE.min
      ? clamp(tilts[axis], -SHEAR_SLOPE.max, SHEAR_SLOPE.max)
      : 0,
  );
  const sheared = view.withWarp((x, y) => ({
    x: x + shearX * (y - centre.y),
    y: y + shearY * (x - centre.x),
  }));
  return CURVED_PAGE_DEGREES.reduce((bent, degree) => straightenRules(bent, box, degree), sheared);
}

function straightenRules(view: ImageView, box: BoundingBox, degree: number): ImageView {
  const { row, column } = measureEdgeSlopes(view.render(box, workingScale(box)));
  const driftY = fitDrift(row, degree);
  const driftX = fitDrift(
    column.map((slope) => ({ ...slope, x: slope.y, y: slope.x })),
    degree,
  );
  const centre = centreOf(box);
  return view.withWarp((x, y) => {
    const [u, v] = [(2 * (x - centre.x)) / box.width, (2 * (y - centre.y)) / box.height];
    return { x: x + (driftX(v, u) * box.height) / 2, y: y + (driftY(u, v) * box.width) / 2 };
  });
}

/** Fits a polynomial to the slopes by iteratively reweighted least squares, and integrates it. */
function fitDrift(slopes: readonly EdgeSlope[], degree: number): Drift {
  const powers = range(degree + 1).flatMap((i) =>
    range(Math.min(MAX_CROSS_POWERS, degree + 1 - i)).map((j) => [i, j]),
  );
  const terms = slopes.map(({ x, y }) => powers.map(([i, j]) => x ** i * y ** j));
  let coefficients = powers.map(() => 0);
  for (const tolerance of SLOPE_TOLERANCES.slice(degree > FLAT_PAGE_DEGREE ? 1 : 0)) {
    // Ridge regression: the ones on the diagonal keep a term near zero where it has no data.
    const normal = powers.map((_, i) => powers.map((_, j) => Number(i === j)));
    const target = powers.map(() => [0]);
    slopes.forEach(({ slope, weight }, k) => {
      const error = terms[k].reduce((left, term, i) => left - term * coefficients[i], slope);
      const robustWeight = weight / (1 + (error / tolerance) ** 2) ** 2;
      for (let i = 0; i < powers.length; i++) {
        target[i][0] += robustWeight * terms[k][i] * slope;
        for (let j = 0; j < powers.length; j++) {
          normal[i][j] += robustWeight * terms[k][i] * terms[k][j];
        }
      }
    });
    coefficients = solve(normal, target).to1DArray();
  }

  return tabulate((x, y) =>
    powers.reduce(
      (total, [i, j], k) => total + (coefficients[k] * x ** (i + 1) * y ** j) / (i + 1),
      0,
    ),
  );
}

/**
 * Replaces the polynomial with a lookup table, which is far quicker. A polynomial also diverges
 * beyond its data, whereas past the table's edge each rule continues in a straight line.
 */
function tabulate(exact: Drift): Drift {
  const table = range(TABLE_INTERVALS + 1).map((j) =>
    range(TABLE_INTERVALS + 1).map((i) =>
      exact((2 * i) / TABLE_INTERVALS - 1, (2 * j) / TABLE_INTERVALS - 1),
    ),
  );
  return (x, y) => {
    const u = ((x + 1) * TABLE_INTERVALS) / 2;
    const v = ((clamp(y, -MAX_EXTRAPOLATION, MAX_EXTRAPOLATION) + 1) * TABLE_INTERVALS) / 2;
    const i = clamp(Math.floor(u), 0, TABLE_INTERVALS - 1);
    const j = clamp(Math.floor(v), 0, TABLE_INTERVALS - 1);
    const top = table[j][i] + (u - i) * (table[j][i + 1] - table[j][i]);
    const bottom = table[j + 1][i] + (u - i) * (table[j + 1][i + 1] - table[j + 1][i]);
    return top + (v - j) * (bottom - top);
  };
}
