import type { Grid } from '../../puzzle/grid.ts';
import { listLines } from '../../puzzle/line.ts';
import { countFilledCells, type Puzzle } from '../../puzzle/puzzle.ts';
import { findClueErrors } from '../../solver/lines/clue-check.ts';
import { SolverGrid } from '../../solver/lines/solver-grid.ts';
import { BinaryProgram } from '../../solver/milp/binary-program.ts';
import { loadHighs, roundToAssignment, solveProgram } from '../../solver/milp/highs.ts';
import { type Literal, not, TRUE } from '../../solver/milp/literal.ts';
import { findMinimalConflict } from '../../solver/repair/conflict.ts';
import { createRelaxedGrid, quickSolve } from '../../solver/search/quick-solve.ts';
import { range, sum } from '../../util/numbers.ts';
import { createSeededRandom } from '../../util/random.ts';
import { MAX_CONFLICTS } from '../clues/budgeted-solve.ts';
import {
  buildSelectedPuzzle,
  type ClueCandidate,
  type PuzzleCandidates,
  selectLikeliestClues,
} from '../clues/candidates.ts';
import { lineCountOf } from '../grid/layout.ts';

/** One candidate for each line, chosen so that the puzzle has a solution. */
export interface ClueSelection {
  readonly chosen: readonly ClueCandidate[];
  readonly cost: number;
  readonly puzzle: Puzzle;
  /**
   * Absent if the solver ran out of budget, having found neither a solution nor a contradiction.
   */
  readonly solution?: Grid;
  readonly isUnique: boolean;
}

// Budgets are counted in work, so that a busy machine reads a picture as an idle one does.

/** How many selections are tried in search of one that has a solution. */
const MAX_PROPOSALS = 16;
/** The branch-and-bound nodes that HiGHS may spend on finding each selection. */
const MAX_HIGHS_NODES = 200;

/** What is left of a limit on HiGHS's work. Each solve uses up its number of variables. */
export interface SolverAllowance {
  variables: number;
}

/**
 * Lets the solver correct the reader. With a 0-1 variable z for each candidate of each line:
 *
 *     min Σ cost·z   subject to   one z for each line,
 *                                 and for each colour, the rows' total = the columns' total
 *
 * An optimum with no solution has a few lines that contradict each other, and a new constraint
 * forbids choosing those together again.
 */
export class ClueSelector {
  private readonly program = new BinaryProgram();
  private readonly literals = new Map<ClueCandidate, Literal>();
  private isFirstProposal = true;

  constructor(private readonly candidates: PuzzleCandidates) {
    const { lines, colours } = candidates;
    for (const line of lines) {
      for (const candidate of line) {
        this.literals.set(
          candidate,
          this.program.addVariable(`z${this.literals.size}`, candidate.cost),
        );
      }
      this.program.addEqual(this.toLiterals(line), [TRUE]);
    }
    // Counting from the likeliest clues leaves most coefficients zero, which HiGHS finds far
    // easier.
    for (const colour of range(colours.length)) {
      const sides: [Literal[], Literal[]] = [[], []];
      const add = (literal: Literal, times: number): void => {
        sides[Number(times < 0)].push(...Array<Literal>(Math.abs(times)).fill(literal));
      };
      lines.forEach((line, i) => {
        const surpluses = line.map((candidate) => this.countRowSurplus(candidate, i, colour + 1));
        add(TRUE, surpluses[0]);
        this.toLiterals(line).forEach((literal, k) => {
          add(literal, surpluses[k] - surpluses[0]);
        });
      });
      this.program.addEqual(...sides);
    }
  }

  /** The cheapest selection not yet returned that has a solution, if it costs `maxCost` or less. */
  async findNext(
    maxCost: number,
    deadline: number,
    allowance: SolverAllowance = { variables: Infinity },
  ): Promise<ClueSelection | undefined> {
    for (let proposals = 0; proposals < MAX_PROPOSALS; proposals++) {
      const chosen = await this.propose(maxCost, deadline, allowance);
      if (!chosen) return undefined;
      const puzzle = buildSelectedPuzzle(this.candidates, chosen);
      if (findClueErrors(puzzle).length > 0) continue;
      const result = quickSolve(new SolverGrid(puzzle), { deadline, maxConflicts: MAX_CONFLICTS });
      if (performance.now() > deadline && result === 'stopped') return undefined;
      this.forbid(
        result === 'none'
          ? findConflictingLines(puzzle, deadline).map((line) => chosen[line])
          : chosen,
      );
      if (result === 'none') continue;
      const cost = sum(chosen.map((candidate) => candidate.cost));
      const solved = result === 'stopped' ? undefined : result;
      return { chosen, cost, puzzle, solution: solved?.grid, isUnique: solved?.unique ?? false };
    }
    return undefined;
  }

  /**
   * The first proposal is the likeliest clues. They are right for most pictures, which skip HiGHS.
   */
  private async propose(
    maxCost: number,
    deadline: number,
    allowance: SolverAllowance,
  ): Promise<ClueCandidate[] | undefined> {
    const { lines } = this.candidates;
    if (this.isFirstProposal) {
      this.isFirstProposal = false;
      return selectLikeliestClues(this.candidates);
    }
    if (allowance.variables <= 0 || this.computeMinChangeCost() > maxCost) return undefined;
    allowance.variables -= this.literals.size;
    const { optimum } = solveProgram(await loadHighs(), this.program, {
      deadline,
      maxCost,
      maxNodes: MAX_HIGHS_NODES,
    });
    if (typeof optimum === 'string') return undefined;
    const isChosen = roundToAssignment(optimum);
    return lines.map((line) => line[this.toLiterals(line).findIndex(isChosen)]);
  }

  /**
   * A lower bound on the cost of any selection but the likeliest, from the cheapest changes that
   * would make the rows' and columns' totals equal.
   */
  private computeMinChangeCost(): number {
    const { lines } = this.candidates;
    const cheapest = (sign: number): number =>
      Math.min(
        ...lines.flatMap(([best, ...others], line) =>
          others
            .filter(
              (other) =>
                Math.sign(this.countRowSurplus(other, line) - this.countRowSurplus(best, line)) ===
                sign,
            )
            .map(({ cost }) => cost),
        ),
      );
    const surplus = sum(
      selectLikeliestClues(this.candidates).map((best, line) => this.countRowSurplus(best, line)),
    );
    return surplus === 0
      ? Math.min(cheapest(0), cheapest(1) + cheapest(-1))
      : cheapest(-Math.sign(surplus));
  }

  /**
   * The cells that a candidate adds to the rows' total, less those that it adds to the columns'.
   */
  private countRowSurplus({ clue }: ClueCandidate, line: number, colour?: number): number {
    return (
      countFilledCells([clue], colour) *
      (line < lineCountOf(this.candidates.grid.layout, 'row') ? 1 : -1)
    );
  }

  private forbid(together: readonly ClueCandidate[]): void {
    this.program.addAtMost([TRUE], this.toLiterals(together).map(not));
  }

  private toLiterals(candidates: readonly ClueCandidate[]): Literal[] {
    return candidates.flatMap((candidate) => this.literals.get(candidate) ?? []);
  }
}

/**
 * Finds a few lines that contradict each other. If line logic cannot show that, returns them all.
 */
function findConflictingLines(puzzle: Puzzle, deadline: number): number[] {
  const count = listLines(puzzle).length;
  const isRefuted = (relaxed: number[]): boolean => !createRelaxedGrid(puzzle, relaxed).propagate();
  return isRefuted([])
    ? findMinimalConflict(count, [], isRefuted, createSeededRandom(1), deadline)
    : range(count);
}
