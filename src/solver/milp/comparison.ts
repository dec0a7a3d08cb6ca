/** Builds all three models of a puzzle, and solves their LP relaxations to compare them. */

import { type Message, msg } from '../../i18n/message.ts';
import type { Line } from '../../puzzle/line.ts';
import { heightOf, type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import { maxBy, range, sum } from '../../util/numbers.ts';
import type { BinaryProgram, ProgramSize } from './binary-program.ts';
import { buildLabelledModel } from './build-model.ts';
import type { MilpFormulation } from './formulation.ts';
import { type LiteralValues, loadHighs, solveRelaxation } from './highs.ts';
import { formatModelFile } from './model-file.ts';
import { MODEL_NAMES, type ModelName } from './names.ts';

export interface ModelComparison {
  /** One for each of `MODEL_NAMES`, in that order. */
  readonly models: readonly ModelSummary[];
  readonly example?: ExampleConstraint;
}

export interface ModelSummary {
  readonly method: ModelName;
  readonly size?: ProgramSize;
  readonly relaxation?: LpRelaxation;
  /** Why it lacks a size or a relaxation. */
  readonly message?: Message;
  /** The text of its `.lp` file, if that was asked for and fits. */
  readonly file?: string;
  readonly isFileTooLarge?: boolean;
}

/** An interior point among the optima of a model whose variables may lie between 0 and 1. */
export interface LpRelaxation {
  /** For each cell, the value of each colour. */
  readonly cells: readonly (readonly number[])[];
  /** The total of those values, which no solution of the model can be below. */
  readonly bound: number;
  readonly fractionalCells: number;
}

/** A constraint of the tight model, which gives a cell the colour of a block that covers it. */
export interface ExampleConstraint {
  /** Such as "S_r1_1_2 ≤ x_1_2". */
  readonly formula: string;
  readonly line: Line;
  /** The block and the cell's position in the line, both counted from 0. */
  readonly block: number;
  readonly position: number;
}

export interface ComparisonOptions {
  /** A time on the `performance.now()` clock. */
  readonly deadline: number;
  /** The room for all the models' files together. Without it, none is written. */
  readonly maxFileBytes?: number;
  /** Called with what is known so far, which never includes the files. */
  readonly onProgress?: (partial: ModelComparison) => void;
}

/** A larger LP would take minutes, and more memory than a worker should use. */
const MAX_RELAXED_CONSTRAINTS = 150_000;
/** The interior point method stops a little short of 0 and 1, so values are rounded to this step. */
const VALUE_STEPS = 10_000;
/** No constraint is written in fewer bytes, so a file that cannot fit need not be written. */
const MIN_BYTES_PER_CONSTRAINT = 25;

const OUT_OF_TIME = msg('Its relaxation was not solved in time.');

export async function compareModels(
  puzzle: Puzzle,
  { deadline, maxFileBytes, onProgress }: ComparisonOptions,
): Promise<ModelComparison> {
  const summaries = MODEL_NAMES.map((method): ModelSummary => ({ method, message: OUT_OF_TIME }));
  const files = new Map<ModelName, string>();
  let example: ExampleConstraint | undefined;
  let bytesLeft = maxFileBytes ?? 0;

  // The strongest model goes first, since it is the one that the bot uses.
  for (const [i, method] of [...MODEL_NAMES.entries()].reverse()) {
    const built = buildLabelledModel(puzzle, method);
    if (!built.ok) {
      summaries[i] = { method, message: built.error };
      continue;
    }
    const model = built.value;
    const file = formatFileWithin(puzzle, model, bytesLeft);
    if (file) files.set(method, file);
    bytesLeft -= file?.length ?? 0;
    example ??= findExampleConstraint(model.program);
    const summary = {
      method,
      size: model.program.size,
      isFileTooLarge: maxFileBytes !== undefined && !file,
    };
    summaries[i] = { ...summary, message: OUT_OF_TIME };
    onProgress?.({ models: [...summaries], example });
    summaries[i] = { ...summary, ...(await relaxModel(puzzle, model, deadline)) };
  }
  return {
    models: summaries.map((model) => ({ ...model, file: files.get(model.method) })),
    example,
  };
}

function formatFileWithin(
  puzzle: Puzzle,
  model: MilpFormulation,
  maxBytes: number,
): string | undefined {
  if (model.program.size.constraints * MIN_BYTES_PER_CONSTRAINT >= maxBytes) return undefined;
  const file = formatModelFile(puzzle, model, 'lp');
  return file.length <= maxBytes ? file : undefined;
}

async function relaxModel(
  puzzle: Puzzle,
  model: MilpFormulation,
  deadline: number,
): Promise<Pick<ModelSummary, 'relaxation' | 'message'>> {
  if (model.program.size.constraints > MAX_RELAXED_CONSTRAINTS) {
    return {
      message: msg('It is too large to relax: the limit is {limit, number} constraints.', {
        limit: MAX_RELAXED_CONSTRAINTS,
      }),
    };
  }
  const optimum = solveRelaxation(await loadHighs(), model.program, deadline);
  if (optimum === 'stopped') return { message: OUT_OF_TIME };
  if (optimum === 'none')
    return {
      message: msg('Even its relaxation has no solution, which proves that the puzzle has none.'),
    };
  return { relaxation: readRelaxation(puzzle, model, optimum) };
}

function readRelaxation(
  puzzle: Puzzle,
  model: MilpFormulation,
  values: LiteralValues,
): LpRelaxation {
  const exact = range(widthOf(puzzle) * heightOf(puzzle)).map((cell) =>
    puzzle.colours.map((_, i) => values(model.cellLiteral(cell, i + 1))),
  );
  const cells = exact.map((colours) =>
    colours.map((value) => Math.abs(Math.round(value * VALUE_STEPS)) / VALUE_STEPS),
  );
  return {
    cells,
    bound: Number(Math.abs(sum(exact.flat())).toFixed(2)),
    fractionalCells: cells.filter((colours) => colours.some((value) => value % 1 !== 0)).length,
  };
}

/**
 * Picks the `inside` constraint that is easiest to read. That has two variables, and numbers for its
 * line, block and cell that differ from each other.
 */
function findExampleConstraint(program: BinaryProgram): ExampleConstraint | undefined {
  const { rowLabels, rowStarts, rowUpper } = program;
  const candidates = rowLabels.flatMap((label, row) => {
    if (label?.family !== 'inside') return [];
    const { line, block = 0, indexes: [position] = [0] } = label;
    return { row, line, block, position };
  });
  if (candidates.length === 0) return undefined;
  const { row, ...place } = maxBy(candidates, ({ row, line, block, position }) => {
    const isImplication = rowStarts[row + 1] - rowStarts[row] === 2 && rowUpper[row] === 0;
    return isImplication ? new Set([line.index, block, position]).size : 0;
  });

  const terms = program.listTerms(row);
  const formatSide = (sign: number): string =>
    [
      ...(sign * rowUpper[row] < 0 ? [Math.abs(rowUpper[row])] : []),
      ...terms.filter(({ coefficient }) => sign * coefficient > 0).map(({ name }) => name),
    ].join(' + ') || '0';
  return { formula: `${formatSide(1)} ≤ ${formatSide(-1)}`, ...place };
}
