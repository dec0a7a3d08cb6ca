import { sum } from '../../src/util/numbers.ts';
import { type Random, seededRandom } from '../../src/util/random.ts';

/** Seeded choices. */
export class Dice {
  readonly next: Random;

  constructor(seed: number) {
    this.next = seededRandom(seed);
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  between(least: number, most: number): number {
    return least + (most - least) * this.next();
  }

  /** As likely to double as to halve. */
  scale(least: number, most: number): number {
    return least * (most / least) ** this.next();
  }

  /** Both ends are included. */
  whole(least: number, most: number): number {
    return Math.floor(this.between(least, most + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.whole(0, items.length - 1)];
  }

  /** One of the keys, each as likely as its weight. */
  weighted<Key extends string>(weights: Readonly<Record<Key, number>>): Key {
    const keys = Object.keys(weights) as Key[];
    let left = this.next() * sum(keys.map((key) => weights[key]));
    for (const key of keys) {
      left -= weights[key];
      if (left < 0) return key;
    }
    return keys[0];
  }
}
