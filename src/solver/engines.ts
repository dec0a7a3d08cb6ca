import type { Board } from './board.ts';
import { ClauseSearch } from './clause-search.ts';
import { highsSearch, loadHighs } from './highs.ts';
import type { Search } from './model.ts';
import type { Method, Stage } from './outcome.ts';
import { probe } from './probe.ts';
import { tightModel } from './tight-model.ts';
import { Variables } from './variables.ts';
import { wholeModel } from './whole-model.ts';

export interface Engine {
  readonly stage: Stage;
  start(): Promise<Search>;
}

/**
 * Up to here HiGHS settles nearly every model in a fraction of a second: see docs/benchmarks.md.
 */
const MOST_FOR_HIGHS = 250;
/** For the rare small model that HiGHS finds hard. */
const HIGHS_NODES = 50;
/** The clauses of a larger model would not fit in a worker's memory. */
export const MOST_FOR_CLAUSES = 600_000;

/** The engines to try in turn on what the board leaves open. */
export function enginesFor(board: Board, method: Method, deadline: number): Engine[] {
  if (method !== 'auto') {
    const start = async (): Promise<Search> =>
      highsSearch(await loadHighs(), wholeModel(board.puzzle, method), { deadline });
    return [{ stage: 'HiGHS', start }];
  }

  const variables = new Variables(board);
  if (variables.count > MOST_FOR_CLAUSES) {
    return [{ stage: 'probing', start: async () => probingSearch(board, deadline) }];
  }
  const highs: Engine = {
    stage: 'HiGHS',
    start: async () =>
      highsSearch(await loadHighs(), tightModel(variables), { deadline, nodes: HIGHS_NODES }),
  };
  const clauses: Engine = {
    stage: 'clause learning',
    start: async () => new ClauseSearch(variables, { deadline }),
  };
  return variables.count <= MOST_FOR_HIGHS ? [highs, clauses] : [clauses];
}

/** Probing with no budget but the deadline. It needs no model, but finds only unique solutions. */
function probingSearch(board: Board, deadline: number): Search {
  return {
    next() {
      if (board.open === 0 || !probe(board, Infinity, deadline)) return 'none';
      return board.open === 0 ? board.toGrid() : 'stopped';
    },
    proved: () => board.toGrid(),
  };
}
