/** Returns a number from 0 up to, but not including, 1, as `Math.random` does. */
export type RandomSource = () => number;

/**
 * Creates a generator that gives the same sequence for the same seed on every platform. It hashes a
 * counter with multiplications and shifts.
 */
export function createSeededRandom(seed: number): RandomSource {
  let counter = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function toShuffled<T>(items: readonly T[], random: RandomSource): T[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}
