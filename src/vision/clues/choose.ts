import type { Grid } from '../../puzzle/grid.ts';
import { linesOf } from '../../puzzle/line.ts';
import { type Puzzle, totalOf } from '../../puzzle/puzzle.ts';
import { SolverGrid } from '../../solver/lines/board.ts';
import { flawsOf } from '../../solver/lines/clue-check.ts';
import { BinaryProgram } from '../../solver/milp/binary-program.ts';
import { loadHighs, optimise } from '../../solver/milp/highs.ts';
import { type Literal, not, TRUE } from '../../solver/milp/literal.ts';
import { conflictAmong } from '../../solver/repair/conflict.ts';
import { relaxedBoard, trial } from '../../solver/search/trial.ts';
import { range, sum } from '../../util/numbers.ts';
import { seededRandom } from '../../util/random.ts';
import { lineCount } from '../grid/layout.ts';
import { type Candidate, type Candidates, likeliestOf, puzzleOf } from './candidates.ts';

/** A reading that has a solution. */
export interface Choice {
  readonly chosen: readonly Candidate[];
  readonly cost: number;
  readonly puzzle: Puzzle;
  /** Absent if the puzzle is too hard to settle at once, though nothing in it clashes. */
  readonly solution?: Grid;
  readonly isUnique: boolean;
}

/** Each reading gets this many conflicts of clause learning. */
const CONFLICTS = 2000;
/** Budgets are counted in work, so that a busy machine reads a picture as an idle one does. */
const MOST_PROPOSALS = 16;
const HIGHS_NODES = 200;

/**
 * Lets the solver correct the reader. With a 0-1 variable z for each candidate of each line:
 *
 *     min Σ cost·z   subject to   one z for each line,
 *                                 and for each colour, the rows' total = the columns' total
 *
 * An optimum with no solution has a few lines that contradict each other, and a new row forbids
 * choosing those together again.
 */
export class Chooser {
  private readonly program = new BinaryProgram();
  private readonly literals = new Map<Candidate, Literal>();
  private isFirst = true;

  constructor(private readonly candidates: Candidates) {
    const { lines, colours } = candidates;
    for (const line of lines) {
      for (const candidate of line) {
        this.literals.set(candidate, this.program.binary(`z${this.literals.size}`, candidate.cost));
      }
      this.program.equal(this.literalsOf(line), [TRUE]);
    }
    // Counting from the likeliest clues leaves most coefficients zero, which HiGHS finds far
    // easier.
    for (const colour of range(colours.length)) {
      const sides: [Literal[], Literal[]] = [[], []];
      const add = (literal: Literal, times: number): void => {
        sides[Number(times < 0)].push(...Array<Literal>(Math.abs(times)).fill(literal));
      };
      lines.forEach((line, i) => {
        const surpluses = line.map((candidate) => this.surplusOf(candidate, i, colour + 1));
        add(TRUE, surpluses[0]);
        this.literalsOf(line).forEach((literal, k) => {
          add(literal, surpluses[k] - surpluses[0]);
        });
      });
      this.program.equal(...sides);
    }
  }

  /** The likeliest reading not given before that has a solution, if one costs no more than this. */
  async next(mostCost: number, deadline: number): Promise<Choice | undefined> {
    for (let proposals = 0; proposals < MOST_PROPOSALS; proposals++) {
      const chosen = await this.propose(mostCost, deadline);
      if (!chosen) return undefined;
      const puzzle = puzzleOf(this.candidates, chosen);
      if (flawsOf(puzzle).length > 0) continue;
      const result = trial(new SolverGrid(puzzle), { deadline, conflicts: CONFLICTS });
      if (performance.now() > deadline && result === 'stopped') return undefined;
      this.forbid(
        result === 'none' ? clashIn(puzzle, deadline).map((line) => chosen[line]) : chosen,
      );
      if (result === 'none') continue;
      const cost = sum(chosen.map((candidate) => candidate.cost));
      const solved = result === 'stopped' ? undefined : result;
      return { chosen, cost, puzzle, solution: solved?.grid, isUnique: solved?.unique ?? false };
    }
    return undefined;
  }

  /** Most pictures are read rightly at once, and never need HiGHS. */
  private async propose(mostCost: number, deadline: number): Promise<Candidate[] | undefined> {
    const { lines } = this.candidates;
    if (this.isFirst) {
      this.isFirst = false;
      return likeliestOf(this.candidates);
    }
    if (this.leastChange() > mostCost) return undefined;
    const holds = optimise(await loadHighs(), this.program, {
      deadline,
      mostCost,
      nodes: HIGHS_NODES,
    });
    if (typeof holds === 'string') return undefined;
    return lines.map((line) => line[this.literalsOf(line).findIndex(holds)]);
  }

  /**
   * A bound on the cost of any reading but the likeliest, from what it takes to even the totals.
   */
  private leastChange(): number {
    const { lines } = this.candidates;
    const cheapest = (sign: number): number =>
      Math.min(
        ...lines.flatMap(([best, ...others], line) =>
          others
            .filter(
              (other) =>
                Math.sign(this.surplusOf(other, line) - this.surplusOf(best, line)) === sign,
            )
            .map(({ cost }) => cost),
        ),
      );
    const surplus = sum(
      likeliestOf(this.candidates).map((best, line) => this.surplusOf(best, line)),
    );
    return surplus === 0
      ? Math.min(cheapest(0), cheapest(1) + cheapest(-1))
      : cheapest(-Math.sign(surplus));
  }

  /**
   * The cells that a candidate adds to the rows' total, less those that it adds to the columns'.
   */
  private surplusOf({ clue }: Candidate, line: number, colour?: number): number {
    return (
      totalOf([clue], colour) * (line < lineCount(this.candidates.sighting.layout, 'row') ? 1 : -1)
    );
  }

  private forbid(together: readonly Candidate[]): void {
    this.program.atMost([TRUE], this.literalsOf(together).map(not));
  }

  private literalsOf(candidates: readonly Candidate[]): Literal[] {
    return candidates.flatMap((candidate) => this.literals.get(candidate) ?? []);
  }
}

/** Few lines that line logic shows to contradict each other; or if it cannot, all of them. */
function clashIn(puzzle: Puzzle, deadline: number): number[] {
  const count = linesOf(puzzle).length;
  const isRefuted = (relaxed: number[]): boolean => !relaxedBoard(puzzle, relaxed).propagate();
  return isRefuted([])
    ? conflictAmong(count, [], isRefuted, seededRandom(1), deadline)
    : range(count);
}

/** A solution, if there is one and it is found at once. */
export function solutionOf(puzzle: Puzzle, deadline: number): Grid | undefined {
  const result =
    flawsOf(puzzle).length > 0
      ? 'none'
      : trial(new SolverGrid(puzzle), { deadline, conflicts: CONFLICTS });
  return typeof result === 'string' ? undefined : result.grid;
}
