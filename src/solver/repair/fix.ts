import { withGiven } from '../../puzzle/given.ts';
import type { Axis, Line } from '../../puzzle/line.ts';
import type { Clue, Puzzle } from '../../puzzle/puzzle.ts';
import { widthOf } from '../../puzzle/puzzle.ts';

/** Takes `remove` clues out of one side at `index`, and puts `insert` in their place. */
export interface Splice extends Line {
  readonly remove: number;
  readonly insert: readonly Clue[];
}

/** A correction of one line, as the JSON output gives it. */
export interface Repair {
  readonly line: string;
  readonly from: string;
  readonly to: string;
}

/** A change that is known to make the puzzle solvable. It is offered, never applied unasked. */
export interface Fix {
  readonly label: string;
  readonly splices: readonly Splice[];
  /** The given cells to take away. */
  readonly freed?: readonly number[];
  /** The changed puzzle is known to have only one solution. */
  readonly unique: boolean;
  readonly repair?: Repair;
}

/** Why a puzzle has no solution, and what would give it one. */
export interface Diagnosis {
  readonly remarks: readonly string[];
  /** Likeliest first. */
  readonly fixes: readonly Fix[];
  readonly suspects: readonly Line[];
  /** The deadline cut the search short. */
  readonly hurried: boolean;
}

export const replacing = (line: Line, clue: Clue): Splice => ({
  ...line,
  remove: 1,
  insert: [clue],
});

export function spliced(puzzle: Puzzle, splices: readonly Splice[]): Puzzle {
  const side = (clues: readonly Clue[], axis: Axis): readonly Clue[] =>
    splices
      .filter((splice) => splice.axis === axis)
      .reduce((all, { index, remove, insert }) => all.toSpliced(index, remove, ...insert), clues);
  const changed = {
    ...puzzle,
    rows: side(puzzle.rows, 'row'),
    columns: side(puzzle.columns, 'column'),
  };
  if (!puzzle.given) return changed;
  const given = puzzle.given.flatMap(({ cell, value }) => {
    const y = movedTo({ axis: 'row', index: Math.floor(cell / widthOf(puzzle)) }, splices);
    const x = movedTo({ axis: 'column', index: cell % widthOf(puzzle) }, splices);
    return x === undefined || y === undefined ? [] : { cell: y * widthOf(changed) + x, value };
  });
  return withGiven(changed, given);
}

/** A line's index once others have been added or removed, unless it is itself removed. */
function movedTo(line: Line, splices: readonly Splice[]): number | undefined {
  let at = line.index;
  for (const { axis, index, remove, insert } of splices) {
    if (axis !== line.axis) continue;
    if (at >= index + remove) at += insert.length - remove;
    else if (at >= index + insert.length) return undefined;
  }
  return at;
}

export function fixed(
  puzzle: Puzzle,
  { splices, freed = [] }: Pick<Fix, 'splices' | 'freed'>,
): Puzzle {
  const dropped = new Set(freed);
  const kept = puzzle.given?.filter(({ cell }) => !dropped.has(cell));
  return spliced(withGiven(puzzle, kept ?? []), splices);
}
