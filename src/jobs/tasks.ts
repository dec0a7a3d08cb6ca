import type { AnswerJudgement } from '../coach/check.ts';
import type { VerdictDoubt } from '../coach/doubtful-marks.ts';
import type { Hint } from '../coach/hint.ts';
import type { AnswerIntent, DrawingInput } from '../formats/answer/parse-answer.ts';
import type { GridReading } from '../formats/grid-reading.ts';
import type { PuzzleReading, PuzzleSource } from '../formats/reading.ts';
import { isAmbiguousReading } from '../formats/reading.ts';
import type { CreatedPuzzle } from '../maker/create.ts';
import type { GeneratedPuzzle } from '../maker/generate.ts';
import type { Sketch, SketchOptions } from '../maker/treatments/offer.ts';
import type { Grid } from '../puzzle/grid.ts';
import type { PixelArt } from '../puzzle/pixel-art.ts';
import type { Grade, Puzzle } from '../puzzle/puzzle.ts';
import type { Booklet, PrintedBooklet, PrintProgress } from '../render/print/booklet.ts';
import type { RelaxationSheet } from '../render/relaxations.ts';
import type { ResultCard } from '../render/result-card.ts';
import type { PuzzleScene } from '../render/scene.ts';
import type { StatsCard } from '../render/stats.ts';
import type { TileSheet } from '../render/tile-sheet.ts';
import type { TreatmentPreview } from '../render/treatment-preview.ts';
import type { FewestGiven } from '../solver/fewest-given.ts';
import type { SolverMethod } from '../solver/method.ts';
import type { ModelComparison } from '../solver/milp/comparison.ts';
import type { ModelFormat, ModelName } from '../solver/milp/names.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import type { Result } from '../util/result.ts';
import { ok } from '../util/result.ts';

/**
 * Every task that can run on a worker thread. task-costs.ts says where each one runs.
 * Task names are metrics labels and, like the fields of
 * inputs and outputs, are sent through Redis to workers, so they must not be renamed.
 */

export interface SolveRequest {
  readonly puzzle: Puzzle;
  readonly method: SolverMethod;
  /** Stop at the first solution, without checking that it is unique. */
  readonly first: boolean;
  /** Used only to choose among several solutions. */
  readonly marks?: Grid;
  readonly timeoutMs: number;
}

/** A player's marks on a puzzle, to check or to give a hint for. */
export interface CoachRequest {
  readonly puzzle: Puzzle;
  readonly grid: GridReading;
  readonly timeoutMs: number;
}

/** Each task's input and output. Both are sent between threads, so both must be plain data. */
interface TaskSignatures {
  /**
   * Parses a source. Returns at most `most` puzzles, and the number that the source contains. With
   * `isForPrint`, puzzles that are too much to print are not sent back, and the one reading says why.
   */
  read(input: { source: PuzzleSource; most: number; isForPrint?: boolean }): {
    readings: Result<PuzzleReading>[];
    count: number;
  };
  /** Adds given cells, drawn as text, to a puzzle that has been read. */
  give(input: { reading: PuzzleReading; drawn: DrawingInput }): Result<PuzzleReading>;
  readPicture(input: {
    bytes: Uint8Array;
    expected?: Puzzle;
    isQuick?: boolean;
  }): Result<PuzzleReading>;
  readMarks(input: { bytes: Uint8Array; puzzle: Puzzle; isQuick?: boolean }): Result<GridReading>;
  solve(input: SolveRequest): SolveOutcome;
  fewestGiven(input: { puzzle: Puzzle; solution: Grid; timeoutMs: number }): FewestGiven;
  exportModel(input: { puzzle: Puzzle; name: ModelName; format: ModelFormat }): Result<string>;
  compareModels(input: {
    puzzle: Puzzle;
    maxFileBytes?: number;
    timeoutMs: number;
  }): ModelComparison;
  draw(input: PuzzleScene): Uint8Array;
  drawRelaxations(input: RelaxationSheet): Uint8Array;
  /** Draws the finished picture that is shown at the end of a game. */
  drawReward(input: PixelArt): Uint8Array;
  /** Draws the picture that explains the rules. */
  drawRules(input: Record<string, never>): Uint8Array;
  drawStats(input: StatsCard): Uint8Array;
  drawTiles(input: TileSheet): Uint8Array;
  drawResult(input: ResultCard): Uint8Array;
  /** Draws puzzles as a PDF. */
  print(input: Booklet): Result<PrintedBooklet>;
  /** Reduces a picture, an emoji or a text drawing to a small grid in a few colours. */
  sketch(input: SketchOptions): Result<Sketch>;
  drawTreatments(input: TreatmentPreview): Uint8Array;
  /**
   * Makes a puzzle from a grid. With `keepsPicture`, it adds given cells instead of changing cells.
   * `hurried` means that the time ran out.
   */
  create(input: PixelArt & { keepsPicture?: boolean; timeoutMs: number }): {
    made: Result<CreatedPuzzle>;
    hurried: boolean;
  };
  /** Parses a player's answer or progress from text. */
  answer(input: { puzzle: Puzzle; drawn: DrawingInput; intent: AnswerIntent }): Result<Grid>;
  check(input: CoachRequest): AnswerJudgement & VerdictDoubt;
  hint(input: CoachRequest): Hint & VerdictDoubt;
  /**
   * Finds the wrong cells. `none` means that the puzzle has no solution, and `stopped` that the
   * time ran out.
   */
  wrongCells(input: CoachRequest): number[] | 'none' | 'stopped';
  generate(input: { size: number; grade?: Grade; seed: number }): GeneratedPuzzle;
}

export type TaskName = keyof TaskSignatures;
export type TaskInput<Name extends TaskName> = Parameters<TaskSignatures[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<TaskSignatures[Name]>;

/** What a task reports as it runs. For most, that is the output that they would give if stopped now. */
export type TaskProgress<Name extends TaskName> = {
  [N in TaskName]: N extends 'print' ? PrintProgress : TaskOutput<N>;
}[Name];

type Task<Name extends TaskName> = (
  input: TaskInput<Name>,
  onProgress: (partial: TaskProgress<Name>) => void,
) => Promise<TaskOutput<Name>>;

/** Each task loads its code on first use, so a thread holds only what it has needed. */
export const TASKS: { readonly [Name in TaskName]: Task<Name> } = {
  async read({ source, most: limit, isForPrint }) {
    const parsed = (await import('../formats/parse.ts')).parseSource(source);
    if (isForPrint && parsed.every((reading) => reading.ok)) {
      const { checkPrintLimits } = await import('../render/print/limits.ts');
      const failure = checkPrintLimits(parsed.map(({ value }) => value.puzzle));
      if (failure) return { readings: [failure], count: 1 };
    }
    const readings: Result<PuzzleReading>[] = [];
    for (const reading of parsed.slice(0, limit)) {
      if (!reading.ok || !isAmbiguousReading(reading.value)) readings.push(reading);
      else
        readings.push(
          await (await import('../solver/disambiguate.ts')).disambiguateReading(reading.value),
        );
    }
    return { readings, count: parsed.length };
  },

  async give({ reading, drawn }) {
    const text = (await import('../formats/answer/parse-answer.ts')).decodeDrawingInput(drawn);
    if (!text.ok) return text;
    const given = (await import('../formats/given-cells.ts')).applyGivenGrid(
      ok(reading),
      text.value,
    );
    return given.ok
      ? (await import('../solver/disambiguate.ts')).disambiguateReading(given.value)
      : given;
  },

  async readPicture({ bytes, expected, isQuick }) {
    return (await import('../vision/read.ts')).readPicture(bytes, expected, { isQuick });
  },

  async readMarks({ bytes, puzzle, isQuick }) {
    return (await import('../vision/read-marks.ts')).readMarks(bytes, puzzle, isQuick);
  },

  async solve({ puzzle, method, first, marks, timeoutMs }, onProgress) {
    const deadline = performance.now() + timeoutMs;
    const { solvePuzzle } = await import('../solver/solve.ts');
    const outcome = await solvePuzzle(puzzle, { method, first, deadline, onProgress });
    if (outcome.status === 'unique') {
      onProgress(outcome);
      return {
        ...outcome,
        difficulty: (await import('../coach/difficulty.ts')).assessDifficulty(puzzle),
      };
    }
    if (outcome.status === 'multiple' && marks) {
      onProgress(outcome);
      return (await import('../coach/completion.ts')).preferMatchingSolution(
        puzzle,
        outcome,
        marks,
        deadline,
      );
    }
    if (outcome.status !== 'none') return outcome;
    onProgress(outcome);
    const { diagnoseUnsolvable } = await import('../solver/repair/diagnose.ts');
    return { ...outcome, diagnosis: await diagnoseUnsolvable(puzzle, deadline) };
  },

  async fewestGiven({ puzzle, solution, timeoutMs }) {
    const deadline = performance.now() + timeoutMs;
    return (await import('../solver/fewest-given.ts')).findFewestGiven(puzzle, solution, deadline);
  },

  async exportModel({ puzzle, name, format }) {
    return (await import('../solver/milp/model-file.ts')).exportModel(puzzle, name, format);
  },

  async compareModels({ puzzle, maxFileBytes, timeoutMs }, onProgress) {
    const options = { deadline: performance.now() + timeoutMs, maxFileBytes, onProgress };
    return (await import('../solver/milp/comparison.ts')).compareModels(puzzle, options);
  },

  async answer({ puzzle, drawn, intent }) {
    return (await import('../formats/answer/parse-answer.ts')).parseAnswer(drawn, puzzle, intent);
  },

  async check({ puzzle, grid, timeoutMs }) {
    return (await import('../coach/doubtful-marks.ts')).judgeReading(
      puzzle,
      grid,
      performance.now() + timeoutMs,
    );
  },

  async hint({ puzzle, grid, timeoutMs }) {
    return (await import('../coach/doubtful-marks.ts')).findHintForReading(
      puzzle,
      grid,
      performance.now() + timeoutMs,
    );
  },

  async wrongCells({ puzzle, grid, timeoutMs }) {
    return (await import('../coach/completion.ts')).findWrongCells(
      puzzle,
      grid,
      performance.now() + timeoutMs,
    );
  },

  async generate({ size, grade, seed }) {
    return (await import('../maker/generate.ts')).generatePuzzle(size, grade, seed);
  },

  async sketch(options) {
    return (await import('../maker/treatments/offer.ts')).sketchPicture(options);
  },

  async drawTreatments(preview) {
    return (await import('../render/treatment-preview.ts')).drawTreatmentPreview(preview);
  },

  async create(input) {
    const deadline = performance.now() + input.timeoutMs;
    const { createPuzzle, createPuzzleWithGivenCells } = await import('../maker/create.ts');
    const made = input.keepsPicture
      ? ok(await createPuzzleWithGivenCells(input, deadline))
      : createPuzzle(input, deadline);
    return { made, hurried: performance.now() > deadline };
  },

  async drawReward(picture) {
    return (await import('../render/finished-picture.ts')).drawFinishedPicture(picture);
  },

  async drawTiles(sheet) {
    return (await import('../render/tile-sheet.ts')).drawTileSheet(sheet);
  },

  async drawRelaxations(sheet) {
    return (await import('../render/relaxations.ts')).drawRelaxations(sheet);
  },

  async drawRules() {
    return (await import('../lessons/rules-picture.ts')).drawRulesPicture();
  },

  async drawStats(card) {
    return (await import('../render/stats.ts')).drawStatsCard(card);
  },

  async drawResult(card) {
    return (await import('../render/result-card.ts')).drawResultCard(card);
  },

  async print(booklet, onProgress) {
    return (await import('../render/print/pdf.ts')).drawBooklet(booklet, onProgress);
  },

  async draw(scene) {
    return (await import('../render/draw.ts')).drawScene(scene);
  },
};
