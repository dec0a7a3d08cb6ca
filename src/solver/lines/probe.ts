import { isDecided, type SolverGrid } from './board.ts';

/** Past this many lines without a discovery, search is the better use of the time. */
export const PROBE_BUDGET = 20_000;

/**
 * Tries each value of each open cell with line logic, and keeps what all surviving tries agree
 * on. It ends when a whole lap learns nothing, or when `budget` lines have been examined since the
 * last thing learned. False if the puzzle has no solution.
 */
export function probe(board: SolverGrid, budget: number, deadline = Infinity): boolean {
  board.startCaching();
  const { domains, trail } = board;
  const cells = domains.length;
  /** Per cell, the values that it has had in a try that survived, since the board last changed. */
  const survivors = new Int32Array(cells);
  /** The cells that every try so far has narrowed, each with all the values that they left it. */
  const agreed = new Int32Array(trail.length);

  /** The number of entries in `agreed`, or -1 if no value of the cell survives. */
  const tryValues = (cell: number): number => {
    const { mark } = board;
    let count = -1;
    for (let untried = domains[cell]; untried !== 0; untried &= untried - 1) {
      board.restrict(cell, untried & -untried);
      if (board.propagate()) {
        for (let i = mark; i < board.mark; i += 2) {
          if (isDecided(domains[trail[i]])) survivors[trail[i]] |= domains[trail[i]];
        }
        if (count < 0) {
          count = board.mark - mark;
          for (let i = 0; i < count; i += 2) {
            agreed[i] = trail[mark + i];
            agreed[i + 1] = 0;
          }
        }
        for (let i = 0; i < count; i += 2) agreed[i + 1] |= domains[agreed[i]];
      }
      board.undo(mark);
    }
    return count;
  };

  let giveUpAt = board.work + budget;
  // Tries fail soonest in corners of what is known, so each lap that learns nothing widens the net.
  for (let least = 2, idle = 0, cell = 0; board.open > 0; cell = (cell + 1) % cells) {
    if (idle++ === cells) {
      if (--least < 0) break;
      idle = 1;
    }
    // A value that held in a surviving try cannot fail when it is tried alone.
    if (isDecided(domains[cell]) || survivors[cell] === domains[cell]) continue;
    if (closedSides(board, cell) < least) continue;
    if (board.work > giveUpAt || performance.now() > deadline) break;
    const count = tryValues(cell);
    if (count < 0) return false;

    const { mark } = board;
    for (let i = 0; i < count; i += 2) board.restrict(agreed[i], agreed[i + 1]);
    if (board.mark === mark) continue;
    if (!board.propagate()) return false;
    survivors.fill(0);
    least = 2;
    idle = 0;
    giveUpAt = board.work + budget;
  }
  return true;
}

/** How many of the cell's four sides face the edge or a decided cell. */
function closedSides({ domains, width }: SolverGrid, cell: number): number {
  const x = cell % width;
  return (
    Number(x === 0 || isDecided(domains[cell - 1])) +
    Number(x === width - 1 || isDecided(domains[cell + 1])) +
    Number(cell < width || isDecided(domains[cell - width])) +
    Number(cell + width >= domains.length || isDecided(domains[cell + width]))
  );
}
