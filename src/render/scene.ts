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
  /** Lines whose clues are done with. */
  readonly dimmed?: readonly Line[];
  /** Letters label the columns, so that cells have names such as B2. */
  readonly lettered?: boolean;
}
