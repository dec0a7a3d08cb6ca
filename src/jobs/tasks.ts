import type { Reading, Source } from '../formats/reading.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import type { Result } from '../puzzle/result.ts';
import type { Scene } from '../render/scene.ts';
import type { ModelFormat } from '../solver/highs.ts';
import type { Method, Outcome } from '../solver/outcome.ts';

export interface SolveRequest {
  readonly puzzle: Puzzle;
  readonly method: Method;
  readonly first: boolean;
  readonly timeoutMs: number;
}

/** What each task takes and gives. Both cross threads, so both are plain data. */
interface Signatures {
  /** The first `most` puzzles of a source, and how many it has. */
  read(input: { source: Source; most: number }): { readings: Result<Reading>[]; count: number };
  solve(input: SolveRequest): Outcome;
  model(input: { puzzle: Puzzle; method: Method; format: ModelFormat }): Result<string>;
  draw(input: Scene): Uint8Array;
}

export type TaskName = keyof Signatures;
export type Input<Name extends TaskName> = Parameters<Signatures[Name]>[0];
export type Output<Name extends TaskName> = ReturnType<Signatures[Name]>;

/** A task may report the output that it would give if it were stopped now. */
type Task<Name extends TaskName> = (
  input: Input<Name>,
  report: (soFar: Output<Name>) => void,
) => Promise<Output<Name>>;

/** Each task loads its code on first use, so a thread holds only what it has needed. */
export const TASKS: { readonly [Name in TaskName]: Task<Name> } = {
  async read({ source, most }) {
    const parsed = (await import('../formats/parse.ts')).parseSource(source);
    const readings: Result<Reading>[] = [];
    for (const reading of parsed.slice(0, most)) {
      if (!reading.ok || !reading.value.rivals) readings.push(reading);
      else readings.push(await (await import('../solver/rivals.ts')).settleRivals(reading.value));
    }
    return { readings, count: parsed.length };
  },

  async solve({ puzzle, method, first, timeoutMs }, onProgress) {
    const deadline = performance.now() + timeoutMs;
    const { solve } = await import('../solver/solve.ts');
    const outcome = await solve(puzzle, { method, first, deadline, onProgress });
    if (outcome.status !== 'none') return outcome;
    onProgress(outcome);
    const { diagnose } = await import('../solver/repair/diagnose.ts');
    return { ...outcome, diagnosis: await diagnose(puzzle, deadline) };
  },

  async model({ puzzle, method, format }) {
    return (await import('../solver/whole-model.ts')).modelText(puzzle, method, format);
  },

  async draw(scene) {
    return (await import('../render/draw.ts')).drawScene(scene);
  },
};
