import type { Grid } from '../../puzzle/grid.ts';
import { mean } from '../../util/numbers.ts';
import { seededRandom } from '../../util/random.ts';
import type { Variables } from '../milp/tight-variables.ts';
import { Beliefs } from './beliefs.ts';
import { type Aim, Projections } from './projections.ts';

/**
 * Passes of belief propagation. Later turns carry on in batches for as long as certainty rises: on
 * large noise it spreads inward from the edges, over hundreds of passes.
 */
const PASSES = { first: 15, later: 5, batch: 10, mostBatches: 8 };
/** In certainty, for each pass. */
const LEAST_RISE = 0.0003;
/** Projections roam small puzzles of short blocks, from this turn on, so many steps to a conflict. */
const ROAMING = { fromTurn: 5, steps: 8, mostCells: 1000, longestBlocks: 2.3 };
/** On any other puzzle, they only mend beliefs that are nearly certain. */
const MENDING = { fromTurn: 2, steps: 0.5, leastCertainty: 0.85 };
/** Steps between looks at the clock. */
const STEP_STRIDE = 50;

/** Takes turns with clause learning at guessing a solution: by belief, and then by projection. */
export class Guesser {
  readonly beliefs: Beliefs;
  private turns = 0;
  private readonly random = seededRandom(1);

  constructor(
    private readonly variables: Variables,
    private readonly isLate: () => boolean,
  ) {
    this.beliefs = new Beliefs(variables);
  }

  /** Begins a turn by bringing the beliefs up to date. */
  believe(domains: Int32Array): void {
    const { beliefs } = this;
    const run = (passes: number): void => {
      for (let pass = 0; pass < passes && !this.isLate(); pass++) beliefs.pass(domains);
    };
    if (this.turns++ === 0) {
      run(PASSES.first);
      return;
    }
    for (let batch = 0, before = beliefs.certainty(); batch <= PASSES.mostBatches; batch++) {
      const passes = batch === 0 ? PASSES.later : PASSES.batch;
      run(passes);
      const after = beliefs.certainty();
      if (!(after - before > passes * LEAST_RISE)) return;
      before = after;
    }
  }

  /** A solution, if projections suit the puzzle and find one in about the time of some conflicts. */
  project(conflicts: number): Grid | undefined {
    const { beliefs, variables } = this;
    if (variables.board.clues.includes(undefined)) return undefined;
    if (this.turns >= ROAMING.fromTurn && isLikeSmallNoise(variables)) {
      return this.run(new Projections(variables, this.random), ROAMING.steps * conflicts, 'roam');
    }
    if (this.turns < MENDING.fromTurn || beliefs.certainty() < MENDING.leastCertainty)
      return undefined;
    const believed = new Projections(variables, (cell, value) =>
      beliefs.probabilityOf(cell, value),
    );
    return this.run(believed, MENDING.steps * conflicts, 'mend');
  }

  private run(projections: Projections, steps: number, aim: Aim): Grid | undefined {
    for (let left = steps; left > 0 && !this.isLate(); left -= STEP_STRIDE) {
      const grid = projections.run(STEP_STRIDE, aim);
      if (grid) return grid;
    }
    return undefined;
  }
}

function isLikeSmallNoise({ openCells, lines }: Variables): boolean {
  const lengths = lines.flatMap(({ clue }) => clue.map(({ length }) => length));
  return openCells.length <= ROAMING.mostCells && mean(lengths) <= ROAMING.longestBlocks;
}
