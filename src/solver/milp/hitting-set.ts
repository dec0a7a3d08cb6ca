import { BinaryProgram } from './binary-program.ts';
import { loadHighs, roundToAssignment, solveProgram } from './highs.ts';
import { type Literal, TRUE } from './literal.ts';

/**
 * Finds a minimum hitting set: the fewest items that include a member of every set. With a 0-1
 * variable h for each item, it solves min Σ h, subject to Σ h ≥ 1 over each set.
 */
export class HittingSetSolver {
  private readonly program = new BinaryProgram();
  private readonly items = new Map<number, { readonly chosen: Literal; setCount: number }>();
  private readonly sets: (readonly number[])[] = [];

  addSet(set: readonly number[]): void {
    const row = set.map((item) => {
      const entry = this.items.get(item) ?? {
        chosen: this.program.addVariable(`h_${item}`, 1),
        setCount: 0,
      };
      this.items.set(item, entry);
      entry.setCount++;
      return entry.chosen;
    });
    this.program.addAtMost([TRUE], row);
    this.sets.push(set);
  }

  countSetsWith(item: number): number {
    return this.items.get(item)?.setCount ?? 0;
  }

  isHitBy(items: readonly number[]): boolean {
    const chosen = new Set(items);
    return this.sets.every((set) => set.some((item) => chosen.has(item)));
  }

  /** Returns the fewest items that hit every set, or undefined if time runs out. */
  async findMinimum(deadline: number): Promise<number[] | undefined> {
    const { optimum } = solveProgram(await loadHighs(), this.program, { deadline });
    if (typeof optimum === 'string') return undefined;
    const holds = roundToAssignment(optimum);
    return [...this.items].filter(([, { chosen }]) => holds(chosen)).map(([item]) => item);
  }
}
