import { type Clue, minGapBefore } from '../../puzzle/puzzle.ts';
import { LineCache } from './line-cache.ts';

/** The number of 32-bit words in a bit set with a bit for each position from 0 to `length`. */
export const countWords = (length: number): number => (length >> 5) + 1;

/** A clue as flat triples: length, colour, and the gap that must follow the block. */
export function packClue(clue: Clue): Int32Array {
  const packed = new Int32Array(3 * clue.length);
  clue.forEach((block, k) => {
    packed[3 * k] = block.length;
    packed[3 * k + 1] = block.colour;
    packed[3 * k + 2] = minGapBefore(clue, k + 1);
  });
  return packed;
}

/**
 * Deduces everything that follows from one line's clue, for lines of a fixed length. It uses
 * dynamic programming over (block, position), with 32 positions to a word, and allocates nothing
 * after construction.
 *
 * A line's state is one bit set per value (blank, then each colour), saying which cells may take
 * that value. A sweep from the left finds where each block can start given the blocks before it,
 * and a sweep from the right keeps the starts that also leave room for the blocks after it.
 */
export class LineSolver {
  readonly words: number;
  /** After `solve`: the state, narrowed to what some placement of the blocks supports. */
  readonly narrowed: Int32Array;
  /** Per block, the positions at which it may start. */
  private readonly starts: Int32Array;
  /** Per gap, the positions that the blocks before it can reach. */
  private readonly reachable: Int32Array;
  private readonly frontier: Int32Array;
  private cache: LineCache | undefined;

  constructor(
    readonly length: number,
    valueCount: number,
  ) {
    this.words = countWords(length);
    this.narrowed = new Int32Array(valueCount * this.words);
    this.starts = new Int32Array(length * this.words);
    this.reachable = new Int32Array((length + 1) * this.words);
    this.frontier = new Int32Array(this.words);
  }

  /**
   * Narrows the state that begins at `state[offset]`. Returns false if the clue cannot be placed.
   */
  solve(clue: Int32Array, state: Int32Array, offset: number): boolean {
    if (clue.length > 3 * this.length || !this.sweepRight(clue, state, offset)) return false;
    this.sweepLeft(clue, state, offset);
    return true;
  }

  enableCache(): void {
    this.cache ??= new LineCache(this.narrowed.length);
  }

  /** Like `solve`, but uses the cache if it is enabled. Only `narrowed` is valid afterwards. */
  solveCached(clue: Int32Array, clueId: number, state: Int32Array, offset: number): boolean {
    const { cache, narrowed } = this;
    if (!cache) return this.solve(clue, state, offset);
    const slot = cache.findSlot(clueId, state, offset);
    let fits = cache.get(slot, clueId, state, offset, narrowed);
    if (fits === undefined) {
      fits = this.solve(clue, state, offset);
      cache.set(slot, clueId, state, offset, narrowed, fits);
    }
    return fits;
  }

  /** After `solve`: whether some placement starts block `k` at `p`. */
  canStart(k: number, p: number): boolean {
    return ((this.starts[k * this.words + (p >> 5)] >>> p) & 1) === 1;
  }

  private sweepRight(clue: Int32Array, state: Int32Array, offset: number): boolean {
    const { words, frontier, reachable, starts } = this;
    for (let w = 0; w < words; w++) frontier[w] = w === 0 ? 1 : 0;
    for (let k = 0, row = 0; ; k += 3, row += words) {
      // Adding a seed bit to a run of possible blanks carries through to the end of the run.
      for (let w = 0, carry = 0; w < words; w++) {
        const blank = state[offset + w];
        const seeds = frontier[w] | carry;
        const reached = seeds | (((blank + (seeds & blank)) | 0) ^ blank);
        reachable[row + w] = reached;
        carry = (reached & blank) >>> 31;
      }
      if (k === clue.length) return ((reachable[row + words - 1] >>> this.length) & 1) === 1;

      const blockLength = clue[k];
      if (blockLength > this.length) return false;
      const colourOffset = offset + clue[k + 1] * words;
      for (let w = 0; w < words; w++) frontier[w] = state[colourOffset + w];
      erode(frontier, words, blockLength);
      let anyStart = 0;
      for (let w = 0; w < words; w++) {
        frontier[w] &= reachable[row + w];
        starts[row + w] = frontier[w];
        anyStart |= frontier[w];
      }
      if (anyStart === 0) return false;
      shiftUp(frontier, words, blockLength);
      if (clue[k + 2] === 1) {
        for (let w = 0; w < words; w++) frontier[w] &= state[offset + w];
        shiftUp(frontier, words, 1);
      }
    }
  }

  private sweepLeft(clue: Int32Array, state: Int32Array, offset: number): void {
    const { words, frontier, reachable, starts, narrowed } = this;
    for (let i = 0; i < narrowed.length; i++) narrowed[i] = 0;
    for (let w = 0; w < words; w++) frontier[w] = w === words - 1 ? 1 << this.length : 0;
    for (let k = clue.length - 3, row = (clue.length / 3) * words; ; k -= 3) {
      for (let w = words - 1, carry = 0; w >= 0; w--) {
        const blank = state[offset + w];
        const live = spreadDown(frontier[w] | ((carry << 31) & blank), blank) & reachable[row + w];
        narrowed[w] |= live & blank & ((live >>> 1) | (carry << 31));
        frontier[w] = live;
        carry = live & 1;
      }
      if (k < 0) return;

      row -= words;
      const blockLength = clue[k];
      const gap = clue[k + 2];
      if (gap === 1) {
        shiftDown(frontier, words, 1);
        for (let w = 0; w < words; w++) frontier[w] &= state[offset + w];
      }
      shiftDown(frontier, words, blockLength);
      for (let w = 0; w < words; w++) {
        frontier[w] &= starts[row + w];
        starts[row + w] = frontier[w];
      }
      if (gap === 1) {
        shiftUp(frontier, words, blockLength);
        for (let w = 0; w < words; w++) {
          narrowed[w] |= frontier[w];
          frontier[w] = starts[row + w];
        }
      }
      dilate(frontier, words, blockLength);
      const colourOffset = clue[k + 1] * words;
      for (let w = 0; w < words; w++) {
        narrowed[colourOffset + w] |= frontier[w];
        frontier[w] = starts[row + w];
      }
    }
  }
}

/** Spreads each seed toward bit 0 for as long as `through` is set. */
function spreadDown(seeds: number, through: number): number {
  let bits = seeds | (through & (seeds >>> 1));
  let passable = through & (through >>> 1);
  bits |= passable & (bits >>> 2);
  passable &= passable >>> 2;
  bits |= passable & (bits >>> 4);
  passable &= passable >>> 4;
  bits |= passable & (bits >>> 8);
  passable &= passable >>> 8;
  return bits | (passable & (bits >>> 16));
}

/** Keeps only the bits that begin a run of at least `blockLength` set bits. */
function erode(bits: Int32Array, words: number, blockLength: number): void {
  for (let done = 1; done < blockLength; ) {
    const shift = Math.min(done, blockLength - done, 31);
    for (let w = 0; w < words - 1; w++)
      bits[w] &= (bits[w] >>> shift) | (bits[w + 1] << (32 - shift));
    bits[words - 1] &= bits[words - 1] >>> shift;
    done += shift;
  }
}

/** Extends each set bit into a run of `blockLength` bits. */
function dilate(bits: Int32Array, words: number, blockLength: number): void {
  for (let done = 1; done < blockLength; ) {
    const shift = Math.min(done, blockLength - done, 31);
    for (let w = words - 1; w > 0; w--)
      bits[w] |= (bits[w] << shift) | (bits[w - 1] >>> (32 - shift));
    bits[0] |= bits[0] << shift;
    done += shift;
  }
}

function shiftUp(bits: Int32Array, words: number, distance: number): void {
  for (let remaining = distance; remaining > 0; remaining -= 31) {
    const shift = Math.min(remaining, 31);
    for (let w = words - 1; w > 0; w--)
      bits[w] = (bits[w] << shift) | (bits[w - 1] >>> (32 - shift));
    bits[0] <<= shift;
  }
}

function shiftDown(bits: Int32Array, words: number, distance: number): void {
  for (let remaining = distance; remaining > 0; remaining -= 31) {
    const shift = Math.min(remaining, 31);
    for (let w = 0; w < words - 1; w++)
      bits[w] = (bits[w] >>> shift) | (bits[w + 1] << (32 - shift));
    bits[words - 1] >>>= shift;
  }
}
