const SLOTS = 1 << 13;
/**
 * Each slot: the clue's number (0 if the slot is empty), whether it fits, the state, the result.
 */
const HEADER = 2;

/** Remembers what the line solver said. Probing asks it the same questions again and again. */
export class LineCache {
  private readonly slots: Int32Array;
  private readonly slotSize: number;

  /** `size` is the number of words in a line's state. */
  constructor(private readonly size: number) {
    this.slotSize = HEADER + 2 * size;
    this.slots = new Int32Array(SLOTS * this.slotSize);
  }

  /** Where this clue and state belong. A newer entry there replaces an older one. */
  slotOf(clue: number, state: Int32Array, at: number): number {
    let hash = Math.imul(clue, 0x9e3779b1);
    for (let i = 0; i < this.size; i++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ state[at + i], 0x85ebca6b);
    }
    return (hash >>> Math.clz32(SLOTS - 1)) * this.slotSize;
  }

  /** Whether the clue fitted, with the narrowed state put in `result`; or undefined on a miss. */
  recall(
    slot: number,
    clue: number,
    state: Int32Array,
    at: number,
    result: Int32Array,
  ): boolean | undefined {
    const { slots, size } = this;
    if (slots[slot] !== clue) return undefined;
    for (let i = 0; i < size; i++) {
      if (slots[slot + HEADER + i] !== state[at + i]) return undefined;
      result[i] = slots[slot + HEADER + size + i];
    }
    return slots[slot + 1] === 1;
  }

  keep(
    slot: number,
    clue: number,
    state: Int32Array,
    at: number,
    result: Int32Array,
    fits: boolean,
  ): void {
    const { slots, size } = this;
    slots[slot] = clue;
    slots[slot + 1] = fits ? 1 : 0;
    for (let i = 0; i < size; i++) {
      slots[slot + HEADER + i] = state[at + i];
      slots[slot + HEADER + size + i] = result[i];
    }
  }
}
