import { isColoured, type Puzzle } from '../puzzle/puzzle.ts';
import { all, fail, ok, type Result } from '../util/result.ts';
import type { Format } from './files/output-formats.ts';
import { makeJson } from './json.ts';
import { makeNon } from './non.ts';
import { makePatternId } from './pattern.ts';
import { makePuzzLink } from './puzzlink.ts';
import { makeText } from './text.ts';
import { makeXml } from './xml.ts';

/** The formats that cannot hold given cells, each with its name for the error message. */
const FORMATS_WITHOUT_GIVEN_CELLS: Partial<Record<Format, string>> = {
  non: 'A .non file',
  xml: 'webpbn’s XML',
  puzzlink: 'A puzz.link address',
};

/**
 * Writes the puzzles in a format: as one document if the format can hold several puzzles, and
 * otherwise one per line.
 */
export function convert(puzzles: readonly Puzzle[], format: Format): Result<string> {
  const unsupportedFormat =
    puzzles.some(({ given }) => given) && FORMATS_WITHOUT_GIVEN_CELLS[format];
  if (unsupportedFormat)
    return fail(
      `${unsupportedFormat} cannot hold given cells. Convert this puzzle to json or text.`,
    );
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
      return formatSingleColourPuzzles(puzzles, 'A Pattern id', (puzzle) =>
        ok(makePatternId(puzzle)),
      );
    case 'puzzlink':
      return formatSingleColourPuzzles(puzzles, 'A puzz.link address', makePuzzLink);
  }
}

function formatSingleColourPuzzles(
  puzzles: readonly Puzzle[],
  formatName: string,
  formatPuzzle: (puzzle: Puzzle) => Result<string>,
): Result<string> {
  if (puzzles.some(isColoured)) {
    return fail(
      `${formatName} cannot hold colour. Convert a colour puzzle to non, xml, json or text.`,
    );
  }
  const lines = all(puzzles.map(formatPuzzle));
  return lines.ok ? ok(lines.value.join('\n')) : lines;
}
