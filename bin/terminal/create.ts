import { convertPuzzles } from '../../src/formats/convert.ts';
import { describeCreatedPuzzle, describeLostColours } from '../../src/maker/creation-text.ts';
import { formatGridRows, toRowAndColumn } from '../../src/puzzle/grid.ts';
import { LIMITS } from '../../src/puzzle/limits.ts';
import { buildCreatedPuzzleScene } from '../../src/render/scene-builders.ts';
import { EXIT_CODES, unwrapOrThrow } from './exit.ts';
import { readInputBytes, writeOutputFile } from './files.ts';
import { terminalJobs } from './local-jobs.ts';
import {
  formatTerminalGrid,
  type OutputFlags,
  printReport,
  toEnglish,
  toFewestGivenJson,
} from './output.ts';
import { writePuzzleFile } from './puzzle-file.ts';

export interface CreateFlags extends OutputFlags {
  readonly size?: number;
  readonly colors?: number;
  readonly keepPicture?: boolean;
  readonly out?: string;
}

export async function runCreate(file: string, flags: CreateFlags): Promise<number> {
  const source = await readInputBytes(file, () => LIMITS.pictureBytes);
  const sketched = await terminalJobs.run('sketch', {
    source,
    size: flags.size,
    colours: flags.colors,
  });
  const sketch = unwrapOrThrow(sketched);
  const { made } = await terminalJobs.search('create', {
    ...sketch.picture,
    keepsPicture: flags.keepPicture,
  });
  const creation = unwrapOrThrow(made);
  const { puzzle, picture, changed, difficulty } = creation;
  if (flags.out) await writePuzzleFile(flags.out, puzzle);
  if (flags.png)
    await writeOutputFile(
      flags.png,
      await terminalJobs.run('draw', buildCreatedPuzzleScene(creation)),
    );

  const clues = unwrapOrThrow(convertPuzzles([puzzle], 'text'));
  const report = {
    status: 'unique',
    message: toEnglish([
      ...describeCreatedPuzzle(
        creation,
        'To have a few cells given in advance instead, add --keep-picture.',
      ),
      ...describeLostColours(sketch, `To keep them, add --colors ${sketch.drawnColours}.`),
    ]).join(flags.json ? ' ' : '\n'),
    solutions: [formatGridRows(picture, puzzle.colours)],
    difficulty,
    changed: changed.map((cell) => toRowAndColumn(cell, picture.width)),
    ...(creation.giving && toFewestGivenJson(puzzle, creation.giving)),
    clues,
  };
  printReport(
    report,
    flags.json,
    formatTerminalGrid(puzzle, picture),
    ...(flags.out ? [] : [clues]),
  );
  return EXIT_CODES.success;
}
