import { convert } from '../../src/formats/convert.ts';
import type { Format } from '../../src/formats/reading.ts';
import { all } from '../../src/util/result.ts';
import { accepted, EXIT } from './exit.ts';
import { fileSource } from './files.ts';
import { readAll } from './local-jobs.ts';

export async function runConvert(file: string, format: Format): Promise<number> {
  const readings = accepted(all(await readAll(await fileSource(file))));
  for (const note of readings.flatMap(({ notes }) => notes)) console.error(note);
  console.log(
    accepted(
      convert(
        readings.map(({ puzzle }) => puzzle),
        format,
      ),
    ),
  );
  return EXIT.done;
}
