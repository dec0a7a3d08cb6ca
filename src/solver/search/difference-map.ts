import { createGrid, type Grid } from '../../puzzle/grid.ts';
import { isDecided, lowestBit } from '../lines/solver-grid.ts';
import type { ModelVariables } from '../milp/tight-variables.ts';
import { type LineBlocks, toLineBlocks } from './line-blocks.ts';

/** Where the projections disagree, how far each step moves toward the column projection. */
const RELAXATION = 0.7;
/**
 * How fast the point decays toward the row projection, forgetting earlier disagreements. A lower
 * rate explores widely, and a higher one refines the current grid.
 */
const DECAY = { explore: 0.07, refine: 0.1 };
/**
 * How much a coordinate's weight grows with each disagreement, and how fast it decays back to 1.
 */
const WEIGHT = { gain: 0.015, decay: 0.002 };
/** The score of a coordinate that is already decided. It outweighs any sum of other scores. */
const FIXED_SCORE = 1e9;

export type DifferenceMapMode = keyof typeof DECAY;

/** The row clues or the column clues, with the latest projection onto them. */
interface ConstraintSet {
  readonly lines: readonly LineBlocks[];
  /** Per coordinate: how much the projection gains by setting it. */
  readonly scores: Float64Array;
  /** Per coordinate: 1 if the projection sets it, and -1 if not. */
  readonly projection: Int8Array;
  /**
   * Per line: 1 if a score now conflicts with the projection, so the line must be projected again.
   */
  readonly isStale: Uint8Array;
}

/**
 * Looks for a solution with Elser's RRR (relaxed-reflect-reflect) form of the difference map.
 *
 * The point has a coordinate for each cell and colour. Each step projects it onto the nearest grid
 * that meets the row clues, reflects it in that projection, projects the reflection onto the column
 * clues, and moves the point by the difference of the two projections. When they agree, they are a
 * solution. The method proves nothing, but it escapes the places where clause learning gets stuck.
 */
export class DifferenceMap {
  private readonly colourCount: number;
  /** The undecided coordinates. `rowOf` and `columnOf` give their `SolverGrid` line numbers. */
  private readonly freeCoordinates: Int32Array;
  private readonly rowOf: Int32Array;
  private readonly columnOf: Int32Array;
  private readonly point: Float64Array;
  /** Coordinates that keep disagreeing gain weight, which resolves the disagreement or moves it. */
  private readonly weights: Float64Array;
  private readonly rows: ConstraintSet;
  private readonly columns: ConstraintSet;

  /** Scratch space for one line. Each table has `stride` positions per colour or block. */
  private readonly stride: number;
  private readonly prefixSums: Float64Array;
  private readonly bestScores: Float64Array;

  /** No line may be relaxed. `probabilityOf` gives the starting point for each cell and colour. */
  constructor(
    private readonly variables: ModelVariables,
    probabilityOf: (cell: number, value: number) => number,
  ) {
    const { domains, valueCount, width, height } = variables.solverGrid;
    const colourCount = valueCount - 1;
    const freeCoordinates: number[] = [];
    const fixedScores = Float64Array.from({ length: domains.length * colourCount }, (_, at) => {
      const domain = domains[Math.floor(at / colourCount)];
      const isAllowed = (domain >> (1 + (at % colourCount))) & 1;
      if (isAllowed && !isDecided(domain)) freeCoordinates.push(at);
      return isAllowed ? FIXED_SCORE : -FIXED_SCORE;
    });
    this.colourCount = colourCount;
    this.freeCoordinates = Int32Array.from(freeCoordinates);
    this.rowOf = this.freeCoordinates.map((at) => at / colourCount / width);
    this.columnOf = this.freeCoordinates.map(
      (at) => height + (Math.floor(at / colourCount) % width),
    );
    this.point = Float64Array.from(
      freeCoordinates,
      (at) => 2 * probabilityOf(Math.floor(at / colourCount), 1 + (at % colourCount)) - 1,
    );
    this.weights = this.point.map(() => 1);

    const lines = variables.lines.map(toLineBlocks);
    const createConstraints = (areRows: boolean): ConstraintSet => ({
      lines: lines.filter((blocks) => blocks.variables.line < height === areRows),
      scores: fixedScores.slice(),
      projection: new Int8Array(fixedScores.length),
      isStale: new Uint8Array(height + width).fill(1),
    });
    this.rows = createConstraints(true);
    this.columns = createConstraints(false);
    freeCoordinates.forEach((at, i) => {
      this.rows.scores[at] = this.point[i];
    });
    this.stride = Math.max(width, height) + 1;
    this.prefixSums = new Float64Array(this.stride * colourCount);
    this.bestScores = new Float64Array(
      this.stride * (1 + Math.max(...lines.map(({ lengths }) => lengths.length))),
    );
  }

  /** Takes up to this many more steps, and returns a solution if it reaches one. */
  run(steps: number, mode: DifferenceMapMode): Grid | undefined {
    for (let step = 0; step < steps; step++) {
      this.project(this.rows);
      this.reflect();
      this.project(this.columns);
      if (this.updatePoint(DECAY[mode]) === 0) return this.toGrid();
    }
    return undefined;
  }

  private reflect(): void {
    const { freeCoordinates, columnOf, point, weights, rows } = this;
    const { scores, projection, isStale } = this.columns;
    for (let i = 0; i < freeCoordinates.length; i++) {
      const at = freeCoordinates[i];
      scores[at] = weights[i] * (2 * rows.projection[at] - point[i]);
      if (scores[at] * projection[at] < 0) isStale[columnOf[i]] = 1;
    }
  }

  /** Returns the number of coordinates on which the two projections disagree. */
  private updatePoint(decay: number): number {
    const { freeCoordinates, rowOf, point, weights, columns } = this;
    const { scores, projection, isStale } = this.rows;
    let disagreements = 0;
    for (let i = 0; i < freeCoordinates.length; i++) {
      const at = freeCoordinates[i];
      const rowValue = projection[at];
      point[i] += decay * (rowValue - point[i]);
      weights[i] += WEIGHT.decay * (1 - weights[i]);
      if (rowValue !== columns.projection[at]) {
        disagreements++;
        point[i] -= 2 * RELAXATION * rowValue;
        weights[i] += WEIGHT.gain;
      }
      scores[at] = weights[i] * point[i];
      if (point[i] * rowValue < 0) isStale[rowOf[i]] = 1;
    }
    return disagreements;
  }

  private project(constraints: ConstraintSet): void {
    for (const line of constraints.lines) {
      if (constraints.isStale[line.variables.line] === 1) this.projectLine(line, constraints);
    }
    constraints.isStale.fill(0);
  }

  /** Finds the line's highest-scoring placement, by dynamic programming over block and start. */
  private projectLine(line: LineBlocks, { scores, projection }: ConstraintSet): void {
    const { stride, prefixSums, bestScores, colourCount } = this;
    const { lengths, gaps, earliest, latest } = line;
    const { cells } = line.variables;
    for (let colour = 0; colour < colourCount; colour++) {
      for (let p = 0, sum = 0; p < cells.length; p++) {
        const at = cells[p] * colourCount + colour;
        sum += scores[at];
        prefixSums[colour * stride + p + 1] = sum;
        projection[at] = -1;
      }
    }

    // bestScores[k + 1][p]: the best score of the blocks up to k, if block k + 1 starts at p.
    for (let k = 0; k < lengths.length; k++) {
      const colourOffset = (line.colours[k] - 1) * stride;
      const length = lengths[k];
      const from = k * stride;
      const to = from + stride + length + gaps[k];
      const last = latest[k];
      let p = earliest[k];
      let best =
        bestScores[from + p] + prefixSums[colourOffset + p + length] - prefixSums[colourOffset + p];
      for (; p <= last; p++) {
        const score =
          bestScores[from + p] +
          prefixSums[colourOffset + p + length] -
          prefixSums[colourOffset + p];
        // The greater of the two, without a branch that the processor could not predict.
        const improvement = score - best;
        best += (improvement + Math.abs(improvement)) / 2;
        bestScores[to + p] = best;
      }
      const next = k + 1 < lengths.length ? latest[k + 1] - length - gaps[k] : last;
      for (; p <= next; p++) bestScores[to + p] = best;
    }

    for (let k = lengths.length - 1, start = cells.length; k >= 0; k--) {
      const to = (k + 1) * stride + lengths[k] + gaps[k];
      start = Math.min(start - gaps[k] - lengths[k], latest[k]);
      while (start > earliest[k] && bestScores[to + start - 1] === bestScores[to + start]) start--;
      for (let p = start; p < start + lengths[k]; p++)
        projection[cells[p] * colourCount + line.colours[k] - 1] = 1;
    }
  }

  private toGrid(): Grid {
    const { colourCount, rows, variables } = this;
    const { puzzle, domains } = variables.solverGrid;
    return createGrid(puzzle, (cell) =>
      isDecided(domains[cell])
        ? lowestBit(domains[cell])
        : rows.projection.subarray(cell * colourCount, (cell + 1) * colourCount).indexOf(1) + 1,
    );
  }
}
