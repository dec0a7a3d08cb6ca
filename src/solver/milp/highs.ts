/** The interface to the HiGHS MILP solver, which runs as WebAssembly. */

import type { Highs, Model, ModelData } from 'highs';
import { sum } from '../../util/numbers.ts';
import type { BinaryProgram } from './binary-program.ts';
import {
  type MilpFormulation,
  PRESOLVE_RULE_BITS,
  type PresolveRule,
  type RedundantParts,
  type SolutionEnumerator,
} from './formulation.ts';
import { isNegated, type Literal, TRUE, type TruthAssignment, variableOf } from './literal.ts';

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
}

interface ProgramOptions extends HighsLimits {
  /** The objective cutoff: solutions that cost more than this are ignored. */
  readonly maxCost?: number;
  readonly disabledPresolveRules?: readonly PresolveRule[];
  /** What HiGHS should do without. */
  readonly omitted?: RedundantParts;
}

/** A point, as a function that gives each literal's value between 0 and 1. */
export type LiteralValues = (literal: Literal) => number;

interface HighsResult {
  /** An optimal point, `none` if the program is infeasible, or `stopped` at a limit. */
  readonly optimum: LiteralValues | 'none' | 'stopped';
  readonly nodes: number;
}

let loading: Promise<Highs> | undefined;

/** Loads and compiles HiGHS on first use, because many threads never need it. */
export function loadHighs(): Promise<Highs> {
  // The package types its loader as CommonJS, but gives ES modules the function itself.
  loading ??= import('highs').then((module) => (module.default as unknown as HighsLoader)());
  return loading;
}

type HighsLoader = () => Promise<Highs>;

export const roundToAssignment =
  (values: LiteralValues): TruthAssignment =>
  (literal) =>
    values(literal) > 0.5;

/** Solves the integer program. */
export function solveProgram(
  highs: Highs,
  program: BinaryProgram,
  { deadline, maxNodes, maxCost = Infinity, disabledPresolveRules = [], omitted }: ProgramOptions,
): HighsResult {
  return runHighs(highs, program, deadline, maxCost, (model) => {
    model.options.set({ mip_rel_gap: 0, presolve_rule_off: toRuleMask(disabledPresolveRules) });
    // With only a few nodes to save, feasibility jump costs more than it gains.
    if (maxNodes !== undefined)
      model.options.set({ mip_max_nodes: maxNodes, mip_heuristic_run_feasibility_jump: false });
    if (maxCost < Infinity) model.options.set({ objective_bound: maxCost + 0.5 });
    if (!omitted) return;
    const { rows, integerColumns: columns } = omitted;
    if (rows.start < rows.end)
      model.deleteRows({ kind: 'range', from: rows.start, to: rows.end - 1 });
    if (columns.start < columns.end) {
      model.changeColsIntegrality(
        { kind: 'range', from: columns.start, to: columns.end - 1 },
        new Int32Array(columns.end - columns.start).fill(highs.constants.variableType.continuous),
      );
    }
  });
}

/**
 * Solves the LP relaxation. The point is inside the set of optima, so a variable is 0 or 1 only if
 * it is so in every optimum. Crossover would move it to a vertex, and so could most of presolve's
 * rules. The rules that stay on fix only what the constraints force.
 */
export function solveRelaxation(
  highs: Highs,
  program: BinaryProgram,
  deadline: number,
): HighsResult['optimum'] {
  return runHighs(highs, program, deadline, Infinity, (model) => {
    const rulesOff = toRuleMask(Object.keys(PRESOLVE_RULE_BITS) as PresolveRule[]);
    model.clearIntegrality();
    model.options.set({ solver: 'ipm', presolve_rule_off: rulesOff, run_crossover: 'off' });
  }).optimum;
}

const toRuleMask = (rules: readonly PresolveRule[]): number =>
  sum(rules.map((rule) => 1 << PRESOLVE_RULE_BITS[rule]));

function runHighs(
  highs: Highs,
  program: BinaryProgram,
  deadline: number,
  maxCost: number,
  configure: (model: Model) => void,
): HighsResult {
  if (performance.now() >= deadline) return { optimum: 'stopped', nodes: 0 };
  const { variables, constraints } = program.size;
  if (variables === 0) return { optimum: constraints > 0 ? 'none' : toLiteralValues([]), nodes: 0 };

  return highs.withModel(toModelData(program), (model): HighsResult => {
    const seconds = Math.max(0, deadline - performance.now()) / 1000;
    model.options.set({ output_flag: false, ...(seconds < Infinity && { time_limit: seconds }) });
    configure(model);
    const { modelStatus } = model.run();
    const nodes = Math.max(0, Number(model.info.get('mip_node_count')));
    const status = highs.constants.modelStatus;
    switch (modelStatus) {
      case status.optimal:
        if (model.getObjectiveValue() > maxCost + 0.5) return { optimum: 'none', nodes };
        return { optimum: toLiteralValues(model.getSolution().colValue), nodes };
      case status.infeasible:
      case status.unboundedOrInfeasible:
      case status.objectiveBound:
        return { optimum: 'none', nodes };
      case status.timeLimit:
      case status.iterationLimit:
      case status.solutionLimit:
      // The interior point method stalled short of its tolerance.
      case status.unknown:
        return { optimum: 'stopped', nodes };
      default:
        throw new Error(`HiGHS ended with model status ${modelStatus}`);
    }
  });
}

/**
 * Enumerates solutions with HiGHS. Each one found adds a constraint that excludes it.
 *
 * HiGHS's presolve settles most puzzles alone, and is about twice as fast without the model's
 * redundant parts. So it first gets the model without them, and no nodes. Once that has not been
 * enough, it gets the whole model.
 */
export function createHighsSearch(
  highs: Highs,
  model: MilpFormulation,
  limits: HighsLimits,
): SolutionEnumerator {
  const { program, targetCost: maxCost, disabledPresolveRules } = model;
  const statistics = { method: model.name, ...program.size, nodes: 0 };
  let omitted = model.redundantParts;

  function solve(): HighsResult['optimum'] {
    const options = { ...limits, maxCost, disabledPresolveRules };
    if (omitted) {
      const { optimum } = solveProgram(highs, program, { ...options, omitted, maxNodes: 0 });
      if (optimum !== 'stopped') return optimum;
      omitted = undefined;
    }
    const { optimum, nodes } = solveProgram(highs, program, options);
    statistics.nodes += nodes;
    return optimum;
  }

  return {
    next() {
      const optimum = solve();
      if (typeof optimum === 'string') return optimum;
      const grid = model.decode(roundToAssignment(optimum));
      program.addAtMost([TRUE], model.blockingClause(grid));
      return grid;
    },
    modelStatistics: () => ({ ...statistics }),
  };
}

function toModelData(program: BinaryProgram): ModelData {
  const { variables: numCols, constraints: numRows } = program.size;
  return {
    numCols,
    numRows,
    colCost: program.costs,
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    integrality: new Int32Array(numCols).fill(1),
    rowLower: program.rowLower,
    rowUpper: program.rowUpper,
    matrix: {
      numCols,
      numRows,
      format: 'csr',
      starts: program.rowStarts,
      indices: program.columnIndices,
      values: program.coefficients,
    },
  };
}

function toLiteralValues(columns: ArrayLike<number>): LiteralValues {
  return (literal) => {
    const variable = variableOf(literal);
    const value = variable === 0 ? 1 : columns[variable - 1];
    return isNegated(literal) ? 1 - value : value;
  };
}
