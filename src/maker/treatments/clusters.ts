import {
  findNearestColour,
  type LabColour,
  labBin,
  labDistance,
  meanColour,
} from '../../util/lab.ts';
import { maxBy, range, sum } from '../../util/numbers.ts';

/** A cluster is not split if its halves would be closer than this. */
const MIN_SPLIT_DISTANCE = 12;
const ROUNDS = 6;
/** With more colours than this, those in each cube of this side are first merged into one. */
const MERGING = { minCount: 2500, binWidth: 4 };

/**
 * Finds up to `maxCount` representative colours by weighted k-means. It starts with one cluster, and
 * each time makes the split that reduces the error most.
 */
export function clusterLabColours(
  colours: readonly LabColour[],
  weights: readonly number[],
  maxCount: number,
): LabColour[] {
  if (colours.length <= MERGING.minCount) return splitClusters(colours, weights, maxCount);
  const bins = new Map<number, number[]>();
  colours.forEach((colour, i) => {
    const bin = labBin(colour, MERGING.binWidth);
    const members = bins.get(bin);
    if (members) members.push(i);
    else bins.set(bin, [i]);
  });
  const groups = [...bins.values()];
  return splitClusters(
    groups.map((members) => meanColour(colours, weights, members)),
    groups.map((members) => sum(members.map((i) => weights[i]))),
    maxCount,
  );
}

function splitClusters(
  colours: readonly LabColour[],
  weights: readonly number[],
  maxCount: number,
): LabColour[] {
  const group = (members: readonly number[], centres: readonly LabColour[]): number[][] => {
    const groups = centres.map((): number[] => []);
    for (const i of members) groups[findNearestColour(centres, colours[i])].push(i);
    return groups.filter(({ length }) => length > 0);
  };
  const findCentre = (members: readonly number[]): LabColour =>
    meanColour(colours, weights, members);
  const refine = (members: readonly number[], start: LabColour[]): LabColour[] =>
    range(ROUNDS).reduce((centres) => group(members, centres).map(findCentre), start);
  const measureError = (members: readonly number[], centres: readonly LabColour[]): number =>
    members.reduce((total, i) => {
      const nearest = centres[findNearestColour(centres, colours[i])];
      return total + weights[i] * labDistance(colours[i], nearest) ** 2;
    }, 0);

  const all = range(colours.length);
  let groups = all.length > 0 ? [all] : [];
  while (groups.length < maxCount) {
    const centres = groups.map(findCentre);
    const splits = groups.flatMap((members, index) => {
      const centre = centres[index];
      const farthest = colours[maxBy(members, (i) => labDistance(colours[i], centre))];
      const halves = refine(members, [centre, farthest]);
      if (halves.length < 2 || labDistance(halves[0], halves[1]) < MIN_SPLIT_DISTANCE) return [];
      return {
        index,
        halves,
        gain: measureError(members, [centre]) - measureError(members, halves),
      };
    });
    if (splits.length === 0) break;
    const { index, halves } = maxBy(splits, ({ gain }) => gain);
    const next = group(all, refine(all, centres.toSpliced(index, 1, ...halves)));
    if (next.length <= groups.length) break;
    groups = next;
  }
  return groups.map(findCentre);
}
