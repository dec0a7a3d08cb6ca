import { LIMITS } from '../puzzle/limits.ts';
import type { Axis } from '../puzzle/line.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { all, ok, type Result } from '../util/result.ts';
import {
  buildPuzzle,
  type DraftBlock,
  type DraftClue,
  lineError,
  parseBlock,
  tooManyLines,
  unreadable,
} from './draft.ts';

/** Parses the lists of clues that several file formats share, with one clue on each line. */

/** Parses one clue from each line. Blocks are separated by spaces, commas or semicolons. */
export function parseClueLines(
  lines: readonly string[],
  axis: Axis,
  parseWord: (word: string) => DraftBlock | undefined = parseBlock,
): Result<DraftClue[]> {
  if (lines.length > LIMITS.side) return tooManyLines(axis);
  return all(
    lines.map((line, index): Result<DraftClue> => {
      const blocks: DraftBlock[] = [];
      for (const [word] of line.matchAll(/[^\s,;]+/g)) {
        const block = parseWord(word);
        if (!block) return lineError(axis, index, unreadable(word));
        blocks.push(block);
      }
      return ok(blocks);
    }),
  );
}

export function parseBothSides(
  rowLines: readonly string[],
  columnLines: readonly string[],
): Result<Puzzle> {
  const [rows, columns] = [parseClueLines(rowLines, 'row'), parseClueLines(columnLines, 'column')];
  if (!rows.ok) return rows;
  return columns.ok ? buildPuzzle({ rows: rows.value, columns: columns.value }) : columns;
}

/**
 * Picks the clue lines from a section that should hold `expected` clues. A blank line is kept as an
 * empty clue if it is needed to reach that count, and is otherwise dropped as spacing.
 */
export function fitToCount(lines: readonly string[], expected?: number): readonly string[] {
  const nonBlank = lines.filter((line) => line !== '');
  if (nonBlank.length === expected) return nonBlank;
  const end = lines.findLastIndex((line) => line !== '') + 1;
  const extraAtStart = Math.min(Math.max(0, end - (expected ?? 0)), lines.indexOf(nonBlank[0]));
  const start = Math.max(0, extraAtStart);
  return lines.slice(start, Math.max(end, start + (expected ?? 0)));
}
