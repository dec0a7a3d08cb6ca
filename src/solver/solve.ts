import { startOf } from '../puzzle/given.ts';
import { type Grid, solves } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { SolverGrid } from './lines/board.ts';
import { flawsOf } from './lines/clue-check.ts';
import { PROBE_BUDGET, probe } from './lines/probe.ts';
import type { Method } from './method.ts';
import type { SolveOutcome, Stage, Status } from './outcome.ts';
import { swappedSolution } from './search/swap.ts';

export interface SolverOptions {
  readonly method?: Method;
  /** Stop at the first solution, without settling uniqueness. */
  readonly first?: boolean;
  /** On the clock of `performance.now()`. */
  readonly deadline?: number;
  /** Told what the outcome would be if the work ended now. */
  readonly onProgress?: (soFar: SolveOutcome) => void;
}

/** Solves on the calling thread. docs/solver.md describes the stages. */
export async function solve(puzzle: Puzzle, options: SolverOptions = {}): Promise<SolveOutcome> {
  const { method = 'auto', first = false, deadline = Infinity, onProgress } = options;
  const began = performance.now();
  const solutions: Grid[] = [];
  let proved: Grid | undefined;
  const outcome = (status: Status, decidedBy: Stage): SolveOutcome => {
    if (!solutions.every((grid) => solves(puzzle, grid))) {
      throw new Error(`${decidedBy} gave a grid that does not meet the clues`);
    }
    const known = status === 'timeout' && { proved: proved ?? startOf(puzzle) };
    return {
      status,
      solutions: [...solutions],
      ...known,
      decidedBy,
      ms: performance.now() - began,
    };
  };
  const unfinished = (stage: Stage): SolveOutcome =>
    outcome(solutions.length > 0 ? 'solved' : 'timeout', stage);

  if (flawsOf(puzzle).length > 0) return outcome('none', 'clue check');
  const board = new SolverGrid(puzzle);
  const presolve: [Stage, () => boolean][] = [
    ['line logic', () => board.propagate()],
    ['probing', () => probe(board, PROBE_BUDGET, deadline)],
  ];
  for (const [stage, deduce] of method === 'auto' ? presolve : []) {
    if (proved) onProgress?.(unfinished(stage));
    if (!deduce()) return outcome('none', stage);
    proved = board.toGrid();
    if (board.open > 0) continue;
    solutions.push(proved);
    return outcome('unique', stage);
  }

  let stage: Stage = 'probing';
  const { enginesFor } = await import('./engines.ts');
  for (const engine of enginesFor(board, method, deadline)) {
    if (method === 'auto' && performance.now() >= deadline) break;
    stage = engine.stage;
    onProgress?.(unfinished(stage));
    const search = await engine.start();
    for (let found = search.next(); found !== 'stopped'; found = search.next()) {
      if (found === 'none') return outcome(solutions.length > 0 ? 'unique' : 'none', stage);
      // An engine that takes over may begin by finding what the one before it found.
      if (solutions[0]?.cells.every((value, cell) => value === found.cells[cell])) continue;
      solutions.push(found);
      if (first) return outcome('solved', stage);
      const swapped = method === 'auto' && solutions.length === 1 && swappedSolution(puzzle, found);
      if (swapped) solutions.push(swapped);
      if (solutions.length === 2) return outcome('multiple', stage);
      onProgress?.(unfinished(stage));
    }
    if (solutions.length === 0) proved = search.proved?.() ?? proved;
  }
  return unfinished(stage);
}
