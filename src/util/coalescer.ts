interface Run {
  /** The work that will follow, if any has been asked for meanwhile. */
  next?: { readonly work: () => Promise<void>; settle(result?: Promise<void>): void };
}

/**
 * For work that shows the latest state of something. For each key one piece runs and at most one
 * waits: a newer one takes the place of that, whose caller is let go at once.
 */
export class Coalescer {
  private readonly runs = new Map<string, Run>();

  run(key: string, work: () => Promise<void>): Promise<void> {
    const run = this.runs.get(key);
    if (!run) return this.begin(key, work);
    run.next?.settle();
    return new Promise((settle) => {
      run.next = { work, settle };
    });
  }

  private async begin(key: string, work: () => Promise<void>): Promise<void> {
    const run: Run = {};
    this.runs.set(key, run);
    try {
      await work();
    } finally {
      this.runs.delete(key);
      run.next?.settle(this.begin(key, run.next.work));
    }
  }
}
