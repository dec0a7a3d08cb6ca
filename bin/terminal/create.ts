import { convert } from '../../src/formats/convert.ts';
import { FORMATS } from '../../src/formats/reading.ts';
import { creationText } from '../../src/maker/creation-text.ts';
import { gridText, placeOf } from '../../src/puzzle/grid.ts';
import { LIMITS } from '../../src/puzzle/limits.ts';
import { creationScene } from '../../src/render/creation-scene.ts';
import { accepted, EXIT } from './exit.ts';
import { readBytes, save } from './files.ts';
import { jobs } from './local-jobs.ts';
import { givingFields, gridPicture, type OutputFlags, print } from './output.ts';

export interface CreateFlags extends OutputFlags {
  readonly size?: number;
  readonly colors?: number;
  readonly keepPicture?: boolean;
  readonly out?: string;
}

export async function runCreate(file: string, flags: CreateFlags): Promise<number> {
  const source = await readBytes(file, () => LIMITS.pictureBytes);
  const sketch = await jobs.look('sketch', { source, size: flags.size, colours: flags.colors });
  const { made } = await jobs.search('create', {
    ...accepted(sketch).picture,
    keepsPicture: flags.keepPicture,
  });
  const creation = accepted(made);
  const { puzzle, picture, changed, difficulty } = creation;
  if (flags.out) {
    const format =
      FORMATS.find((name) => flags.out?.toLowerCase().endsWith(`.${name}`)) ??
      (puzzle.given ? 'json' : 'non');
    await save(flags.out, `${accepted(convert([puzzle], format))}\n`);
  }
  if (flags.png) await save(flags.png, await jobs.run('draw', creationScene(creation)));

  const clues = accepted(convert([puzzle], 'text'));
  const report = {
    status: 'unique',
    message: creationText(creation, 'add --keep-picture').join(flags.json ? ' ' : '\n'),
    solutions: [gridText(picture, puzzle.colours)],
    difficulty,
    changed: changed.map((cell) => placeOf(cell, picture.width)),
    ...(creation.giving && givingFields(puzzle, creation.giving)),
    clues,
  };
  print(report, flags.json, gridPicture(puzzle, picture), ...(flags.out ? [] : [clues]));
  return EXIT.done;
}
