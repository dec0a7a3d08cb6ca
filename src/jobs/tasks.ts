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

export interface SolveRequest {
  readonly puzzle: Puzzle;
  readonly method: Method;
  readonly first: boolean;
  /** Used only to choose among several solutions. */
  readonly marks?: Grid;
  readonly timeoutMs: number;
}

/** Someone's marks on a puzzle. */
export interface CoachRequest {
  readonly puzzle: Puzzle;
  readonly grid: Grid;
  readonly timeoutMs: number;
}

/** What each task takes and gives. Both cross threads, so both are plain data. */
interface Signatures {
  /** The first `most` puzzles of a source, and how many it has. */
  read(input: { source: Source; most: number }): { readings: Result<Reading>[]; count: number };
  give(input: { reading: Reading; drawn: Drawn }): Result<Reading>;
  readPicture(input: { bytes: Uint8Array; expected?: Puzzle }): Result<Reading>;
  readMarks(input: { bytes: Uint8Array; puzzle: Puzzle }): Result<Grid>;
  solve(input: SolveRequest): SolveOutcome;
  fewestGiven(input: { puzzle: Puzzle; solution: Grid; timeoutMs: number }): FewestGiven;
  exportModel(input: { puzzle: Puzzle; name: ModelName; format: ModelFormat }): Result<string>;
  draw(input: Scene): Uint8Array;
  drawReward(input: RewardCard): Uint8Array;
  drawStats(input: StatsCard): Uint8Array;
  sketch(input: CreateOptions): Result<Sketch>;
  create(input: Inked & { keepsPicture?: boolean; timeoutMs: number }): {
    made: Result<Creation>;
    hurried: boolean;
  };
  answer(input: { puzzle: Puzzle; drawn: Drawn; intent: Intent }): Result<Grid>;
  check(input: CoachRequest): Judgement;
  hint(input: CoachRequest): Hint;
  wrongCells(input: CoachRequest): number[] | 'none' | 'stopped';
  generate(input: { size: number; grade?: Grade; seed: number }): Generated;
}

export type TaskName = keyof Signatures;
export type TaskInput<Name extends TaskName> = Parameters<Signatures[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<Signatures[Name]>;

/** A task may report the output that it would give if it were stopped now. */
type Task<Name extends TaskName> = (
  input: TaskInput<Name>,
  report: (soFar: TaskOutput<Name>) => void,
) => Promise<TaskOutput<Name>>;

/** Each task loads its code on first use, so a thread holds only what it has needed. */
export const TASKS: { readonly [Name in TaskName]: Task<Name> } = {
  async read({ source, most }) {
    const parsed = (await import('../formats/parse.ts')).parseSource(source);
    const readings: Result<Reading>[] = [];
    for (const reading of parsed.slice(0, most)) {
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

  async sketch(commission) {
    return (await import('../maker/sketch.ts')).sketch(commission);
  },

  async create(sketch) {
    const deadline = performance.now() + sketch.timeoutMs;
    const { create, createAsItIs } = await import('../maker/create.ts');
    const made = sketch.keepsPicture
      ? ok(await createAsItIs(sketch, deadline))
      : create(sketch, deadline);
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
