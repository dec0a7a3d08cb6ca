import { BLANK } from '../../puzzle/grid.ts';
import { mean } from '../../util/numbers.ts';
import { FALSE, type Literal, TRUE } from '../milp/literal.ts';
import type { ModelVariables } from '../milp/tight-variables.ts';
import { type LineBlocks, toLineBlocks } from './line-blocks.ts';

/** The fraction of a message that is kept from the previous iteration, to prevent oscillation. */
const DAMPING = 0.3;
/** Added to every message so that none is zero, which could leave a line with no placement. */
const MESSAGE_FLOOR = 1e-4;

/**
 * Loopy belief propagation between rows and columns. Each line weights all its placements by the
 * messages from the crossing lines, and sends back how likely each value is for each cell. The
 * result proves nothing, but it is a good guess at a solution.
 */
export class BeliefPropagation {
  private readonly valueCount: number;
  private readonly lines: LineBlocks[];
  /** Per cell and value: the message from its row, and the message from its column. */
  private readonly rowMessages: Float64Array;
  private readonly columnMessages: Float64Array;

  /** Scratch space for one line. Each table has `stride` positions per block or value. */
  private readonly stride: number;
  private readonly weights: Float64Array;
  private readonly cellMarginals: Float64Array;
  private readonly forward: Float64Array;
  private readonly backward: Float64Array;
  private readonly startMarginals: Float64Array;

  constructor(private readonly variables: ModelVariables) {
    const { solverGrid } = variables;
    this.valueCount = solverGrid.valueCount;
    this.lines = variables.lines.map(toLineBlocks);
    this.rowMessages = new Float64Array(solverGrid.domains.length * solverGrid.valueCount).fill(1);
    this.columnMessages = this.rowMessages.slice();
    this.stride = Math.max(solverGrid.width, solverGrid.height) + 2;
    const tableSize =
      this.stride * (1 + Math.max(0, ...this.lines.map((line) => line.lengths.length)));
    this.weights = new Float64Array(this.stride * solverGrid.valueCount);
    this.cellMarginals = this.weights.slice();
    this.forward = new Float64Array(tableSize);
    this.backward = new Float64Array(tableSize);
    this.startMarginals = new Float64Array(tableSize);
  }

  /** Updates the messages of every row, then of every column. */
  iterate(domains: Int32Array): void {
    for (const line of this.lines) {
      this.computeMarginals(line, domains);
      this.sendMessages(line);
    }
  }

  /** The estimated probability that a cell has this value, combining its row and its column. */
  marginal(cell: number, value: number): number {
    const { rowMessages, columnMessages, valueCount } = this;
    const at = cell * valueCount;
    let total = 0;
    for (let i = at; i < at + valueCount; i++) total += rowMessages[i] * columnMessages[i];
    return (rowMessages[at + value] * columnMessages[at + value]) / total;
  }

  /** How certain it is whether a cell is blank, from 0 to 1, averaged over the undecided cells. */
  meanCertainty(): number {
    const { undecidedCells } = this.variables;
    return mean(undecidedCells.map((cell) => Math.abs(2 * this.marginal(cell, BLANK) - 1)));
  }

  /** Calls `visit` with the estimated probability of each variable of the model. */
  forEachMarginal(
    domains: Int32Array,
    visit: (literal: Literal, probability: number, kind: 'cell' | 'start') => void,
  ): void {
    const { stride, startMarginals, cellMarginals, valueCount } = this;
    for (const line of this.lines) {
      const { cells, startsBy } = line.variables;
      this.computeMarginals(line, domains);
      for (let k = 0; k < line.lengths.length; k++) {
        let started = 0;
        for (let p = line.earliest[k]; p < line.latest[k]; p++) {
          started += startMarginals[k * stride + p];
          if (startsBy(k, p) !== startsBy(k, p - 1)) visit(startsBy(k, p), started, 'start');
        }
      }
      if (this.isRow(line)) continue;
      for (let p = 0; p < cells.length; p++) {
        for (let value = 1; value < valueCount; value++) {
          const literal = this.variables.cellLiteral(cells[p], value);
          if (literal !== TRUE && literal !== FALSE) {
            visit(literal, cellMarginals[value * stride + p], 'cell');
          }
        }
      }
    }
  }

  private isRow(line: LineBlocks): boolean {
    return line.variables.line < this.variables.solverGrid.height;
  }

  /**
   * Sums over the line's placements with the forward-backward algorithm, leaving the probabilities
   * in `startMarginals` and `cellMarginals`.
   */
  private computeMarginals(line: LineBlocks, domains: Int32Array): void {
    const { stride, valueCount, weights, cellMarginals, forward, backward, startMarginals } = this;
    const { lengths, colours, gaps, earliest, latest } = line;
    const { cells } = line.variables;
    const incoming = this.isRow(line) ? this.columnMessages : this.rowMessages;
    const n = cells.length;
    const blockCount = lengths.length;
    for (let value = 0; value < valueCount; value++) {
      for (let p = 0; p < n; p++) {
        const allowed = (domains[cells[p]] >> value) & 1;
        weights[value * stride + p] = allowed * incoming[cells[p] * valueCount + value];
        cellMarginals[value * stride + p] = 0;
      }
    }

    // forward[k][p]: the weight of cells 0..p-1 holding the first k blocks, with block k free to
    // start at p.
    forward.fill(0, 0, (blockCount + 1) * stride);
    forward[0] = 1;
    for (let k = 0; k <= blockCount; k++) {
      const row = k * stride;
      const from = k === 0 ? 0 : earliest[k - 1] + lengths[k - 1] + gaps[k - 1];
      const to = k === blockCount ? n : latest[k];
      for (let p = from; p < to; p++) forward[row + p + 1] += forward[row + p] * weights[p];
      if (k === blockCount) break;
      const colourOffset = colours[k] * stride;
      for (let p = earliest[k]; p <= to; p++) {
        const end = p + lengths[k];
        let weight = gaps[k] === 1 ? weights[end] : 1;
        for (let q = p; q < end; q++) weight *= weights[colourOffset + q];
        startMarginals[row + p] = weight;
        forward[row + stride + end + gaps[k]] += forward[row + p] * weight;
      }
    }

    // backward[k][p]: the weight of cells p.. holding the blocks from k on, as a fraction of the
    // line's total weight.
    backward.fill(0, 0, (blockCount + 1) * stride);
    backward[blockCount * stride + n] = 1 / (forward[blockCount * stride + n] || 1);
    for (let k = blockCount; k >= 0; k--) {
      const row = k * stride;
      const from = k === 0 ? 0 : earliest[k - 1] + lengths[k - 1] + gaps[k - 1];
      for (let p = k === blockCount ? n - 1 : latest[k]; p >= from; p--) {
        const viaBlank = weights[p] * backward[row + p + 1];
        cellMarginals[p] += forward[row + p] * viaBlank;
        backward[row + p] = viaBlank;
        if (k === blockCount || p < earliest[k]) continue;
        const end = p + lengths[k];
        const viaBlock = startMarginals[row + p] * backward[row + stride + end + gaps[k]];
        backward[row + p] += viaBlock;
        const probability = forward[row + p] * viaBlock;
        startMarginals[row + p] = probability;
        for (let q = p, colourOffset = colours[k] * stride; q < end; q++)
          cellMarginals[colourOffset + q] += probability;
        if (gaps[k] === 1) cellMarginals[end] += probability;
      }
    }
  }

  /** Updates the line's outgoing messages: its marginals, divided by the incoming messages. */
  private sendMessages(line: LineBlocks): void {
    const { stride, valueCount, weights, cellMarginals } = this;
    const { cells } = line.variables;
    const outgoing = this.isRow(line) ? this.rowMessages : this.columnMessages;
    for (let p = 0; p < cells.length; p++) {
      let sum = 0;
      for (let value = BLANK, i = p; value < valueCount; value++, i += stride) {
        weights[i] = weights[i] > 0 ? cellMarginals[i] / weights[i] : 0;
        sum += weights[i];
      }
      if (!(sum > 0 && sum < Infinity)) continue;
      // Messages average 1, which keeps the product along a line within range.
      const scale = ((1 - DAMPING) * 2) / sum;
      for (let value = BLANK, at = cells[p] * valueCount; value < valueCount; value++, at++) {
        outgoing[at] = DAMPING * outgoing[at] + scale * weights[value * stride + p] + MESSAGE_FLOOR;
      }
    }
  }
}
