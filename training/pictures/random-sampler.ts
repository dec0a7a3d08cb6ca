import { sum } from '../../src/util/numbers.ts';
import { createSeededRandom, type RandomSource } from '../../src/util/random.ts';

/** A seeded random number generator, with the distributions that the pictures need. */
export class RandomSampler {
  readonly next: RandomSource;

  constructor(seed: number) {
    this.next = createSeededRandom(seed);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  uniform(min: number, max: number): number {
    return min + (max - min) * this.next();
  }

  /** Uniform in the logarithm, so doubling is as likely as halving. */
  logUniform(min: number, max: number): number {
    return min * (max / min) ** this.next();
  }

  /** Both ends are included. */
  integer(min: number, max: number): number {
    return Math.floor(this.uniform(min, max + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)];
  }

  /** One of the keys, each as likely as its weight. */
  weighted<Key extends string>(weights: Readonly<Record<Key, number>>): Key {
    const keys = Object.keys(weights) as Key[];
    let remaining = this.next() * sum(keys.map((key) => weights[key]));
    for (const key of keys) {
      remaining -= weights[key];
      if (remaining < 0) return key;
    }
    return keys[0];
  }
}
