/** Helpers for timing, and for printing results as Markdown for docs/benchmarks.md. */

import { availableParallelism, cpus } from 'node:os';

export function printTable(title: string, headings: string[], rows: (string | number)[][]): void {
  const formatRow = (cells: (string | number)[]): string => `| ${cells.join(' | ')} |`;
  console.log(
    [
      `\n### ${title}\n`,
      formatRow(headings),
      formatRow(headings.map(() => '---')),
      ...rows.map(formatRow),
    ].join('\n'),
  );
}

export function printMachine(): void {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
}

export const formatSeconds = (ms: number): string =>
  (ms / 1000).toFixed(ms < 1000 ? 3 : ms < 10_000 ? 2 : 1);

export async function measureTime<T>(
  work: () => T | Promise<T>,
): Promise<{ value: T; ms: number }> {
  const startedAt = performance.now();
  const value = await work();
  return { value, ms: performance.now() - startedAt };
}
