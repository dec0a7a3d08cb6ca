/** JSON in localStorage. Errors are ignored, because the storage may be full or disabled. */

export function readLocalStorage<T>(key: string): T | undefined {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** An empty array removes the key. */
export function writeLocalStorage(key: string, value: unknown): void {
  try {
    if (Array.isArray(value) && value.length === 0) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(value));
  } catch {}
}
