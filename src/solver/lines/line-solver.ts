import { type Clue, gapBefore } from '../../puzzle/puzzle.ts';
import { LineCache } from './line-cache.ts';

/** The words of a bit set with one bit for each position from 0 to `length` inclusive. */
export const wordsFor = (length: number): number => (length >> 5) + 1;

/** A clue as flat triples: length, colour, and the gap that must follow the block. */
export function packClue(clue: Clue): Int32Array {
  const packed = new Int32Array(3 * clue.length);
  clue.forEach((block, k) => {
    packed[3 * k] = block.length;
    packed[3 * k + 1] = block.colour;
    packed[3 * k + 2] = gapBefore(clue, k + 1);
  });
  return packed;
}

/**
 * Complete logic for lines of one length: dynamic programming over (block, position), with 32
 * positions to a word. Nothing is allocated once the scratch space exists.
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
  private readonly reach: Int32Array;
  private readonly front: Int32Array;
  private cache: LineCache | undefined;

  constructor(
    readonly length: number,
    values: number,
  ) {
    this.words = wordsFor(length);
    this.narrowed = new Int32Array(values * this.words);
    this.starts = new Int32Array(length * this.words);
    this.reach = new Int32Array((length + 1) * this.words);
    this.front = new Int32Array(this.words);
  }

  /** Narrows the state found at `state[at]`. False when the clue cannot be placed at all. */
  solve(clue: Int32Array, state: Int32Array, at: number): boolean {
    if (clue.length > 3 * this.length || !this.sweepRight(clue, state, at)) return false;
    this.sweepLeft(clue, state, at);
    return true;
  }

  startCaching(): void {
    this.cache ??= new LineCache(this.narrowed.length);
  }

  /** As `solve`, by way of the cache: it sets `narrowed` only. `key` stands for the clue. */
  narrow(clue: Int32Array, key: number, state: Int32Array, at: number): boolean {
    const { cache, narrowed } = this;
    if (!cache) return this.solve(clue, state, at);
    const slot = cache.slotOf(key, state, at);
    let fits = cache.recall(slot, key, state, at, narrowed);
    if (fits === undefined) {
      fits = this.solve(clue, state, at);
      cache.keep(slot, key, state, at, narrowed, fits);
    }
    return fits;
  }

  /** After `solve`: whether some placement starts block `k` at `p`. */
  canStart(k: number, p: number): boolean {
    return ((this.starts[k * this.words + (p >> 5)] >>> p) & 1) === 1;
  }

  private sweepRight(clue: Int32Array, state: Int32Array, at: number): boolean {
    const { words, front, reach, starts } = this;
    for (let w = 0; w < words; w++) front[w] = w === 0 ? 1 : 0;
    for (let k = 0, row = 0; ; k += 3, row += words) {
      // Adding a seed to a run of blanks carries it to the end of the run.
      for (let w = 0, carry = 0; w < words; w++) {
        const blank = state[at + w];
        const seeds = front[w] | carry;
        const reached = seeds | (((blank + (seeds & blank)) | 0) ^ blank);
        reach[row + w] = reached;
        carry = (reached & blank) >>> 31;
      }
      if (k === clue.length) return ((reach[row + words - 1] >>> this.length) & 1) === 1;

      const size = clue[k];
      if (size > this.length) return false;
      const ink = at + clue[k + 1] * words;
      for (let w = 0; w < words; w++) front[w] = state[ink + w];
      erode(front, words, size);
      let any = 0;
      for (let w = 0; w < words; w++) {
        front[w] &= reach[row + w];
        starts[row + w] = front[w];
        any |= front[w];
      }
      if (any === 0) return false;
      shiftUp(front, words, size);
      if (clue[k + 2] === 1) {
        for (let w = 0; w < words; w++) front[w] &= state[at + w];
        shiftUp(front, words, 1);
      }
    }
  }

  private sweepLeft(clue: Int32Array, state: Int32Array, at: number): void {
    const { words, front, reach, starts, narrowed } = this;
    for (let i = 0; i < narrowed.length; i++) narrowed[i] = 0;
    for (let w = 0; w < words; w++) front[w] = w === words - 1 ? 1 << this.length : 0;
    for (let k = clue.length - 3, row = (clue.length / 3) * words; ; k -= 3) {
      for (let w = words - 1, carry = 0; w >= 0; w--) {
        const blank = state[at + w];
        const live = spreadDown(front[w] | ((carry << 31) & blank), blank) & reach[row + w];
        narrowed[w] |= live & blank & ((live >>> 1) | (carry << 31));
        front[w] = live;
        carry = live & 1;
      }
      if (k < 0) return;

      row -= words;
      const size = clue[k];
      const gap = clue[k + 2];
      if (gap === 1) {
        shiftDown(front, words, 1);
        for (let w = 0; w < words; w++) front[w] &= state[at + w];
      }
      shiftDown(front, words, size);
      for (let w = 0; w < words; w++) {
        front[w] &= starts[row + w];
        starts[row + w] = front[w];
      }
      if (gap === 1) {
        shiftUp(front, words, size);
        for (let w = 0; w < words; w++) {
          narrowed[w] |= front[w];
          front[w] = starts[row + w];
        }
      }
      dilate(front, words, size);
      const ink = clue[k + 1] * words;
      for (let w = 0; w < words; w++) {
        narrowed[ink + w] |= front[w];
        front[w] = starts[row + w];
      }
    }
  }
}

/** Spreads each seed toward bit 0 for as long as `through` is set. */
function spreadDown(seeds: number, through: number): number {
  let bits = seeds | (through & (seeds >>> 1));
  let open = through & (through >>> 1);
  bits |= open & (bits >>> 2);
  open &= open >>> 2;
  bits |= open & (bits >>> 4);
  open &= open >>> 4;
  bits |= open & (bits >>> 8);
  open &= open >>> 8;
  return bits | (open & (bits >>> 16));
}

/** Keeps the bits that begin a run of at least `size`. */
function erode(bits: Int32Array, words: number, size: number): void {
  for (let done = 1; done < size; ) {
    const by = Math.min(done, size - done, 31);
    for (let w = 0; w < words - 1; w++) bits[w] &= (bits[w] >>> by) | (bits[w + 1] << (32 - by));
    bits[words - 1] &= bits[words - 1] >>> by;
    done += by;
  }
}

/** Grows each bit into a run of `size`. */
function dilate(bits: Int32Array, words: number, size: number): void {
  for (let done = 1; done < size; ) {
    const by = Math.min(done, size - done, 31);
    for (let w = words - 1; w > 0; w--) bits[w] |= (bits[w] << by) | (bits[w - 1] >>> (32 - by));
    bits[0] |= bits[0] << by;
    done += by;
  }
}

function shiftUp(bits: Int32Array, words: number, distance: number): void {
  for (let left = distance; left > 0; left -= 31) {
    const by = Math.min(left, 31);
    for (let w = words - 1; w > 0; w--) bits[w] = (bits[w] << by) | (bits[w - 1] >>> (32 - by));
    bits[0] <<= by;
  }
}

function shiftDown(bits: Int32Array, words: number, distance: number): void {
  for (let left = distance; left > 0; left -= 31) {
    const by = Math.min(left, 31);
    for (let w = 0; w < words - 1; w++) bits[w] = (bits[w] >>> by) | (bits[w + 1] << (32 - by));
    bits[words - 1] >>>= by;
  }
}
