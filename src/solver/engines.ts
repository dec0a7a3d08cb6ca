import type { SolverGrid } from './lines/board.ts';
import { probe } from './lines/probe.ts';
import type { Method } from './method.ts';
import { formulate } from './milp/formulate.ts';
import type { Enumerator } from './milp/formulation.ts';
import { highsSearch, loadHighs } from './milp/highs.ts';
import { tightModel } from './milp/tight-model.ts';
import { Variables } from './milp/tight-variables.ts';
import type { Stage } from './outcome.ts';
import { ClauseSearch, MOST_FOR_CLAUSES } from './search/clause-search.ts';

export interface Engine {
  readonly stage: Stage;
  start(): Promise<Enumerator>;
}

/**
 * Up to here HiGHS settles nearly every model in a fraction of a second: see docs/benchmarks.md.
 */
const MOST_FOR_HIGHS = 250;
/** For the rare small model that HiGHS finds hard. */
const HIGHS_NODES = 50;

/** The engines to try in turn on what the board leaves open. */
export function enginesFor(board: SolverGrid, method: Method, deadline: number): Engine[] {
  if (method !== 'auto') {
    const start = async (): Promise<Enumerator> =>
      highsSearch(await loadHighs(), formulate(board.puzzle, method), { deadline });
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
function probingSearch(board: SolverGrid, deadline: number): Enumerator {
  return {
    next() {
      if (board.open === 0 || !probe(board, Infinity, deadline)) return 'none';
      return board.open === 0 ? board.toGrid() : 'stopped';
    },
    proved: () => board.toGrid(),
  };
}
