import { measureCoverage, type SampledPicture } from './samples.ts';

/** Finds the parts of a subject that are thinner than a cell, such as a wire, a stalk or a pen's line. */

/** A thin part covers at least this share of a cell. */
const MIN_COVERAGE = 0.15;
/** A cell between one covered this much and an empty one holds only the rim of something thick. */
const THICK_COVERAGE = 0.6;

/** Marks each cell that the subject covers more than it does the cells on two opposite sides. */
export function findThinParts(samples: SampledPicture): boolean[] {
  const { columns } = samples;
  const coverage = measureCoverage(samples);
  return coverage.map((share, cell) => {
    const x = cell % columns;
    const sides = [
      [x > 0 ? coverage[cell - 1] : 0, x < columns - 1 ? coverage[cell + 1] : 0],
      [coverage[cell - columns] ?? 0, coverage[cell + columns] ?? 0],
    ];
    const isRidge = sides.some(([before, after]) => share > before && share >= after);
    const isRim = sides.some((pair) => pair.includes(0) && Math.max(...pair) >= THICK_COVERAGE);
    return share >= MIN_COVERAGE && isRidge && !isRim;
  });
}
