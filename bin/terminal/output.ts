import { BLANK, type Grid, gridText, placeOf, rowsOf, UNKNOWN } from '../../src/puzzle/grid.ts';
import { isColoured, type Puzzle, widthOf } from '../../src/puzzle/puzzle.ts';
import type { FewestGiven } from '../../src/solver/fewest-given.ts';
import { EXIT } from './exit.ts';

export interface OutputFlags {
  readonly png?: string;
  readonly json?: boolean;
}

export interface TimedFlags extends OutputFlags {
  /** In seconds. */
  readonly timeout: number;
}

/** What a command has to say about one puzzle. */
export interface TerminalReport {
  readonly status: string;
  readonly message: string;
  readonly [field: string]: unknown;
}

/** One line of JSON, or else the pictures and then the message. */
export function print(
  finding: TerminalReport,
  asJson: boolean | undefined,
  ...pictures: string[]
): void {
  console.log(asJson ? JSON.stringify(finding) : [...pictures, finding.message].join('\n\n'));
}

export function printInvalid(
  message: string,
  asJson: boolean | undefined,
  fields: object = { solutions: [], wrongRows: [], wrongColumns: [] },
): number {
  if (asJson) {
    print({ status: 'invalid', message, ...fields }, true);
  } else console.error(message);
  return EXIT.invalid;
}

/** Square cells on a terminal that has room for them; otherwise one character to a cell. */
export function gridPicture(puzzle: Puzzle, grid: Grid): string {
  const { isTTY, columns } = process.stdout;
  if (!isTTY || isColoured(puzzle) || 2 * grid.width > columns) {
    return gridText(grid, puzzle.colours).join('\n');
  }
  const cell = (value: number): string =>
    value === BLANK ? '· ' : value === UNKNOWN ? '? ' : '██';
  return rowsOf(grid)
    .map((row) => row.map(cell).join(''))
    .join('\n');
}

/** Keeps one line of standard error up to date during long work, if a person is watching. */
export async function withProgress<T>(work: Promise<T>, describe: () => string): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY) return work;
  const began = performance.now();
  const rewrite = (text: string): void => {
    stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`);
  };
  const timer = setInterval(
    () => rewrite(`${((performance.now() - began) / 1000).toFixed(1)} s  ${describe()}`),
    300,
  );
  try {
    return await work;
  } finally {
    clearInterval(timer);
    rewrite('');
  }
}

/** The fewest given cells, as the JSON output gives them. */
export function givingFields(
  puzzle: Puzzle,
  { marks, isLeast }: FewestGiven,
): { fewestGiven: { row: number; column: number; value: string }[]; provedLeast: boolean } {
  const fewestGiven = marks.map(({ cell, value }) => ({
    ...placeOf(cell, widthOf(puzzle)),
    value: puzzle.colours[value - 1]?.letter ?? '.',
  }));
  return { fewestGiven, provedLeast: isLeast };
}
