import { type Random, shuffled } from '../../util/random.ts';

/**
 * Relaxes all that can be relaxed with the puzzle still refuted, and gives the lines that are left.
 */
export function conflictAmong(
  count: number,
  start: readonly number[],
  isRefuted: (relaxed: number[]) => boolean,
  random: Random,
  deadline: number,
): number[] {
  const relaxed = [...start];
  const others = (): number[] => [...Array(count).keys()].filter((line) => !relaxed.includes(line));
  const relax = (group: number[]): void => {
    if (performance.now() > deadline) return;
    if (isRefuted([...relaxed, ...group])) relaxed.push(...group);
    else if (group.length > 1) {
      relax(group.slice(0, group.length >> 1));
      relax(group.slice(group.length >> 1));
    }
  };
  relax(shuffled(others(), random));
  return others();
}
