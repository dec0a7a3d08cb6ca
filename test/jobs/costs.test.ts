import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { formatJson } from '../../src/formats/files/json.ts';
import { withLanguage } from '../../src/i18n/translate.ts';
import { JobService } from '../../src/jobs/job-service.ts';
import { withRequester } from '../../src/jobs/requester.ts';
import { chooseQueue, estimateTask } from '../../src/jobs/task-costs.ts';
import { TASKS } from '../../src/jobs/tasks.ts';
import { derivePuzzle } from '../../src/puzzle/grid.ts';
import { errorOf, inks, noise, PAPER, read } from '../support/puzzles.ts';

const sceneOf = (side, colours) => {
  const grid = noise(side, side, 0.9, 1, colours);
  return { puzzle: derivePuzzle(grid, inks(colours)), grids: [grid] };
};
const BEHIND_DRAWINGS = { lane: 'bulk', isLowPriority: true };

test.each([
  ['the busiest board in a message', 'draw', sceneOf(25, 8), { lane: 'utility' }],
  ['the largest solution', 'draw', sceneOf(250, 1), { lane: 'bulk', isLowPriority: false }],
  ['any print', 'print', { puzzles: [] }, BEHIND_DRAWINGS],
  ['a small file', 'read', { source: { bytes: new Uint8Array(5000) }, most: 1 }, { lane: 'quick' }],
  ['a large file', 'read', { source: { bytes: new Uint8Array(1e6) }, most: 1 }, BEHIND_DRAWINGS],
  ['a file of many puzzles', 'read', { source: { text: '1' }, most: 50 }, BEHIND_DRAWINGS],
  ['a large answer', 'answer', { drawn: '#'.repeat(1e6) }, BEHIND_DRAWINGS],
  ['an emoji', 'sketch', { source: { emoji: '🐙' } }, { lane: 'vision' }],
])('%s has its place', (_, name, input, queue) => {
  expect(chooseQueue(estimateTask(name, input))).toEqual(queue);
});

/** A service whose jobs last until the test ends them. */
function heldJobs() {
  const started = [];
  const run = (name, input, options) =>
    new Promise((resolve) => started.push({ name, input, ...options, end: resolve }));
  return { started, jobs: new JobService({ run }, 30_000) };
}

const as = (userId, language, work) =>
  withRequester({ userId, guildId: null }, () => withLanguage(language, work));

test('a person’s jobs in one lane take turns, so nobody else waits behind all of them', async () => {
  const { started, jobs } = heldJobs();
  const print = (paper) => jobs.run('print', { puzzles: [], paper });
  as('a', 'de', () => print('a1'));
  as('a', 'ja', () => print('a2'));
  as('a', 'de', () => jobs.run('draw', sceneOf(5, 1)));
  as('b', 'fr', () => print('b1'));
  await nextTurn();
  const list = () =>
    started.map(({ name, input, language }) => `${input.paper ?? name} ${language}`);
  expect(list()).toEqual(['a1 de', 'draw de', 'b1 fr']);

  started[0].end();
  await nextTurn();
  expect(list().at(-1)).toBe('a2 ja');
});

test('a job that is cancelled while it waits for its turn never starts', async () => {
  const { started, jobs } = heldJobs();
  const stopper = new AbortController();
  const [, waiting] = as('a', 'en', () =>
    [{}, { signal: stopper.signal }].map((hooks) => jobs.run('print', { puzzles: [] }, hooks)),
  );
  stopper.abort();
  await expect(waiting).rejects.toMatchObject({ fault: 'cancelled' });
  started[0].end();
  await nextTurn();
  expect(started).toHaveLength(1);
});

test('one person’s searches hold one quick thread, and a large model goes straight to the long lane', async () => {
  const { started, jobs } = heldJobs();
  const solve = (puzzle, method) => jobs.solve({ puzzle, method, first: false });
  as('a', 'en', () => [5, 6, 7].map((side) => solve(sceneOf(side, 1).puzzle, 'auto')));
  as('a', 'en', () => [8, 9].map((side) => solve(sceneOf(side, 1).puzzle, 'milp-first')));
  as('a', 'en', () => solve(sceneOf(40, 1).puzzle, 'paper'));
  as('b', 'en', () => solve(read(PAPER), 'auto'));
  await nextTurn();
  expect(started.map(({ lane }) => lane).sort()).toEqual(['long', 'milp', 'quick', 'quick']);
});

test('puzzles that are too much to print never leave the thread that read them', async () => {
  const text = formatJson(Array(3).fill(sceneOf(200, 1).puzzle));
  const { readings } = await TASKS.read({ source: { text }, most: 50, isForPrint: true });
  expect(readings.map(errorOf)).toEqual([expect.stringContaining('120,000 cells')]);
});
