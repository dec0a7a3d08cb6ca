/** Holds a state object, and calls its subscribers whenever it changes. */
export class ObservableState<State> {
  private readonly listeners = new Set<(state: State) => void>();

  constructor(public state: State) {}

  /** Calls the listener now and after each change. Returns a function that unsubscribes. */
  subscribe(listener: (state: State) => void): () => void {
    this.listeners.add(listener);
    listener(this.state);
    return () => this.listeners.delete(listener);
  }

  protected setState(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener(this.state);
  }
}
