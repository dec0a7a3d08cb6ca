import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
// The built library, since its threads run built code.
import { check, exportModel, parse, render, solve } from '../dist/src/index.js';
import { createGrid, formatGridRows, getGridRows } from '../src/puzzle/grid.ts';
import { range } from '../src/util/numbers.ts';
import { must, PAPER, read, TOO_HARD } from './support/puzzles.ts';

const ROWS = [[1, 1], [3], []];
const COLUMNS = [[2], [1], [2]];
const TEXT = 'rows: 1 1; 3; 0 columns: 2; 1; 2';
const puzzle = read({ text: TEXT });

test.each([
  ['clue arrays', { rows: ROWS, columns: COLUMNS }],
  ['a pair of them', [ROWS, COLUMNS]],
  ['lines as text or bare numbers', { rows: ['1 1', '3', ''], columns: [2, 1, 2] }],
  ['a text in an object', { text: TEXT }],
  ['bytes in an object', { bytes: Buffer.from(TEXT) }],
  ['given cells that are null', { rows: ROWS, columns: COLUMNS, given: null }],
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
  const rows = getGridRows(solutions[0]);
  const text = formatGridRows(solutions[0]);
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
  [() => solve({ rows: ROWS, columns: COLUMNS }), /value\.puzzle.*colours/],
  [() => solve({ ...puzzle, rows: [[{ length: 1, colour: 99 }]] }), /not in the puzzle’s colours/],
  [() => solve(puzzle, { signal: new AbortController() }), /signal/],
  [() => check(null, '#'), /That is null/],
  [() => check(puzzle), /Give a grid/],
  [() => check(puzzle, [[1, 0]]), /2×1, and the puzzle is 3×3/],
  [() => check(puzzle, [[1, 0, 1], [1], [0, 0, 0, 0, 0]]), /not all of its width/],
  [
    () =>
      check(
        puzzle,
        createGrid(puzzle, () => 7),
      ),
    /has a 7/,
  ],
])('bad input is returned with its cause (case %#)', async (call, cause) => {
  expect(await call()).toEqual({ ok: false, error: expect.stringMatching(cause) });
});

test('render, which has no result to put it in, rejects with the cause', async () => {
  await expect(render(puzzle, 'grid')).rejects.toThrow(/Give a grid/);
});

const inked = (rgb, background?) => ({ ...puzzle, colours: [{ letter: '#', rgb }], background });
const SOLUTION = { width: 3, height: 3, cells: [1, 0, 1, 1, 1, 1, 0, 0, 0] };
const drawing = async (...args) =>
  createHash('sha256')
    .update(await render(...args))
    .digest('hex');

test.each([
  ['#000', '#000000'],
  ['black', '#000000'],
  ['#F80', '#ff8800'],
  ['RebeccaPurple', '#663399'],
  ['rgb(1, 2, 3)', '#010203'],
  ['hsl(240, 100%, 50%)', '#0000ff'],
  ['#ff000033', '#ffcccc'],
])('the colour %s is %s, as an ink and as the background', async (css, hex) => {
  expect(must(await solve(inked(css))).solutions).toEqual([SOLUTION]);
  expect(must(await check(inked(css), '#.#/###/...')).status).toBe('correct');
  expect(await drawing(inked(css), SOLUTION)).toBe(await drawing(inked(hex), SOLUTION));
  expect(await drawing(inked('#808080', css))).toBe(await drawing(inked('#808080', hex)));
});

test.each([
  ['an unknown colour', inked('no such colour')],
  ['a colour with no rgb', inked(undefined)],
  ['a colour with no letter', { ...puzzle, colours: [{ rgb: '#000000' }] }],
  ['colours as bare names', { ...puzzle, colours: ['black'] }],
  ['no colours', { ...puzzle, colours: [] }],
  ['a background that is not text', inked('#000000', 7)],
  ['a field of its own named given', { ...puzzle, given: 'by a friend' }],
  ['a given cell outside the grid', { ...puzzle, given: [{ cell: 99, value: 1 }] }],
  ['loose blocks', { ...puzzle, columns: [[{ length: '2', colour: '1' }], [{ length: 1 }], [2]] }],
])('a puzzle with %s is solved, checked and drawn as the plain one', async (_, loose) => {
  expect(must(await solve(loose)).solutions).toEqual([SOLUTION]);
  expect(must(await check(loose, '#.#/###/...')).status).toBe('correct');
  expect(await drawing(loose, SOLUTION)).toBe(await drawing(puzzle, SOLUTION));
});

test.each([
  { length: 0, colour: 1 },
  { length: -1, colour: 1 },
  { length: 1.5, colour: 1 },
  { length: 3, colour: 2 },
])('a puzzle with the block %j has no solution, and can be drawn', async (block) => {
  const broken = { ...puzzle, rows: puzzle.rows.with(1, [block]) };
  for (const method of ['auto', 'milp']) {
    expect(must(await solve(broken, { method })).status).toBe('none');
  }
  expect(await drawing(broken)).not.toBe(await drawing(puzzle));
});

test('given cells may be in any order', async () => {
  const given = [
    { cell: 3, value: 1 },
    { cell: 1, value: 1 },
  ];
  expect(must(await solve({ ...read({ rows: '1; 1', columns: '1; 1' }), given })).status).toBe(
    'none',
  );
});

test.each([
  { method: null },
  { method: 'bogus' },
  { timeoutSeconds: 'soon' },
  { signal: Object.assign(new EventTarget(), { aborted: false }) },
  'milp',
])('solve accepts the options %j', async (options) => {
  expect(must(await solve(puzzle, options)).status).toBe('unique');
});

test('render fits a grid to the puzzle', async () => {
  const { cells } = SOLUTION;
  const whole = await drawing(puzzle, SOLUTION);
  expect(await drawing(puzzle, { cells: Int8Array.from(cells) })).toBe(whole);
  expect(await drawing(puzzle, { ...SOLUTION, cells: [...cells, 1, 1, 1] })).toBe(whole);
  expect(await drawing(puzzle, { width: 2, height: 1, cells: [1, 0] })).toBe(
    await drawing(puzzle, { ...SOLUTION, cells: [1, 0, ...Array(7).fill(-1)] }),
  );
});

test.each([{}, 'x'])('parse leaves out the unusable given cells %j, and says so', async (given) => {
  expect(must(await parse({ rows: ROWS, columns: COLUMNS, given }))).toEqual({
    puzzle,
    notes: [expect.stringContaining('given cells were left out')],
  });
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

test('exportModel gives the text of a model, or says why it cannot', async () => {
  expect(must(await exportModel(puzzle))).toMatch(/The tight model.*\nMinimize\n/s);
  expect(must(await exportModel(puzzle, { method: 'aggregated', format: 'mps' }))).toMatch(
    /aggregated lengths.*\nENDATA\n$/s,
  );
  expect((await exportModel(puzzle, { format: 'txt' })).error).toContain('format');
  const coloured = read({ rows: '1r 1b', columns: '1r; 1b' });
  expect((await exportModel(coloured, { method: 'paper' })).error).toContain('one colour');
});

test('a solve has a model only if it ran HiGHS', async () => {
  expect(must(await solve(puzzle))).not.toHaveProperty('model');
  expect(must(await solve(puzzle, { method: 'aggregated' })).model.method).toBe('aggregated');
});
