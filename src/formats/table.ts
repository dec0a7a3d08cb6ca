import { LIMITS } from '../puzzle/limits.ts';

/** The columns of cells pasted from a spreadsheet, if that is what the text is. */
export function transposed(text: string): string[][] | undefined {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const delimiter = ['\t', ';', ','].find((mark) => text.includes(mark));
  if (!delimiter || lines.length < 2 || lines.length > LIMITS.side) return undefined;
  const rows = lines.map((line) => line.split(delimiter));
  const width = Math.max(...rows.map((cells) => cells.length));
  if (width > LIMITS.side) return undefined;
  // Only tabs are sure to come from a table. Other separators must show its even shape.
  if (delimiter !== '\t' && rows.some((cells) => cells.length < width)) return undefined;
  return Array.from({ length: width }, (_, x) => rows.map((cells) => cells.at(x) ?? ''));
}
