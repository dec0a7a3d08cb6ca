const SLOT_COUNT = 1 << 13;
/**
 * A slot starts with two words: the clue's id (0 if the slot is empty) and whether the clue fits.
 * The line's state follows, and then the narrowed state.
 */
const HEADER_WORDS = 2;

/** A direct-mapped cache of the line solver's results. Probing solves the same lines many times. */
export class LineCache {
  private readonly slots: Int32Array;
  private readonly slotSize: number;

  /** `stateWords` is the number of words in a line's state. */
  constructor(private readonly stateWords: number) {
    this.slotSize = HEADER_WORDS + 2 * stateWords;
    this.slots = new Int32Array(SLOT_COUNT * this.slotSize);
  }

  /** The slot for this clue and state. On a collision, the newer entry replaces the older. */
  findSlot(clueId: number, state: Int32Array, offset: number): number {
    let hash = Math.imul(clueId, 0x9e3779b1);
    for (let i = 0; i < this.stateWords; i++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ state[offset + i], 0x85ebca6b);
    }
    return (hash >>> Math.clz32(SLOT_COUNT - 1)) * this.slotSize;
  }

  /**
   * Returns whether the clue fits, and writes the narrowed state to `result`. Undefined on a miss.
   */
  get(
    slot: number,
    clueId: number,
    state: Int32Array,
    offset: number,
    result: Int32Array,
  ): boolean | undefined {
    const { slots, stateWords } = this;
    if (slots[slot] !== clueId) return undefined;
    for (let i = 0; i < stateWords; i++) {
      if (slots[slot + HEADER_WORDS + i] !== state[offset + i]) return undefined;
      result[i] = slots[slot + HEADER_WORDS + stateWords + i];
    }
    return slots[slot + 1] === 1;
  }

  set(
    slot: number,
    clueId: number,
    state: Int32Array,
    offset: number,
    result: Int32Array,
    fits: boolean,
  ): void {
    const { slots, stateWords } = this;
    slots[slot] = clueId;
    slots[slot + 1] = fits ? 1 : 0;
    for (let i = 0; i < stateWords; i++) {
      slots[slot + HEADER_WORDS + i] = state[offset + i];
      slots[slot + HEADER_WORDS + stateWords + i] = result[i];
    }
  }
}
