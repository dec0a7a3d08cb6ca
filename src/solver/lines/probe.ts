import { isDecided, type SolverGrid } from './solver-grid.ts';

/** After examining this many lines without a deduction, it is faster to switch to search. */
export const PROBE_BUDGET = 20_000;

/**
 * Probing: assumes each value of each undecided cell in turn, applies line logic, and keeps
 * whatever holds under every assumption that does not lead to a contradiction. It stops when a
 * whole pass deduces nothing, or when `budget` lines have been examined since the last deduction.
 * Returns false if the puzzle has no solution.
 */
export function probeCells(grid: SolverGrid, budget: number, deadline = Infinity): boolean {
  grid.enableCache();
  const { domains, trail } = grid;
  const cellCount = domains.length;
  /** Per cell, the values that it took in any consistent probe since the grid last changed. */
  const survivingValues = new Int32Array(cellCount);
  /**
   * Pairs of a cell that the first consistent probe narrowed, and the union of its domains over all
   * the consistent probes of the current cell.
   */
  const commonDomains = new Int32Array(trail.length);

  /**
   * Returns the used length of `commonDomains`, or -1 if every value of the cell is contradictory.
   */
  const tryValues = (cell: number): number => {
    const { trailSize: checkpoint } = grid;
    let count = -1;
    for (let untried = domains[cell]; untried !== 0; untried &= untried - 1) {
      grid.restrict(cell, untried & -untried);
      if (grid.propagate()) {
        for (let i = checkpoint; i < grid.trailSize; i += 2) {
          if (isDecided(domains[trail[i]])) survivingValues[trail[i]] |= domains[trail[i]];
        }
        if (count < 0) {
          count = grid.trailSize - checkpoint;
          for (let i = 0; i < count; i += 2) {
            commonDomains[i] = trail[checkpoint + i];
            commonDomains[i + 1] = 0;
          }
        }
        for (let i = 0; i < count; i += 2) commonDomains[i + 1] |= domains[commonDomains[i]];
      }
      grid.backtrack(checkpoint);
    }
    return count;
  };

  let giveUpAt = grid.linesExamined + budget;
  // Probes fail soonest next to decided cells, so those go first. Each pass that deduces nothing
  // lowers the number of closed sides that a cell needs in order to be probed.
  for (
    let minClosedSides = 2, cellsSinceProgress = 0, cell = 0;
    grid.undecidedCount > 0;
    cell = (cell + 1) % cellCount
  ) {
    if (cellsSinceProgress++ === cellCount) {
      if (--minClosedSides < 0) break;
      cellsSinceProgress = 1;
    }
    // A value that held in a consistent probe cannot fail when it is probed by itself.
    if (isDecided(domains[cell]) || survivingValues[cell] === domains[cell]) continue;
    if (countClosedSides(grid, cell) < minClosedSides) continue;
    if (grid.linesExamined > giveUpAt || performance.now() > deadline) break;
    const count = tryValues(cell);
    if (count < 0) return false;

    const { trailSize: checkpoint } = grid;
    for (let i = 0; i < count; i += 2) grid.restrict(commonDomains[i], commonDomains[i + 1]);
    if (grid.trailSize === checkpoint) continue;
    if (!grid.propagate()) return false;
    survivingValues.fill(0);
    minClosedSides = 2;
    cellsSinceProgress = 0;
    giveUpAt = grid.linesExamined + budget;
  }
  return true;
}

/** How many of the cell's four sides face the edge or a decided cell. */
function countClosedSides({ domains, width }: SolverGrid, cell: number): number {
  const x = cell % width;
  return (
    Number(x === 0 || isDecided(domains[cell - 1])) +
    Number(x === width - 1 || isDecided(domains[cell + 1])) +
    Number(cell < width || isDecided(domains[cell - width])) +
    Number(cell + width >= domains.length || isDecided(domains[cell + width]))
  );
}
