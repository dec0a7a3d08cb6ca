import { createStartingGrid } from '../puzzle/given.ts';
import { type Grid, isSolvedBy } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { findClueErrors } from './lines/clue-check.ts';
import { PROBE_BUDGET, probeCells } from './lines/probe.ts';
import { SolverGrid } from './lines/solver-grid.ts';
import type { SolverMethod } from './method.ts';
import type { SolutionEnumerator } from './milp/formulation.ts';
import type { SolveOutcome, SolverStage, SolveStatus } from './outcome.ts';
import { findSwappedSolution } from './search/swap.ts';

export interface SolverOptions {
  readonly method?: SolverMethod;
  /** Stop at the first solution, without checking that it is unique. */
  readonly first?: boolean;
  /** A time on the `performance.now()` clock. */
  readonly deadline?: number;
  /** Called with the outcome that would be returned if the solve stopped now. */
  readonly onProgress?: (partial: SolveOutcome) => void;
}

/** Solves on the calling thread. docs/solver.md describes the stages. */
export async function solvePuzzle(
  puzzle: Puzzle,
  options: SolverOptions = {},
): Promise<SolveOutcome> {
  const { method = 'auto', first = false, deadline = Infinity, onProgress } = options;
  const startedAt = performance.now();
  const solutions: Grid[] = [];
  let proved: Grid | undefined;
  let getModelStatistics: SolutionEnumerator['modelStatistics'];
  const buildOutcome = (status: SolveStatus, decidedBy: SolverStage): SolveOutcome => {
    if (!solutions.every((grid) => isSolvedBy(puzzle, grid))) {
      throw new Error(`${decidedBy} gave a grid that does not meet the clues`);
    }
    const provedCells = status === 'timeout' && { proved: proved ?? createStartingGrid(puzzle) };
    return {
      status,
      solutions: [...solutions],
      ...provedCells,
      decidedBy,
      ...(getModelStatistics && { model: getModelStatistics() }),
      ms: performance.now() - startedAt,
    };
  };
  const buildPartialOutcome = (stage: SolverStage): SolveOutcome =>
    buildOutcome(solutions.length > 0 ? 'solved' : 'timeout', stage);

  if (findClueErrors(puzzle).length > 0) return buildOutcome('none', 'clue check');
  const solverGrid = new SolverGrid(puzzle);
  const presolve: [SolverStage, () => boolean][] = [
    ['line logic', () => solverGrid.propagate()],
    ['probing', () => probeCells(solverGrid, PROBE_BUDGET, deadline)],
  ];
  for (const [stage, deduce] of method === 'auto' ? presolve : []) {
    if (proved) onProgress?.(buildPartialOutcome(stage));
    if (!deduce()) return buildOutcome('none', stage);
    proved = solverGrid.toGrid();
    if (solverGrid.undecidedCount > 0) continue;
    solutions.push(proved);
    return buildOutcome('unique', stage);
  }

  let stage: SolverStage = 'probing';
  const { selectEngines } = await import('./engines.ts');
  for (const engine of selectEngines(solverGrid, method, deadline)) {
    if (method === 'auto' && performance.now() >= deadline) break;
    stage = engine.stage;
    onProgress?.(buildPartialOutcome(stage));
    const search = await engine.start();
    if (search.modelStatistics) {
      getModelStatistics = search.modelStatistics;
      onProgress?.(buildPartialOutcome(stage));
    }
    for (let found = search.next(); found !== 'stopped'; found = search.next()) {
      if (found === 'none') return buildOutcome(solutions.length > 0 ? 'unique' : 'none', stage);
      // An engine that takes over may first find the solution that the previous engine found.
      if (solutions[0]?.cells.every((value, cell) => value === found.cells[cell])) continue;
      solutions.push(found);
      if (first) return buildOutcome('solved', stage);
      const swapped =
        method === 'auto' && solutions.length === 1 && findSwappedSolution(puzzle, found);
      if (swapped) solutions.push(swapped);
      if (solutions.length === 2) return buildOutcome('multiple', stage);
      onProgress?.(buildPartialOutcome(stage));
    }
    if (solutions.length === 0) proved = search.provedCells?.() ?? proved;
  }
  return buildPartialOutcome(stage);
}
