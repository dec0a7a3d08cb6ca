import { type RandomSource, toShuffled } from '../../util/random.ts';

/**
 * Finds a small set of lines that contradict each other (an unsatisfiable core). It relaxes as many
 * lines as it can, by halves, while `isRefuted` still holds, and returns the rest. The set is
 * minimal unless the deadline passes.
 */
export function findMinimalConflict(
  lineCount: number,
  initiallyRelaxed: readonly number[],
  isRefuted: (relaxed: number[]) => boolean,
  random: RandomSource,
  deadline: number,
): number[] {
  const relaxed = [...initiallyRelaxed];
  const enforcedLines = (): number[] =>
    [...Array(lineCount).keys()].filter((line) => !relaxed.includes(line));
  const relax = (group: number[]): void => {
    if (performance.now() > deadline) return;
    if (isRefuted([...relaxed, ...group])) relaxed.push(...group);
    else if (group.length > 1) {
      relax(group.slice(0, group.length >> 1));
      relax(group.slice(group.length >> 1));
    }
  };
  relax(toShuffled(enforcedLines(), random));
  return enforcedLines();
}
