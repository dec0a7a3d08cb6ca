import { isColoured, type Puzzle } from '../puzzle/puzzle.ts';
import { all, fail, ok, type Result } from '../util/result.ts';
import { makeJson } from './json.ts';
import { makeNon } from './non.ts';
import { makePatternId } from './pattern.ts';
import { makePuzzLink } from './puzzlink.ts';
import type { Format } from './reading.ts';
import { makeText } from './text.ts';
import { makeXml } from './xml.ts';

const WITHOUT_GIVEN: Partial<Record<Format, string>> = {
  non: 'A .non file',
  xml: 'webpbn’s XML',
  puzzlink: 'A puzz.link address',
};

/** The puzzles in another format: as one document where it has room for several, or a line each. */
export function convert(puzzles: readonly Puzzle[], format: Format): Result<string> {
  const unfit = puzzles.some(({ given }) => given) && WITHOUT_GIVEN[format];
  if (unfit) return fail(`${unfit} cannot hold given cells. Convert this puzzle to json or text.`);
  switch (format) {
    case 'non':
      return ok(puzzles.map(makeNon).join('\n====\n'));
    case 'xml':
      return ok(makeXml(puzzles));
    case 'json':
      return ok(makeJson(puzzles));
    case 'text':
      return ok(puzzles.map(makeText).join('\n'));
    case 'pattern':
      return inOneColour(puzzles, 'A Pattern id', (puzzle) => ok(makePatternId(puzzle)));
    case 'puzzlink':
      return inOneColour(puzzles, 'A puzz.link address', makePuzzLink);
  }
}

function inOneColour(
  puzzles: readonly Puzzle[],
  name: string,
  make: (puzzle: Puzzle) => Result<string>,
): Result<string> {
  if (puzzles.some(isColoured)) {
    return fail(`${name} cannot hold colour. Convert a colour puzzle to non, xml, json or text.`);
  }
  const lines = all(puzzles.map(make));
  return lines.ok ? ok(lines.value.join('\n')) : lines;
}
