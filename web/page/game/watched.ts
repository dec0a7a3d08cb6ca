/** Holds a state object, and calls its subscribers whenever it changes. */
export class Watched<State> {
  private readonly listeners = new Set<(state: State) => void>();

  constructor(public state: State) {}

  /** Calls the listener now and after each change. Returns a function that unsubscribes. */
  watch(listener: (state: State) => void): () => void {
    this.listeners.add(listener);
    listener(this.state);
    return () => this.listeners.delete(listener);
  }

  protected set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener(this.state);
  }
}
