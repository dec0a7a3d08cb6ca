import { isColoured, type Puzzle } from '../puzzle/puzzle.ts';
import { collectResults, fail, ok, type Result } from '../util/result.ts';
import { formatJson } from './files/json.ts';
import { formatNon } from './files/non.ts';
import type { OutputFormat } from './files/output-formats.ts';
import { formatPatternId } from './files/pattern.ts';
import { formatPuzzLink } from './files/puzzlink.ts';
import { formatXml } from './files/xml.ts';
import { formatTypedClues } from './typed/text.ts';

/** The formats that cannot hold given cells, each with its name for the error message. */
const FORMATS_WITHOUT_GIVEN_CELLS: Partial<Record<OutputFormat, string>> = {
  non: 'A .non file',
  xml: 'webpbn’s XML',
  puzzlink: 'A puzz.link address',
};

/**
 * Writes the puzzles in a format: as one document if the format can hold several puzzles, and
 * otherwise one per line.
 */
export function convertPuzzles(puzzles: readonly Puzzle[], format: OutputFormat): Result<string> {
  const unsupportedFormat =
    puzzles.some(({ given }) => given) && FORMATS_WITHOUT_GIVEN_CELLS[format];
  if (unsupportedFormat)
    return fail(
      `${unsupportedFormat} cannot hold given cells. Convert this puzzle to json or text.`,
    );
  switch (format) {
    case 'non':
      return ok(puzzles.map(formatNon).join('\n====\n'));
    case 'xml':
      return ok(formatXml(puzzles));
    case 'json':
      return ok(formatJson(puzzles));
    case 'text':
      return ok(puzzles.map(formatTypedClues).join('\n'));
    case 'pattern':
      return formatSingleColourPuzzles(puzzles, 'A Pattern id', (puzzle) =>
        ok(formatPatternId(puzzle)),
      );
    case 'puzzlink':
      return formatSingleColourPuzzles(puzzles, 'A puzz.link address', formatPuzzLink);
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
  const lines = collectResults(puzzles.map(formatPuzzle));
  return lines.ok ? ok(lines.value.join('\n')) : lines;
}
