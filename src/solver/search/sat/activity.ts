const ABSENT = -1;
const RESCALE_AT = 1e100;

/** Variables in a heap, by how much they have lately taken part in conflicts. */
export class Activity {
  private readonly score: Float64Array;
  private readonly heap: Int32Array;
  private readonly place: Int32Array;
  private size = 0;
  private increment = 1;

  constructor(variables: number) {
    this.score = new Float64Array(variables);
    this.heap = new Int32Array(variables);
    this.place = new Int32Array(variables).fill(ABSENT);
    for (let variable = 0; variable < variables; variable++) this.insert(variable);
  }

  insert(variable: number): void {
    if (this.place[variable] === ABSENT) this.rise(variable, this.size++);
  }

  /** The most active variable, or -1 if none is left. */
  pop(): number {
    if (this.size === 0) return ABSENT;
    const top = this.heap[0];
    if (--this.size > 0) this.sink(this.heap[this.size]);
    this.place[top] = ABSENT;
    return top;
  }

  /** `weight` is in units of one conflict. */
  bump(variable: number, weight: number): void {
    this.score[variable] += weight * this.increment;
    if (this.place[variable] !== ABSENT) this.rise(variable, this.place[variable]);
  }

  /** Makes all earlier bumps count for less, by making later ones count for more. */
  decay(factor: number): void {
    this.increment /= factor;
    if (this.increment < RESCALE_AT) return;
    for (let variable = 0; variable < this.score.length; variable++) {
      this.score[variable] /= RESCALE_AT;
    }
    this.increment /= RESCALE_AT;
  }

  private rise(variable: number, from: number): void {
    const { heap, place, score } = this;
    const own = score[variable];
    let at = from;
    while (at > 0) {
      const parent = heap[(at - 1) >> 1];
      if (score[parent] >= own) break;
      heap[at] = parent;
      place[parent] = at;
      at = (at - 1) >> 1;
    }
    heap[at] = variable;
    place[variable] = at;
  }

  private sink(variable: number): void {
    const { heap, place, score, size } = this;
    const own = score[variable];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && score[heap[child + 1]] > score[heap[child]]) child++;
      if (score[heap[child]] <= own) break;
      heap[at] = heap[child];
      place[heap[at]] = at;
      at = child;
    }
    heap[at] = variable;
    place[variable] = at;
  }
}
