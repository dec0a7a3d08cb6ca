import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseSource } from '../src/formats/parse.ts';
import type { Puzzle } from '../src/puzzle/puzzle.ts';

export interface CorpusFile {
  readonly name: string;
  readonly puzzles: readonly Puzzle[];
}

/** Loads the puzzles from every file in a folder, or from a single file. */
export function loadCorpus(path: string): CorpusFile[] {
  const files = statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .map((name) => join(path, name))
    : [path];
  return files
    .filter((file) => statSync(file).isFile())
    .map((file) => ({
      name: basename(file),
      puzzles: parseSource({ bytes: readFileSync(file), name: file }).flatMap((reading) =>
        reading.ok ? [reading.value.puzzle] : [],
      ),
    }))
    .filter(({ puzzles }) => puzzles.length > 0);
}
