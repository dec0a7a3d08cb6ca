import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Reading } from '../../src/formats/reading.ts';
import { type Grid, gridText } from '../../src/puzzle/grid.ts';
import { clueOf, lineName, linesOf } from '../../src/puzzle/line.ts';
import { isColoured, type Puzzle, sizeOf } from '../../src/puzzle/puzzle.ts';
import { SolverGrid } from '../../src/solver/lines/board.ts';
import { flawsOf } from '../../src/solver/lines/clue-check.ts';
import { trial } from '../../src/solver/search/trial.ts';
import type { Result } from '../../src/util/result.ts';

/** A picture and its ground truth, as a folder's index.json gives them. */
export interface Case {
  readonly file: string;
  /** The app or publication whose style it has. */
  readonly look?: string;
  readonly kind?: 'screenshot' | 'photo';
  readonly state?: 'empty' | 'partial' | 'solved';
  /** It shows no whole nonogram, and should be refused. */
  readonly negative?: boolean;
  readonly colour?: boolean;
  readonly width?: number;
  readonly height?: number;
  readonly rows?: readonly (readonly number[])[];
  readonly columns?: readonly (readonly number[])[];
  readonly marks?: readonly string[];
  bytes(): Uint8Array;
}

export interface Score {
  readonly status: 'read' | 'doubtful' | 'invalid';
  /** Every clue is right; or for a picture with no puzzle, it was refused. */
  readonly isRight: boolean;
  /** Absent where the marks are not known. */
  readonly hasRightMarks?: boolean;
  readonly faults: readonly string[];
}

export function casesIn(folder: string): Case[] {
  const index: Omit<Case, 'bytes'>[] = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'));
  return index.map((entry) => ({ ...entry, bytes: () => readFileSync(join(folder, entry.file)) }));
}

export function scoreOf(truth: Case, result: Result<Reading>): Score {
  if (!result.ok) {
    return {
      status: 'invalid',
      isRight: truth.negative === true,
      hasRightMarks: truth.marks && false,
      faults: [result.error],
    };
  }
  const { puzzle, picture } = result.value;
  const faults = truth.negative ? ['accepted'] : findClueFaults(truth, puzzle);
  const wrongMarks = picture && faults.length === 0 ? findMarkFaults(truth, picture.marks) : [];
  return {
    status: picture?.doubts.length ? 'doubtful' : 'read',
    isRight: faults.length === 0,
    hasRightMarks: truth.marks && faults.length + wrongMarks.length === 0,
    faults: [
      ...faults,
      ...wrongMarks,
      ...(picture?.doubts ?? []).map((line) => `doubts ${lineName(line)}`),
    ],
  };
}

/** Where the clues are not known, the size must be right and they must have a solution. */
function findClueFaults(truth: Case, puzzle: Puzzle): string[] {
  if (sizeOf(puzzle) !== `${truth.width}×${truth.height}`) return [`read as ${sizeOf(puzzle)}`];
  if (isColoured(puzzle) !== truth.colour) return [`read in ${puzzle.colours.length} colours`];
  if (!truth.rows) {
    const solved = trial(new SolverGrid(puzzle), { deadline: Infinity, conflicts: 20_000 });
    return typeof solved === 'string' || flawsOf(puzzle).length > 0 ? ['no solution'] : [];
  }
  return linesOf(puzzle).flatMap((line) => {
    const read = clueOf(puzzle, line)
      .map(({ length }) => length)
      .join(' ');
    const right = (line.axis === 'row' ? truth.rows : truth.columns)?.[line.index]
      .filter(Boolean)
      .join(' ');
    return read === right ? [] : `${lineName(line)}: ${read} for ${right}`;
  });
}

/** On a solved board, only the filled cells are compared. */
function findMarkFaults({ marks, state }: Case, read: Grid): string[] {
  const normalise = (row: string): string => (state === 'solved' ? row.replaceAll('?', '.') : row);
  const rows = gridText({ ...read, cells: read.cells.map((value) => Math.min(value, 1)) });
  return (marks ?? []).flatMap((row, y) =>
    normalise(row) === normalise(rows[y]) ? [] : `marks of row ${y + 1}: ${rows[y]} for ${row}`,
  );
}
