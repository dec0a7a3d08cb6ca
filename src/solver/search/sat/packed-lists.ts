/** Many growable lists of integers in one typed array. List `i` is `data[start[i]..end[i])`. */
export class PackedLists {
  data: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  private readonly limit: Int32Array;
  private used = 0;

  constructor(count: number) {
    this.data = new Int32Array(4 * count);
    this.start = new Int32Array(count);
    this.end = new Int32Array(count);
    this.limit = new Int32Array(count);
  }

  /** Appends a value. This may reallocate `data`, but the other lists keep their offsets. */
  push(list: number, value: number): void {
    if (this.end[list] === this.limit[list]) this.grow(list);
    this.data[this.end[list]++] = value;
  }

  pushPair(list: number, first: number, second: number): void {
    if (this.end[list] === this.limit[list]) this.grow(list);
    const at = this.end[list];
    this.data[at] = first;
    this.data[at + 1] = second;
    this.end[list] = at + 2;
  }

  /** Empties every list, keeping its capacity. */
  clear(): void {
    this.end.set(this.start);
  }

  /** Moves the list to the end of the array, and doubles its capacity. */
  private grow(list: number): void {
    const size = this.end[list] - this.start[list];
    const capacity = Math.max(2, 2 * size);
    this.data = ensureCapacity(this.data, this.used + capacity);
    this.data.copyWithin(this.used, this.start[list], this.end[list]);
    this.start[list] = this.used;
    this.end[list] = this.used + size;
    this.used += capacity;
    this.limit[list] = this.used;
  }
}

/** The array itself if it is long enough, and otherwise a longer copy. */
export function ensureCapacity(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = new Int32Array(length + (length >> 1));
  longer.set(array);
  return longer;
}
