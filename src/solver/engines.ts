/** Chooses the search engines for the cells that line logic and probing leave undecided. */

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
 * HiGHS solves nearly every model of this size in a fraction of a second: see docs/benchmarks.md.
 */
const MAX_HIGHS_VARIABLES = 250;
/** The branch-and-bound node limit, for the rare small model that HiGHS finds hard. */
const MAX_HIGHS_NODES = 50;

/** The engines to try, in order. Each takes over if the one before it stops without an answer. */
export function enginesFor(solverGrid: SolverGrid, method: Method, deadline: number): Engine[] {
  if (method !== 'auto') {
    const start = async (): Promise<Enumerator> =>
      highsSearch(await loadHighs(), formulate(solverGrid.puzzle, method), { deadline });
    return [{ stage: 'HiGHS', start }];
  }

  const variables = new Variables(solverGrid);
  if (variables.count > MOST_FOR_CLAUSES) {
    return [{ stage: 'probing', start: async () => createProbingSearch(solverGrid, deadline) }];
  }
  const highs: Engine = {
    stage: 'HiGHS',
    start: async () =>
      highsSearch(await loadHighs(), tightModel(variables), { deadline, nodes: MAX_HIGHS_NODES }),
  };
  const clauseLearning: Engine = {
    stage: 'clause learning',
    start: async () => new ClauseSearch(variables, { deadline }),
  };
  return variables.count <= MAX_HIGHS_VARIABLES ? [highs, clauseLearning] : [clauseLearning];
}

/** Probing limited only by the deadline. It needs no model, but finds only unique solutions. */
function createProbingSearch(solverGrid: SolverGrid, deadline: number): Enumerator {
  return {
    next() {
      if (solverGrid.open === 0 || !probe(solverGrid, Infinity, deadline)) return 'none';
      return solverGrid.open === 0 ? solverGrid.toGrid() : 'stopped';
    },
    proved: () => solverGrid.toGrid(),
  };
}
