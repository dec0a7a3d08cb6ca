import type { Judgement } from '../coach/check.ts';
import type { Hint } from '../coach/hint.ts';
import type { Drawn, Intent } from '../formats/answer.ts';
import type { Reading, Source } from '../formats/reading.ts';
import { isInDoubt } from '../formats/reading.ts';
import type { Creation } from '../maker/create.ts';
import type { Generated } from '../maker/generate.ts';
import type { CreateOptions, Sketch } from '../maker/sketch.ts';
import type { Grid } from '../puzzle/grid.ts';
import type { Inked } from '../puzzle/inked.ts';
import type { Grade, Puzzle } from '../puzzle/puzzle.ts';
import type { RewardCard } from '../render/reward.ts';
import type { Scene } from '../render/scene.ts';
import type { StatsCard } from '../render/stats.ts';
import type { FewestGiven } from '../solver/fewest-given.ts';
import type { Method } from '../solver/method.ts';
import type { ModelName } from '../solver/milp/formulation.ts';
import type { ModelFormat } from '../solver/milp/highs.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import type { Result } from '../util/result.ts';
import { ok } from '../util/result.ts';

/**
 * Every task that can run on a worker thread. Task names are metrics labels and, like the fields of
 * inputs and outputs, are sent through Redis to workers, so they must not be renamed.
 */

export interface SolveRequest {
  readonly puzzle: Puzzle;
  readonly method: Method;
  /** Stop at the first solution, without checking that it is unique. */
  readonly first: boolean;
  /** Used only to choose among several solutions. */
  readonly marks?: Grid;
  readonly timeoutMs: number;
}

/** A player's marks on a puzzle, to check or to give a hint for. */
export interface CoachRequest {
  readonly puzzle: Puzzle;
  readonly grid: Grid;
  readonly timeoutMs: number;
}

/** Each task's input and output. Both are sent between threads, so both must be plain data. */
interface TaskSignatures {
  /** Parses a source. Returns at most `most` puzzles, and the number that the source contains. */
  read(input: { source: Source; most: number }): { readings: Result<Reading>[]; count: number };
  /** Adds given cells, drawn as text, to a puzzle that has been read. */
  give(input: { reading: Reading; drawn: Drawn }): Result<Reading>;
  readPicture(input: { bytes: Uint8Array; expected?: Puzzle }): Result<Reading>;
  readMarks(input: { bytes: Uint8Array; puzzle: Puzzle }): Result<Grid>;
  solve(input: SolveRequest): SolveOutcome;
  fewestGiven(input: { puzzle: Puzzle; solution: Grid; timeoutMs: number }): FewestGiven;
  exportModel(input: { puzzle: Puzzle; name: ModelName; format: ModelFormat }): Result<string>;
  draw(input: Scene): Uint8Array;
  /** Draws the finished picture that is shown at the end of a game. */
  drawReward(input: RewardCard): Uint8Array;
  drawStats(input: StatsCard): Uint8Array;
  /** Reduces a picture or a text drawing to a small grid in a few colours. */
  sketch(input: CreateOptions): Result<Sketch>;
  /**
   * Makes a puzzle from a grid. With `keepsPicture`, it adds given cells instead of changing cells.
   * `hurried` means that the time ran out.
   */
  create(input: Inked & { keepsPicture?: boolean; timeoutMs: number }): {
    made: Result<Creation>;
    hurried: boolean;
  };
  /** Parses a player's answer or progress from text. */
  answer(input: { puzzle: Puzzle; drawn: Drawn; intent: Intent }): Result<Grid>;
  check(input: CoachRequest): Judgement;
  hint(input: CoachRequest): Hint;
  /**
   * Finds the wrong cells. `none` means that the puzzle has no solution, and `stopped` that the
   * time ran out.
   */
  wrongCells(input: CoachRequest): number[] | 'none' | 'stopped';
  generate(input: { size: number; grade?: Grade; seed: number }): Generated;
}

export type TaskName = keyof TaskSignatures;
export type TaskInput<Name extends TaskName> = Parameters<TaskSignatures[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<TaskSignatures[Name]>;

/** A task may report progress: the output that it would give if it were stopped now. */
type Task<Name extends TaskName> = (
  input: TaskInput<Name>,
  onProgress: (partial: TaskOutput<Name>) => void,
) => Promise<TaskOutput<Name>>;

/** Each task loads its code on first use, so a thread holds only what it has needed. */
export const TASKS: { readonly [Name in TaskName]: Task<Name> } = {
  async read({ source, most: limit }) {
    const parsed = (await import('../formats/parse.ts')).parseSource(source);
    const readings: Result<Reading>[] = [];
    for (const reading of parsed.slice(0, limit)) {
      if (!reading.ok || !isInDoubt(reading.value)) readings.push(reading);
      else
        readings.push(
          await (await import('../solver/disambiguate.ts')).disambiguate(reading.value),
        );
    }
    return { readings, count: parsed.length };
  },

  async give({ reading, drawn }) {
    const text = (await import('../formats/answer.ts')).drawnText(drawn);
    if (!text.ok) return text;
    const given = (await import('../formats/given.ts')).giving(ok(reading), text.value);
    return given.ok ? (await import('../solver/disambiguate.ts')).disambiguate(given.value) : given;
  },

  async readPicture({ bytes, expected }) {
    return (await import('../vision/read.ts')).readPicture(bytes, expected);
  },

  async readMarks({ bytes, puzzle }) {
    return (await import('../vision/read.ts')).readMarks(bytes, puzzle);
  },

  async solve({ puzzle, method, first, marks, timeoutMs }, onProgress) {
    const deadline = performance.now() + timeoutMs;
    const { solve } = await import('../solver/solve.ts');
    const outcome = await solve(puzzle, { method, first, deadline, onProgress });
    if (outcome.status === 'unique') {
      onProgress(outcome);
      return {
        ...outcome,
        difficulty: (await import('../coach/difficulty.ts')).difficultyOf(puzzle),
      };
    }
    if (outcome.status === 'multiple' && marks) {
      onProgress(outcome);
      return (await import('../coach/completion.ts')).favouringMarks(
        puzzle,
        outcome,
        marks,
        deadline,
      );
    }
    if (outcome.status !== 'none') return outcome;
    onProgress(outcome);
    const { diagnose } = await import('../solver/repair/diagnose.ts');
    return { ...outcome, diagnosis: await diagnose(puzzle, deadline) };
  },

  async fewestGiven({ puzzle, solution, timeoutMs }) {
    const deadline = performance.now() + timeoutMs;
    return (await import('../solver/fewest-given.ts')).fewestGiven(puzzle, solution, deadline);
  },

  async exportModel({ puzzle, name, format }) {
    return (await import('../solver/milp/formulate.ts')).exportModel(puzzle, name, format);
  },

  async answer({ puzzle, drawn, intent }) {
    return (await import('../formats/answer.ts')).parseAnswer(drawn, puzzle, intent);
  },

  async check({ puzzle, grid, timeoutMs }) {
    return (await import('../coach/check.ts')).judge(puzzle, grid, performance.now() + timeoutMs);
  },

  async hint({ puzzle, grid, timeoutMs }) {
    return (await import('../coach/hint.ts')).nextHint(puzzle, grid, performance.now() + timeoutMs);
  },

  async wrongCells({ puzzle, grid, timeoutMs }) {
    return (await import('../coach/completion.ts')).wrongCells(
      puzzle,
      grid,
      performance.now() + timeoutMs,
    );
  },

  async generate({ size, grade, seed }) {
    return (await import('../maker/generate.ts')).generate(size, grade, seed);
  },

  async sketch(options) {
    return (await import('../maker/sketch.ts')).sketch(options);
  },

  async create(input) {
    const deadline = performance.now() + input.timeoutMs;
    const { create, createAsItIs } = await import('../maker/create.ts');
    const made = input.keepsPicture
      ? ok(await createAsItIs(input, deadline))
      : create(input, deadline);
    return { made, hurried: performance.now() > deadline };
  },

  async drawReward(card) {
    return (await import('../render/reward.ts')).drawReward(card);
  },

  async drawStats(card) {
    return (await import('../render/stats.ts')).drawStats(card);
  },

  async draw(scene) {
    return (await import('../render/draw.ts')).drawScene(scene);
  },
};
