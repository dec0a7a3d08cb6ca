/** Chooses the search engines for the cells that line logic and probing leave undecided. */

import { probeCells } from './lines/probe.ts';
import type { SolverGrid } from './lines/solver-grid.ts';
import type { SolverMethod } from './method.ts';
import { buildModel } from './milp/build-model.ts';
import type { SolutionEnumerator } from './milp/formulation.ts';
import { createHighsSearch, loadHighs } from './milp/highs.ts';
import { buildTightModel } from './milp/tight-model.ts';
import { ModelVariables } from './milp/tight-variables.ts';
import type { SolverStage } from './outcome.ts';
import { ClauseLearningSearch, MAX_SAT_VARIABLES } from './search/clause-learning.ts';

export interface SearchEngine {
  readonly stage: SolverStage;
  start(): Promise<SolutionEnumerator>;
}

/**
 * HiGHS solves nearly every model of this size in a fraction of a second: see docs/benchmarks.md.
 */
const MAX_HIGHS_VARIABLES = 250;
/** The branch-and-bound node limit, for the rare small model that HiGHS finds hard. */
const MAX_HIGHS_NODES = 50;

/** The engines to try, in order. Each takes over if the one before it stops without an answer. */
export function selectEngines(
  solverGrid: SolverGrid,
  method: SolverMethod,
  deadline: number,
): SearchEngine[] {
  if (method !== 'auto') {
    const start = async (): Promise<SolutionEnumerator> =>
      createHighsSearch(await loadHighs(), buildModel(solverGrid.puzzle, method), { deadline });
    return [{ stage: 'HiGHS', start }];
  }

  const variables = new ModelVariables(solverGrid);
  if (variables.count > MAX_SAT_VARIABLES) {
    return [{ stage: 'probing', start: async () => createProbingSearch(solverGrid, deadline) }];
  }
  const highs: SearchEngine = {
    stage: 'HiGHS',
    start: async () =>
      createHighsSearch(await loadHighs(), buildTightModel(variables), {
        deadline,
        maxNodes: MAX_HIGHS_NODES,
      }),
  };
  const clauseLearning: SearchEngine = {
    stage: 'clause learning',
    start: async () => new ClauseLearningSearch(variables, { deadline }),
  };
  return variables.count <= MAX_HIGHS_VARIABLES ? [highs, clauseLearning] : [clauseLearning];
}

/** Probing limited only by the deadline. It needs no model, but finds only unique solutions. */
function createProbingSearch(solverGrid: SolverGrid, deadline: number): SolutionEnumerator {
  return {
    next() {
      if (solverGrid.undecidedCount === 0 || !probeCells(solverGrid, Infinity, deadline))
        return 'none';
      return solverGrid.undecidedCount === 0 ? solverGrid.toGrid() : 'stopped';
    },
    provedCells: () => solverGrid.toGrid(),
  };
}
