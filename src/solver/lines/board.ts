import { type Grid, gridFor, UNKNOWN } from '../../puzzle/grid.ts';
import { type Clue, heightOf, type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import { LineSolver, packClue, wordsFor } from './line-solver.ts';

/** The values that a cell may still take: bit 0 for blank, bit `c` for colour `c`. */
export type Domain = number;

export const isDecided = (domain: Domain): boolean => (domain & (domain - 1)) === 0;

/** The index of the lowest set bit: of a domain, its first value. */
export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/**
 * What is known of a puzzle's cells, with line logic to learn more and a trail to take it back.
 * Lines are numbered as in `linesOf`: rows, then columns.
 */
export class SolverGrid {
  readonly width: number;
  readonly height: number;
  /** Blank and the colours. */
  readonly values: number;
  readonly domains: Int32Array;
  /** Each line's clue. A line without one is relaxed: it may hold anything. */
  readonly clues: (Clue | undefined)[] = [];
  /** The number of cells not yet decided. */
  open: number;
  /** The number of lines examined so far: a measure of work that no clock can disturb. */
  work = 0;

  /** Pairs of a cell and the domain that it had, oldest first. */
  readonly trail: Int32Array;
  /** The length of the trail. Give it to `undo` to come back here. */
  mark = 0;

  private readonly packed: (Int32Array | undefined)[] = [];
  /** Per line, a number that no other clue has had on this board. */
  private readonly clueNumbers: number[] = [];
  private cluesSet = 0;
  /** The domains again, as each line's bit sets, `stride` words to a line. */
  private readonly states: Int32Array;
  private readonly stride: number;
  private readonly rowSolver: LineSolver;
  private readonly columnSolver: LineSolver;
  /** A ring of the lines that have changed since they were last examined. */
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private head = 0;
  private waiting = 0;

  constructor(readonly puzzle: Puzzle) {
    this.width = widthOf(puzzle);
    this.height = heightOf(puzzle);
    this.values = puzzle.colours.length + 1;
    this.open = this.width * this.height;
    this.domains = new Int32Array(this.open).fill((1 << this.values) - 1);
    this.trail = new Int32Array(2 * this.open * (this.values - 1));
    this.rowSolver = new LineSolver(this.width, this.values);
    this.columnSolver = new LineSolver(this.height, this.values);

    const lines = this.height + this.width;
    this.stride = this.values * wordsFor(Math.max(this.width, this.height));
    this.states = new Int32Array(lines * this.stride);
    this.queue = new Int32Array(lines);
    this.queued = new Uint8Array(lines);
    [...puzzle.rows, ...puzzle.columns].forEach((clue, line) => {
      const { words, length } = this.solverOf(line);
      for (let i = 0; i < this.values * words; i++) {
        this.states[line * this.stride + i] = i % words === words - 1 ? ~(-1 << length) : -1;
      }
      this.setClue(line, clue);
    });
    for (const { cell, value } of puzzle.given ?? []) this.restrict(cell, 1 << value);
  }

  /** Replaces a line's clue. What was deduced from the old one must be undone first. */
  setClue(line: number, clue: Clue | undefined): void {
    this.clues[line] = clue;
    this.packed[line] = clue && packClue(clue);
    this.clueNumbers[line] = ++this.cluesSet;
    this.enqueue(line);
  }

  /** Worth its memory only when the same ground is to be gone over many times. */
  startCaching(): void {
    this.rowSolver.startCaching();
    this.columnSolver.startCaching();
  }

  cellAt(line: number, p: number): number {
    return line < this.height ? line * this.width + p : p * this.width + line - this.height;
  }

  lengthOf(line: number): number {
    return line < this.height ? this.width : this.height;
  }

  /** Rules out every value not in `allowed`, of which the cell must keep at least one. */
  restrict(cell: number, allowed: Domain): void {
    const before = this.domains[cell];
    const after = before & allowed;
    if (after === before) return;
    this.trail[this.mark++] = cell;
    this.trail[this.mark++] = before;
    if (isDecided(after)) this.open--;
    this.write(cell, after);
    const y = (cell / this.width) | 0;
    this.enqueue(y);
    this.enqueue(this.height + cell - y * this.width);
  }

  undo(mark: number): void {
    while (this.mark > mark) {
      const before = this.trail[--this.mark];
      const cell = this.trail[--this.mark];
      if (isDecided(this.domains[cell])) this.open++;
      this.write(cell, before);
    }
  }

  /** Line logic to a fixed point. False on a contradiction. */
  propagate(): boolean {
    let consistent = true;
    while (this.waiting > 0) {
      const line = this.queue[this.head];
      consistent &&= this.examine(line);
      this.head = this.head + 1 === this.queue.length ? 0 : this.head + 1;
      this.waiting--;
      this.queued[line] = 0;
    }
    return consistent;
  }

  /** Whether the line's clue can be placed on what is known of its cells. */
  fits(line: number): boolean {
    const packed = this.packed[line];
    return !packed || this.solverOf(line).solve(packed, this.states, line * this.stride);
  }

  /** Per block of the line's clue, the positions at which it can start. */
  startsOf(line: number): number[][] {
    const solver = this.solverOf(line);
    const fits = this.fits(line);
    return (this.clues[line] ?? []).map((_, k) => {
      const starts: number[] = [];
      for (let p = 0; fits && p < solver.length; p++) if (solver.canStart(k, p)) starts.push(p);
      return starts;
    });
  }

  /** What is decided: on the board itself, or in narrower domains found elsewhere. */
  toGrid(domains = this.domains): Grid {
    return gridFor(this.puzzle, (cell) =>
      isDecided(domains[cell]) ? lowestBit(domains[cell]) : UNKNOWN,
    );
  }

  private solverOf(line: number): LineSolver {
    return line < this.height ? this.rowSolver : this.columnSolver;
  }

  private enqueue(line: number): void {
    if (this.queued[line] === 1) return;
    this.queued[line] = 1;
    const tail = this.head + this.waiting++;
    this.queue[tail < this.queue.length ? tail : tail - this.queue.length] = line;
  }

  private examine(line: number): boolean {
    const clue = this.packed[line];
    if (clue === undefined) return true;
    this.work++;
    const { states } = this;
    const solver = this.solverOf(line);
    const { words, narrowed } = solver;
    const at = line * this.stride;
    if (!solver.narrow(clue, this.clueNumbers[line], states, at)) return false;
    for (let value = 0, i = 0; value < this.values; value++) {
      for (let w = 0; w < words; w++, i++) {
        for (let lost = states[at + i] & ~narrowed[i]; lost !== 0; lost &= lost - 1) {
          this.restrict(this.cellAt(line, 32 * w + lowestBit(lost)), ~(1 << value));
        }
      }
    }
    return true;
  }

  /** Sets a domain, and its bits in the cell's row and column. */
  private write(cell: number, domain: Domain): void {
    const y = (cell / this.width) | 0;
    const x = cell - y * this.width;
    const inRow = y * this.stride + (x >> 5);
    const inColumn = (this.height + x) * this.stride + (y >> 5);
    for (let changed = this.domains[cell] ^ domain; changed !== 0; changed &= changed - 1) {
      const value = lowestBit(changed);
      this.states[inRow + value * this.rowSolver.words] ^= 1 << x;
      this.states[inColumn + value * this.columnSolver.words] ^= 1 << y;
    }
    this.domains[cell] = domain;
  }
}

/** Line logic alone finishes the puzzle, which also proves that it has one solution. */
export function isLineSolvable(puzzle: Puzzle): boolean {
  const board = new SolverGrid(puzzle);
  return board.propagate() && board.open === 0;
}
