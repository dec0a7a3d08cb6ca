import { expect, test } from 'vitest';
import { findHintForReading, judgeReading } from '../../src/coach/doubtful-marks.ts';
import { gridOf, PAPER, PAPER_SOLUTION, read } from '../support/puzzles.ts';

const paper = read(PAPER);
const EMPTY = Array(10).fill('??????????');
const reading = (rows, ...doubtfulMarks) => ({ ...gridOf(rows), doubtfulMarks });

test.each([
  ['a finished board', reading(PAPER_SOLUTION, 0)],
  ['a board that lacks only that cell', reading(PAPER_SOLUTION.with(0, '?##....###'), 0)],
  ['the only mistake', reading(EMPTY.with(0, '.##???????'), 0)],
])('a doubtful cell in %s needs confirming, and is not judged', (_, grid) => {
  expect(judgeReading(paper, grid, Infinity)).toMatchObject({
    status: 'incomplete',
    broken: [],
    needsConfirmation: true,
  });
  expect(findHintForReading(paper, grid, Infinity)).toMatchObject({
    kind: 'deduction',
    needsConfirmation: true,
  });
});

test('a verdict that holds whatever the doubtful cell is needs no confirming', () => {
  const mistaken = reading(PAPER_SOLUTION.with(3, '##..###.##'), 0);
  const judgement = judgeReading(paper, mistaken, Infinity);
  const hint = findHintForReading(paper, mistaken, Infinity);
  const begun = judgeReading(paper, reading(EMPTY.with(0, '###???????'), 0), Infinity);
  expect([judgement.status, hint.kind, begun.completable]).toEqual(['wrong', 'mistake', true]);
  expect([judgement, hint, begun].filter((result) => result.needsConfirmation)).toEqual([]);
});

test('beside a real mistake, a doubtful one is not reported', () => {
  const grid = reading(PAPER_SOLUTION.with(0, '.##....###').with(3, '##..###.##'), 0);
  expect(judgeReading(paper, grid, Infinity)).toMatchObject({
    status: 'wrong',
    broken: [
      { axis: 'row', index: 3 },
      { axis: 'column', index: 6 },
    ],
    needsConfirmation: true,
  });
});
