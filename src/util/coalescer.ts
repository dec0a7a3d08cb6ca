interface RunningTask {
  /** The task that will run next, if one was requested while this one was running. */
  next?: { readonly work: () => Promise<void>; settle(result?: Promise<void>): void };
}

/**
 * Skips outdated updates, for tasks that display the latest state of something. For each key, one
 * task runs and at most one waits. A newer task replaces the waiting one, whose promise then
 * resolves at once.
 */
export class Coalescer {
  private readonly runningTasks = new Map<string, RunningTask>();

  run(key: string, work: () => Promise<void>): Promise<void> {
    const running = this.runningTasks.get(key);
    if (!running) return this.start(key, work);
    running.next?.settle();
    return new Promise((settle) => {
      running.next = { work, settle };
    });
  }

  private async start(key: string, work: () => Promise<void>): Promise<void> {
    const running: RunningTask = {};
    this.runningTasks.set(key, running);
    try {
      await work();
    } finally {
      this.runningTasks.delete(key);
      running.next?.settle(this.start(key, running.next.work));
    }
  }
}
