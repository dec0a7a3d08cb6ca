/** The interface to the HiGHS MILP solver, which runs as WebAssembly. */

import type { Highs, ModelData } from 'highs';
import { sum } from '../../util/numbers.ts';
import type { BinaryProgram } from './binary-program.ts';
import {
  type MilpFormulation,
  PRESOLVE_RULE_BITS,
  type PresolveRule,
  type SolutionEnumerator,
} from './formulation.ts';
import { isNegated, TRUE, type TruthAssignment, variableOf } from './literal.ts';

export interface HighsLimits {
  /**
   * A time on the `performance.now()` clock. HiGHS may overrun it, and the only sure way to stop it
   * is to terminate its thread.
   */
  readonly deadline: number;
  /**
   * A limit on branch-and-bound nodes. Unlike a deadline, it gives the same result on every run.
   */
  readonly maxNodes?: number;
  /** The objective cutoff: solutions that cost more than this are ignored. */
  readonly maxCost?: number;
}

export type ModelFormat = 'lp' | 'mps';

let loading: Promise<Highs> | undefined;

/** Loads and compiles HiGHS on first use, because most puzzles never need it. */
export function loadHighs(): Promise<Highs> {
  // The package types its loader as CommonJS, but gives ES modules the function itself.
  loading ??= import('highs').then((module) => (module.default as unknown as HighsLoader)());
  return loading;
}

type HighsLoader = () => Promise<Highs>;

/** Returns an optimal assignment, `none` if the program is infeasible, or `stopped` at a limit. */
export function solveProgram(
  highs: Highs,
  program: BinaryProgram,
  { deadline, maxNodes, maxCost }: HighsLimits,
  disabledPresolveRules: readonly PresolveRule[] = [],
): TruthAssignment | 'none' | 'stopped' {
  const seconds = (deadline - performance.now()) / 1000;
  if (seconds <= 0) return 'stopped';
  if (program.variableNames.length === 0)
    return program.rowLower.length === 0 ? toAssignment([]) : 'none';

  return highs.withModel(toModelData(program), (model) => {
    const rulesOff = sum(disabledPresolveRules.map((rule) => 1 << PRESOLVE_RULE_BITS[rule]));
    model.options.set({ output_flag: false, mip_rel_gap: 0, presolve_rule_off: rulesOff });
    if (Number.isFinite(seconds)) model.options.set({ time_limit: seconds });
    // On a model small enough for a few nodes, feasibility jump costs more than it saves.
    if (maxNodes !== undefined)
      model.options.set({ mip_max_nodes: maxNodes, mip_heuristic_run_feasibility_jump: false });
    if (maxCost !== undefined) model.options.set({ objective_bound: maxCost + 0.5 });

    const status = highs.constants.modelStatus;
    const { modelStatus } = model.run();
    switch (modelStatus) {
      case status.optimal:
        if (model.getObjectiveValue() > (maxCost ?? Infinity) + 0.5) return 'none';
        return toAssignment(model.getSolution().colValue);
      case status.infeasible:
      case status.unboundedOrInfeasible:
      case status.objectiveBound:
        return 'none';
      case status.timeLimit:
      case status.iterationLimit:
      case status.solutionLimit:
        return 'stopped';
      default:
        throw new Error(`HiGHS ended with model status ${modelStatus}`);
    }
  });
}

/** Enumerates solutions with HiGHS. Each one found adds a constraint that excludes it. */
export function createHighsSearch(
  highs: Highs,
  model: MilpFormulation,
  limits: HighsLimits,
): SolutionEnumerator {
  return {
    next() {
      const found = solveProgram(
        highs,
        model.program,
        { ...limits, maxCost: model.targetCost },
        model.disabledPresolveRules,
      );
      if (typeof found === 'string') return found;
      const grid = model.decode(found);
      model.program.addAtMost([TRUE], model.blockingClause(grid));
      return grid;
    },
  };
}

/** The text of an `.lp` or `.mps` file. */
export function formatProgram(highs: Highs, program: BinaryProgram, format: ModelFormat): string {
  return highs.withModel({ ...toModelData(program), colNames: program.variableNames }, (model) => {
    model.options.set({ output_flag: false });
    return format === 'lp'
      ? model.exportModel('lp')
      : new TextDecoder().decode(model.exportModel('mps'));
  });
}

function toModelData(program: BinaryProgram): ModelData {
  const size = { numCols: program.variableNames.length, numRows: program.rowLower.length };
  return {
    ...size,
    colCost: program.costs,
    colLower: new Float64Array(size.numCols),
    colUpper: new Float64Array(size.numCols).fill(1),
    integrality: new Int32Array(size.numCols).fill(1),
    rowLower: program.rowLower,
    rowUpper: program.rowUpper,
    matrix: {
      ...size,
      format: 'csr',
      starts: program.rowStarts,
      indices: program.columnIndices,
      values: program.coefficients,
    },
  };
}

function toAssignment(columns: ArrayLike<number>): TruthAssignment {
  return (literal) => {
    const variable = variableOf(literal);
    return (variable === 0 || columns[variable - 1] > 0.5) !== isNegated(literal);
  };
}
