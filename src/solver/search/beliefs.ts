import { BLANK } from '../../puzzle/grid.ts';
import { mean } from '../../util/numbers.ts';
import { FALSE, type Literal, TRUE } from '../milp/literal.ts';
import type { Variables } from '../milp/tight-variables.ts';
import { type Blocks, blocksOf } from './line-blocks.ts';

/** The share of a message that is kept from the round before, which stops it from oscillating. */
const DAMPING = 0.3;
/** No message is quite certain, so that no line can be left without a placement. */
const FLOOR = 1e-4;

/**
 * Belief propagation between rows and columns. Each line weighs all its placements by what the
 * crossing lines believe, and tells them in turn how likely each value is for each cell.
 * The result proves nothing, but it is a good guess at a solution.
 */
export class Beliefs {
  private readonly values: number;
  private readonly lines: Blocks[];
  /** Per cell and value: what its row says, and what its column says. */
  private readonly fromRows: Float64Array;
  private readonly fromColumns: Float64Array;

  /** Scratch for one line. Tables have `stride` positions for each block or value. */
  private readonly stride: number;
  private readonly weights: Float64Array;
  private readonly totals: Float64Array;
  private readonly before: Float64Array;
  private readonly after: Float64Array;
  private readonly starts: Float64Array;

  constructor(private readonly variables: Variables) {
    const { board } = variables;
    this.values = board.values;
    this.lines = variables.lines.map(blocksOf);
    this.fromRows = new Float64Array(board.domains.length * board.values).fill(1);
    this.fromColumns = this.fromRows.slice();
    this.stride = Math.max(board.width, board.height) + 2;
    const tableSize =
      this.stride * (1 + Math.max(0, ...this.lines.map((line) => line.lengths.length)));
    this.weights = new Float64Array(this.stride * board.values);
    this.totals = this.weights.slice();
    this.before = new Float64Array(tableSize);
    this.after = new Float64Array(tableSize);
    this.starts = new Float64Array(tableSize);
  }

  /** Every row has its say, then every column. */
  pass(domains: Int32Array): void {
    for (const line of this.lines) {
      this.weigh(line, domains);
      this.tell(line);
    }
  }

  /** How likely the rows and the columns together hold it that a cell has this value. */
  probabilityOf(cell: number, value: number): number {
    const { fromRows, fromColumns, values } = this;
    const at = cell * values;
    let total = 0;
    for (let i = at; i < at + values; i++) total += fromRows[i] * fromColumns[i];
    return (fromRows[at + value] * fromColumns[at + value]) / total;
  }

  /** From 0 to 1: how sure they are, on average, of whether an open cell is blank. */
  certainty(): number {
    const { openCells } = this.variables;
    return mean(openCells.map((cell) => Math.abs(2 * this.probabilityOf(cell, BLANK) - 1)));
  }

  /** Gives the probability of every literal of the model. */
  report(
    domains: Int32Array,
    tell: (literal: Literal, probability: number, kind: 'cell' | 'start') => void,
  ): void {
    const { stride, starts, totals, values } = this;
    for (const line of this.lines) {
      const { cells, S } = line.variables;
      this.weigh(line, domains);
      for (let k = 0; k < line.lengths.length; k++) {
        let started = 0;
        for (let p = line.earliest[k]; p < line.latest[k]; p++) {
          started += starts[k * stride + p];
          if (S(k, p) !== S(k, p - 1)) tell(S(k, p), started, 'start');
        }
      }
      if (this.isRow(line)) continue;
      for (let p = 0; p < cells.length; p++) {
        for (let value = 1; value < values; value++) {
          const literal = this.variables.x(cells[p], value);
          if (literal !== TRUE && literal !== FALSE) {
            tell(literal, totals[value * stride + p], 'cell');
          }
        }
      }
    }
  }

  private isRow(line: Blocks): boolean {
    return line.variables.line < this.variables.board.height;
  }

  /** Sums over the line's placements, leaving the probabilities in `starts` and `totals`. */
  private weigh(line: Blocks, domains: Int32Array): void {
    const { stride, values, weights, totals, before, after, starts } = this;
    const { lengths, colours, gaps, earliest, latest } = line;
    const { cells } = line.variables;
    const heard = this.isRow(line) ? this.fromColumns : this.fromRows;
    const n = cells.length;
    const blocks = lengths.length;
    for (let value = 0; value < values; value++) {
      for (let p = 0; p < n; p++) {
        const allowed = (domains[cells[p]] >> value) & 1;
        weights[value * stride + p] = allowed * heard[cells[p] * values + value];
        totals[value * stride + p] = 0;
      }
    }

    // before[k][p]: the weight of cells 0..p-1 holding the first k blocks, with block k free to
    // start.
    before.fill(0, 0, (blocks + 1) * stride);
    before[0] = 1;
    for (let k = 0; k <= blocks; k++) {
      const row = k * stride;
      const from = k === 0 ? 0 : earliest[k - 1] + lengths[k - 1] + gaps[k - 1];
      const to = k === blocks ? n : latest[k];
      for (let p = from; p < to; p++) before[row + p + 1] += before[row + p] * weights[p];
      if (k === blocks) break;
      const ink = colours[k] * stride;
      for (let p = earliest[k]; p <= to; p++) {
        const end = p + lengths[k];
        let weight = gaps[k] === 1 ? weights[end] : 1;
        for (let q = p; q < end; q++) weight *= weights[ink + q];
        starts[row + p] = weight;
        before[row + stride + end + gaps[k]] += before[row + p] * weight;
      }
    }

    // after[k][p]: the weight of cells p.. holding the blocks from k on, as a share of the whole.
    after.fill(0, 0, (blocks + 1) * stride);
    after[blocks * stride + n] = 1 / (before[blocks * stride + n] || 1);
    for (let k = blocks; k >= 0; k--) {
      const row = k * stride;
      const from = k === 0 ? 0 : earliest[k - 1] + lengths[k - 1] + gaps[k - 1];
      for (let p = k === blocks ? n - 1 : latest[k]; p >= from; p--) {
        const viaBlank = weights[p] * after[row + p + 1];
        totals[p] += before[row + p] * viaBlank;
        after[row + p] = viaBlank;
        if (k === blocks || p < earliest[k]) continue;
        const end = p + lengths[k];
        const viaBlock = starts[row + p] * after[row + stride + end + gaps[k]];
        after[row + p] += viaBlock;
        const probability = before[row + p] * viaBlock;
        starts[row + p] = probability;
        for (let q = p, ink = colours[k] * stride; q < end; q++) totals[ink + q] += probability;
        if (gaps[k] === 1) totals[end] += probability;
      }
    }
  }

  /** Passes on what `weigh` found, less what the line had itself been told. */
  private tell(line: Blocks): void {
    const { stride, values, weights, totals } = this;
    const { cells } = line.variables;
    const said = this.isRow(line) ? this.fromRows : this.fromColumns;
    for (let p = 0; p < cells.length; p++) {
      let sum = 0;
      for (let value = BLANK, i = p; value < values; value++, i += stride) {
        weights[i] = weights[i] > 0 ? totals[i] / weights[i] : 0;
        sum += weights[i];
      }
      if (!(sum > 0 && sum < Infinity)) continue;
      // Messages average 1, which keeps the product along a line within range.
      const scale = ((1 - DAMPING) * 2) / sum;
      for (let value = BLANK, at = cells[p] * values; value < values; value++, at++) {
        said[at] = DAMPING * said[at] + scale * weights[value * stride + p] + FLOOR;
      }
    }
  }
}
