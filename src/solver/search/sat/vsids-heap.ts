const ABSENT = -1;
const RESCALE_THRESHOLD = 1e100;

/**
 * The VSIDS decision order: a max-heap of variables by activity, which measures how often each has
 * appeared in recent conflicts.
 */
export class VsidsHeap {
  private readonly activity: Float64Array;
  private readonly heap: Int32Array;
  private readonly heapIndex: Int32Array;
  private size = 0;
  private increment = 1;

  constructor(variableCount: number) {
    this.activity = new Float64Array(variableCount);
    this.heap = new Int32Array(variableCount);
    this.heapIndex = new Int32Array(variableCount).fill(ABSENT);
    for (let variable = 0; variable < variableCount; variable++) this.insert(variable);
  }

  insert(variable: number): void {
    if (this.heapIndex[variable] === ABSENT) this.siftUp(variable, this.size++);
  }

  /** Removes and returns the most active variable, or -1 if the heap is empty. */
  pop(): number {
    if (this.size === 0) return ABSENT;
    const top = this.heap[0];
    if (--this.size > 0) this.siftDown(this.heap[this.size]);
    this.heapIndex[top] = ABSENT;
    return top;
  }

  /** Raises a variable's activity. A `weight` of 1 is the bump for one conflict. */
  bump(variable: number, weight: number): void {
    this.activity[variable] += weight * this.increment;
    if (this.heapIndex[variable] !== ABSENT) this.siftUp(variable, this.heapIndex[variable]);
  }

  /** Makes all earlier bumps count for less, by making later ones count for more. */
  decay(factor: number): void {
    this.increment /= factor;
    if (this.increment < RESCALE_THRESHOLD) return;
    for (let variable = 0; variable < this.activity.length; variable++) {
      this.activity[variable] /= RESCALE_THRESHOLD;
    }
    this.increment /= RESCALE_THRESHOLD;
  }

  private siftUp(variable: number, from: number): void {
    const { heap, heapIndex, activity } = this;
    const ownActivity = activity[variable];
    let index = from;
    while (index > 0) {
      const parent = heap[(index - 1) >> 1];
      if (activity[parent] >= ownActivity) break;
      heap[index] = parent;
      heapIndex[parent] = index;
      index = (index - 1) >> 1;
    }
    heap[index] = variable;
    heapIndex[variable] = index;
  }

  private siftDown(variable: number): void {
    const { heap, heapIndex, activity, size } = this;
    const ownActivity = activity[variable];
    let index = 0;
    for (let child = 1; child < size; child = 2 * index + 1) {
      if (child + 1 < size && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= ownActivity) break;
      heap[index] = heap[child];
      heapIndex[heap[index]] = index;
      index = child;
    }
    heap[index] = variable;
    heapIndex[variable] = index;
  }
}
