import { expect, test } from 'vitest';
// The built library, since its threads run built code.
import { check, parse, render, solve } from '../dist/src/index.js';
import { gridFor, gridText, rowsOf } from '../src/puzzle/grid.ts';
import { range } from '../src/puzzle/numbers.ts';
import { must, PAPER, read, TOO_HARD } from './support/puzzles.ts';

const ROWS = [[1, 1], [3], []];
const COLUMNS = [[2], [1], [2]];
const TEXT = 'rows: 1 1; 3; 0 columns: 2; 1; 2';
const puzzle = read({ text: TEXT });

test.each([
  ['clue arrays', { rows: ROWS, columns: COLUMNS }],
  ['a pair of them', [ROWS, COLUMNS]],
  ['lines as text or bare numbers', { rows: ['1 1', '3', ''], columns: [2, 1, 2] }],
  ['an ArrayBuffer', new TextEncoder().encode(TEXT).buffer],
  ['a slice of a larger buffer', Buffer.from(`9 9 ${TEXT}`).subarray(4)],
])('parse takes %s', async (_, input) => {
  expect(must(await parse(input)).puzzle).toEqual(puzzle);
});

test('clue arrays keep their lines, however few', async () => {
  const { rows, columns } = must(await parse({ rows: [[1, 1]], columns: [[1], [], [1]] })).puzzle;
  expect([rows.length, columns.length]).toEqual([1, 3]);
});

test('check takes a solved grid, or its rows in any plain form', async () => {
  const { solutions } = must(await solve(puzzle));
  const rows = rowsOf(solutions[0]);
  const text = gridText(solutions[0]);
  const bytes = new TextEncoder().encode(text.join('\n')).buffer;
  for (const answer of [solutions[0], rows, rows.map((row) => row.map(Boolean)), text, bytes]) {
    expect(must(await check(puzzle, answer)).status).toBe('correct');
  }
});

test.each([
  [() => parse(), /That is undefined/],
  [() => parse(42), /That is a number/],
  [() => parse({ rows: ROWS }), /Give the columns/],
  [() => parse({ rows: [[1.5]], columns: COLUMNS }), /whole numbers/],
  [() => solve('text'), /value\.puzzle\. That is a string/],
  [() => solve(parse(TEXT)), /needs an await/],
  [() => solve({ rows: ROWS, columns: COLUMNS }), /value\.puzzle.*rows\.0\.0/],
  [() => solve({ ...puzzle, rows: [[{ length: 1, colour: 2 }]] }), /not in its colours/],
  [() => solve(puzzle, { method: 'bogus' }), /method.*"auto"\|"milp"\|"paper"/],
  [() => solve(puzzle, { timeoutSeconds: 'soon' }), /timeoutSeconds/],
  [() => solve(puzzle, { signal: new AbortController() }), /signal/],
  [() => check(null, '#'), /That is null/],
  [() => check(puzzle), /Give a grid/],
  [() => check(puzzle, [[1, 0]]), /2×1, and the puzzle is 3×3/],
  [() => check(puzzle, [[1, 0, 1], [1], [0, 0, 0, 0, 0]]), /not all of its width/],
  [
    () =>
      check(
        puzzle,
        gridFor(puzzle, () => 7),
      ),
    /has a 7/,
  ],
])('bad input is returned with its cause (case %#)', async (call, cause) => {
  expect(await call()).toEqual({ ok: false, error: expect.stringMatching(cause) });
});

test('render, which has no result to put it in, rejects with the cause', async () => {
  await expect(render(puzzle, 'grid')).rejects.toThrow(/Give a grid/);
});

test('a solve may be given for ever, and small work does not wait behind it', async () => {
  const stopper = new AbortController();
  const endless = range(5).map(() =>
    solve(TOO_HARD, { timeoutSeconds: Infinity, signal: stopper.signal }),
  );
  expect(must(await check(puzzle, '#.#/???/...')).completable).toBe(true);
  stopper.abort();
  expect((await Promise.allSettled(endless)).map(({ reason }) => reason?.fault)).toEqual(
    Array(5).fill('cancelled'),
  );
  expect(must(await solve(read(PAPER), { method: 'milp', timeoutSeconds: Infinity })).status).toBe(
    'unique',
  );
});
