import { BinaryProgram } from './binary-program.ts';
import { loadHighs, optimise } from './highs.ts';
import { type Literal, TRUE } from './literal.ts';

/** min Σ h, subject to Σ h ≥ 1 over each of some sets, with a 0-1 variable h for each item. */
export class HittingSet {
  private readonly program = new BinaryProgram();
  private readonly items = new Map<number, { readonly h: Literal; hits: number }>();
  private readonly sets: (readonly number[])[] = [];

  add(set: readonly number[]): void {
    const row = set.map((item) => {
      const entry = this.items.get(item) ?? { h: this.program.binary(`h_${item}`, 1), hits: 0 };
      this.items.set(item, entry);
      entry.hits++;
      return entry.h;
    });
    this.program.atMost([TRUE], row);
    this.sets.push(set);
  }

  /** How many of the sets have this item. */
  hitsOf(item: number): number {
    return this.items.get(item)?.hits ?? 0;
  }

  isHitBy(items: readonly number[]): boolean {
    const chosen = new Set(items);
    return this.sets.every((set) => set.some((item) => chosen.has(item)));
  }

  /** The fewest items that hit every set, unless time runs out. */
  async least(deadline: number): Promise<number[] | undefined> {
    const optimum = optimise(await loadHighs(), this.program, { deadline });
    if (typeof optimum === 'string') return undefined;
    return [...this.items].filter(([, { h }]) => optimum(h)).map(([item]) => item);
  }
}
