import type { Chain } from '../coach/step.ts';
import type { Grid } from '../puzzle/grid.ts';
import type { Line } from '../puzzle/line.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';

/** Everything that one picture shows. */
export interface Scene {
  readonly puzzle: Puzzle;
  /** One panel for each grid; with none, the puzzle unsolved. */
  readonly grids: readonly Grid[];
  /** Cells to draw attention to, in every panel. */
  readonly ringed?: readonly number[];
  /** Lines that are wrong, or under suspicion. */
  readonly flagged?: readonly Line[];
  /** As someone would have it in pencil: blanks are crossed, and undecided cells are plain. */
  readonly inProgress?: boolean;
  /** The line to look at. */
  readonly focus?: Line;
  /** Numbers are dimmed as their blocks are placed, and the lines' labels are larger. */
  readonly isPlayed?: boolean;
  /** A trial's supposition and what follows from it, numbered. */
  readonly supposed?: Chain['marks'];
}
