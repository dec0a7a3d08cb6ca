/** Some state, which tells its watchers of each change. */
export class Watched<State> {
  private readonly watchers = new Set<(state: State) => void>();

  constructor(public state: State) {}

  /** Gives the way to stop watching. */
  watch(watcher: (state: State) => void): () => void {
    this.watchers.add(watcher);
    watcher(this.state);
    return () => this.watchers.delete(watcher);
  }

  protected set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const watcher of this.watchers) watcher(this.state);
  }
}
