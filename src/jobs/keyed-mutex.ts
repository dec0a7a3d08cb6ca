/** Runs work one at a time for each key, in the order in which it came. */
export class KeyedMutex {
  private readonly last = new Map<string, Promise<unknown>>();

  runExclusive<T>(key: string, work: () => Promise<T>): Promise<T> {
    const result = (this.last.get(key) ?? Promise.resolve()).then(work);
    const finish = (): void => {
      if (this.last.get(key) === over) this.last.delete(key);
    };
    const over: Promise<void> = result.then(finish, finish);
    this.last.set(key, over);
    return result;
  }
}
