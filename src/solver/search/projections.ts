import { type Grid, gridFor } from '../../puzzle/grid.ts';
import { isDecided, lowestBit } from '../lines/board.ts';
import type { Variables } from '../milp/tight-variables.ts';
import { type Blocks, blocksOf } from './line-blocks.ts';

/** How far each step moves a disputed cell toward the columns' picture. */
const RELAXATION = 0.7;
/**
 * How fast earlier disputes are forgotten. With less, the point roams widely; with more, it mends
 * the picture that it has.
 */
const DECAY = { roam: 0.07, mend: 0.1 };
/** What a disputed cell's weight gains at each step, and how fast that wears off. */
const WEIGHT = { gain: 0.015, decay: 0.002 };
/** The pull of a cell that is not open. No sum of others comes near it. */
const CERTAIN = 1e9;

export type Aim = keyof typeof DECAY;

/** The rows or the columns, with the picture that they last made. */
interface Side {
  readonly lines: readonly Blocks[];
  /** Per coordinate: how much the picture gains by having it, and 1 or -1 as it has it or not. */
  readonly pull: Float64Array;
  readonly picture: Int8Array;
  /** Per line: the pull on one of its cells goes against the picture. */
  readonly isStale: Uint8Array;
}

/**
 * Looks for a solution by relaxed reflections (Elser's RRR). A point has a coordinate for each cell
 * and colour. The rows make the picture nearest to it that meets their clues; the columns do the same
 * for its reflection in that picture; and the point moves by the difference. When the two pictures
 * agree they are a solution. It proves nothing, but does not stay where clause learning gets stuck.
 */
export class Projections {
  private readonly colours: number;
  /** The open coordinates, with the row and the column of each as the board numbers its lines. */
  private readonly open: Int32Array;
  private readonly rowOf: Int32Array;
  private readonly columnOf: Int32Array;
  private readonly point: Float64Array;
  /** Cells that stay in dispute come to count for more, which ends the dispute or moves it. */
  private readonly weights: Float64Array;
  private readonly rows: Side;
  private readonly columns: Side;

  /** Scratch for one line. Tables have `stride` positions for each colour or block. */
  private readonly stride: number;
  private readonly sums: Float64Array;
  private readonly gains: Float64Array;

  /** Every line must have its clue. It starts from how likely each colour is in each cell. */
  constructor(
    private readonly variables: Variables,
    probabilityOf: (cell: number, value: number) => number,
  ) {
    const { domains, values, width, height } = variables.board;
    const colours = values - 1;
    const open: number[] = [];
    const fixed = Float64Array.from({ length: domains.length * colours }, (_, at) => {
      const domain = domains[Math.floor(at / colours)];
      const isAllowed = (domain >> (1 + (at % colours))) & 1;
      if (isAllowed && !isDecided(domain)) open.push(at);
      return isAllowed ? CERTAIN : -CERTAIN;
    });
    this.colours = colours;
    this.open = Int32Array.from(open);
    this.rowOf = this.open.map((at) => at / colours / width);
    this.columnOf = this.open.map((at) => height + (Math.floor(at / colours) % width));
    this.point = Float64Array.from(
      open,
      (at) => 2 * probabilityOf(Math.floor(at / colours), 1 + (at % colours)) - 1,
    );
    this.weights = this.point.map(() => 1);

    const lines = variables.lines.map(blocksOf);
    const side = (areRows: boolean): Side => ({
      lines: lines.filter((blocks) => blocks.variables.line < height === areRows),
      pull: fixed.slice(),
      picture: new Int8Array(fixed.length),
      isStale: new Uint8Array(height + width).fill(1),
    });
    this.rows = side(true);
    this.columns = side(false);
    open.forEach((at, i) => {
      this.rows.pull[at] = this.point[i];
    });
    this.stride = Math.max(width, height) + 1;
    this.sums = new Float64Array(this.stride * colours);
    this.gains = new Float64Array(
      this.stride * (1 + Math.max(...lines.map(({ lengths }) => lengths.length))),
    );
  }

  /** A solution, if one is met in this many more steps. */
  run(steps: number, aim: Aim): Grid | undefined {
    for (let step = 0; step < steps; step++) {
      this.project(this.rows);
      this.reflect();
      this.project(this.columns);
      if (this.move(DECAY[aim]) === 0) return this.grid();
    }
    return undefined;
  }

  private reflect(): void {
    const { open, columnOf, point, weights, rows } = this;
    const { pull, picture, isStale } = this.columns;
    for (let i = 0; i < open.length; i++) {
      const at = open[i];
      pull[at] = weights[i] * (2 * rows.picture[at] - point[i]);
      if (pull[at] * picture[at] < 0) isStale[columnOf[i]] = 1;
    }
  }

  /** Gives the number of coordinates on which the two pictures differ. */
  private move(decay: number): number {
    const { open, rowOf, point, weights, columns } = this;
    const { pull, picture, isStale } = this.rows;
    let disputed = 0;
    for (let i = 0; i < open.length; i++) {
      const at = open[i];
      const own = picture[at];
      point[i] += decay * (own - point[i]);
      weights[i] += WEIGHT.decay * (1 - weights[i]);
      if (own !== columns.picture[at]) {
        disputed++;
        point[i] -= 2 * RELAXATION * own;
        weights[i] += WEIGHT.gain;
      }
      pull[at] = weights[i] * point[i];
      if (point[i] * own < 0) isStale[rowOf[i]] = 1;
    }
    return disputed;
  }

  private project(side: Side): void {
    for (const line of side.lines) {
      if (side.isStale[line.variables.line] === 1) this.place(line, side);
    }
    side.isStale.fill(0);
  }

  /** Gives the line the placement with the most pull, by dynamic programming over block and start. */
  private place(line: Blocks, { pull, picture }: Side): void {
    const { stride, sums, gains, colours } = this;
    const { lengths, gaps, earliest, latest } = line;
    const { cells } = line.variables;
    for (let colour = 0; colour < colours; colour++) {
      for (let p = 0, sum = 0; p < cells.length; p++) {
        const at = cells[p] * colours + colour;
        sum += pull[at];
        sums[colour * stride + p + 1] = sum;
        picture[at] = -1;
      }
    }

    // gains[k + 1][p]: the most from the blocks up to k, if block k + 1 is to start at p.
    for (let k = 0; k < lengths.length; k++) {
      const ink = (line.colours[k] - 1) * stride;
      const length = lengths[k];
      const from = k * stride;
      const to = from + stride + length + gaps[k];
      const last = latest[k];
      let p = earliest[k];
      let most = gains[from + p] + sums[ink + p + length] - sums[ink + p];
      for (; p <= last; p++) {
        const gain = gains[from + p] + sums[ink + p + length] - sums[ink + p];
        // The greater of the two, without a branch that the processor could not predict.
        const rise = gain - most;
        most += (rise + Math.abs(rise)) / 2;
        gains[to + p] = most;
      }
      const next = k + 1 < lengths.length ? latest[k + 1] - length - gaps[k] : last;
      for (; p <= next; p++) gains[to + p] = most;
    }

    for (let k = lengths.length - 1, start = cells.length; k >= 0; k--) {
      const to = (k + 1) * stride + lengths[k] + gaps[k];
      start = Math.min(start - gaps[k] - lengths[k], latest[k]);
      while (start > earliest[k] && gains[to + start - 1] === gains[to + start]) start--;
      for (let p = start; p < start + lengths[k]; p++)
        picture[cells[p] * colours + line.colours[k] - 1] = 1;
    }
  }

  private grid(): Grid {
    const { colours, rows, variables } = this;
    const { puzzle, domains } = variables.board;
    return gridFor(puzzle, (cell) =>
      isDecided(domains[cell])
        ? lowestBit(domains[cell])
        : rows.picture.subarray(cell * colours, (cell + 1) * colours).indexOf(1) + 1,
    );
  }
}
