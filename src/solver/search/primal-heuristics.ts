import type { Grid } from '../../puzzle/grid.ts';
import { mean } from '../../util/numbers.ts';
import { createSeededRandom } from '../../util/random.ts';
import type { ModelVariables } from '../milp/tight-variables.ts';
import { BeliefPropagation } from './belief-propagation.ts';
import { DifferenceMap, type DifferenceMapMode } from './difference-map.ts';

/**
 * Iterations of belief propagation, in the first round and in later ones. Later rounds continue in
 * batches for as long as certainty rises: on a large random grid, certainty spreads inward from the
 * edges over hundreds of iterations.
 */
const BELIEF_ITERATIONS = { first: 15, later: 5, batch: 10, maxBatches: 8 };
/** The gain in mean certainty per iteration that justifies another batch. */
const MIN_CERTAINTY_GAIN = 0.0003;
/** On small puzzles with short blocks, the difference map runs from a random starting point. */
const ROAMING = { firstRound: 5, stepsPerConflict: 8, maxCells: 1000, maxMeanBlockLength: 2.3 };
/** On other puzzles, it runs only to refine beliefs that are already nearly certain. */
const REFINING = { firstRound: 2, stepsPerConflict: 0.5, minCertainty: 0.85 };
const STEPS_PER_DEADLINE_CHECK = 50;

/**
 * Heuristics that guess at a solution between rounds of clause learning: belief propagation, and
 * then the difference map.
 */
export class PrimalHeuristics {
  readonly beliefs: BeliefPropagation;
  private rounds = 0;
  private readonly random = createSeededRandom(1);

  constructor(
    private readonly variables: ModelVariables,
    private readonly isPastDeadline: () => boolean,
  ) {
    this.beliefs = new BeliefPropagation(variables);
  }

  /** Begins a round by bringing the beliefs up to date. */
  updateBeliefs(domains: Int32Array): void {
    const { beliefs } = this;
    const iterate = (iterations: number): void => {
      for (let i = 0; i < iterations && !this.isPastDeadline(); i++) beliefs.iterate(domains);
    };
    if (this.rounds++ === 0) {
      iterate(BELIEF_ITERATIONS.first);
      return;
    }
    for (
      let batch = 0, before = beliefs.meanCertainty();
      batch <= BELIEF_ITERATIONS.maxBatches;
      batch++
    ) {
      const iterations = batch === 0 ? BELIEF_ITERATIONS.later : BELIEF_ITERATIONS.batch;
      iterate(iterations);
      const after = beliefs.meanCertainty();
      if (!(after - before > iterations * MIN_CERTAINTY_GAIN)) return;
      before = after;
    }
  }

  /**
   * Runs the difference map, if it suits the puzzle, for about as long as this many conflicts would
   * take. Returns a solution if it finds one.
   */
  tryDifferenceMap(conflicts: number): Grid | undefined {
    const { beliefs, variables } = this;
    if (variables.solverGrid.clues.includes(undefined)) return undefined;
    if (this.rounds >= ROAMING.firstRound && resemblesSmallNoise(variables)) {
      return this.runDifferenceMap(
        new DifferenceMap(variables, this.random),
        ROAMING.stepsPerConflict * conflicts,
        'explore',
      );
    }
    if (this.rounds < REFINING.firstRound || beliefs.meanCertainty() < REFINING.minCertainty)
      return undefined;
    const fromBeliefs = new DifferenceMap(variables, (cell, value) =>
      beliefs.marginal(cell, value),
    );
    return this.runDifferenceMap(fromBeliefs, REFINING.stepsPerConflict * conflicts, 'refine');
  }

  private runDifferenceMap(
    differenceMap: DifferenceMap,
    steps: number,
    mode: DifferenceMapMode,
  ): Grid | undefined {
    for (
      let remaining = steps;
      remaining > 0 && !this.isPastDeadline();
      remaining -= STEPS_PER_DEADLINE_CHECK
    ) {
      const grid = differenceMap.run(STEPS_PER_DEADLINE_CHECK, mode);
      if (grid) return grid;
    }
    return undefined;
  }
}

function resemblesSmallNoise({ undecidedCells, lines }: ModelVariables): boolean {
  const lengths = lines.flatMap(({ clue }) => clue.map(({ length }) => length));
  return undecidedCells.length <= ROAMING.maxCells && mean(lengths) <= ROAMING.maxMeanBlockLength;
}
