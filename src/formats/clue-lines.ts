import { LIMITS } from '../puzzle/limits.ts';
import type { Axis } from '../puzzle/line.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { all, ok, type Result } from '../util/result.ts';
import {
  buildPuzzle,
  type DraftBlock,
  type DraftClue,
  lineError,
  PLAIN,
  tooManyLines,
  unreadable,
} from './draft.ts';

/** "3", or "3r" with a colour. */
export function parseBlock(word: string): DraftBlock | undefined {
  const match = /^(\d+)([A-Za-z]?)$/.exec(word);
  return match ? { length: Number(match[1]), ink: match[2] || PLAIN } : undefined;
}

/** Clues as puzzle files hold them: one to a line, with spaces or commas between blocks. */
export function parseClueLines(
  lines: readonly string[],
  axis: Axis,
  blockOf: (word: string) => DraftBlock | undefined = parseBlock,
): Result<DraftClue[]> {
  if (lines.length > LIMITS.side) return tooManyLines(axis);
  return all(
    lines.map((line, index): Result<DraftClue> => {
      const blocks: DraftBlock[] = [];
      for (const [word] of line.matchAll(/[^\s,;]+/g)) {
        const block = blockOf(word);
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
 * The lines of a section that should hold `expected` clues. A blank line is an empty clue where
 * the count needs one, and only spacing where it does not.
 */
export function fitToCount(lines: readonly string[], expected?: number): readonly string[] {
  const written = lines.filter((line) => line !== '');
  if (written.length === expected) return written;
  const end = lines.findLastIndex((line) => line !== '') + 1;
  const spareAtStart = Math.min(Math.max(0, end - (expected ?? 0)), lines.indexOf(written[0]));
  const start = Math.max(0, spareAtStart);
  return lines.slice(start, Math.max(end, start + (expected ?? 0)));
}
