import { expect, test } from 'vitest';
import { unpackPuzzle } from '../../src/catalogue/catalogue.ts';
import { getCurrentDaily } from '../../src/daily/current.ts';
import { JobService } from '../../src/jobs/job-service.ts';
import { findGame } from '../../src/play/saved-games.ts';
import { startOrResumeGame, startTestGame } from '../../src/play/start.ts';
import { findPuzzle, savePuzzle } from '../../src/store/puzzles.ts';
import { deleteExpiredData } from '../../src/store/retention.ts';
import { MAX_TEST_GAMES } from '../../src/store/test-games.ts';
import { DAY } from '../support/daily.ts';
import { must } from '../support/puzzles.ts';
import { contentsOf, freshStore } from '../support/store.ts';
import { threads } from '../support/world.ts';

// These run on SQLite, and in the cluster suite on PostgreSQL.

const NOW = Date.parse('2027-03-01T12:00Z');
const member = (userId) => ({ userId, guildId: 'g', channelId: 'c' });
const bar = (length) => unpackPuzzle({ drawing: '#'.repeat(length) });

async function testing() {
  const db = await (await freshStore())();
  let time = NOW;
  const services = { db, jobs: new JobService(threads, 10_000), now: () => time++ };
  const tests = async (puzzle, userId = 'a') =>
    must(await startTestGame(services, member(userId), puzzle));
  const testsMany = async () => {
    for (let length = 20; length < 22 + MAX_TEST_GAMES; length++) await tests(bar(length));
  };
  const isStored = async ({ id, puzzleId }) => ({
    game: (await findGame(db, { id }, NOW)) !== undefined,
    puzzle: (await findPuzzle(db, puzzleId)) !== undefined,
  });
  return { db, services, tests, testsMany, isStored };
}

test('a person keeps only their latest test games, and their puzzles go with them', async () => {
  const { db, tests, testsMany, isStored } = await testing();
  const first = await tests(bar(1));
  expect((await tests(bar(1))).id).toBe(first.id);
  await testsMany();
  expect(await isStored(first)).toEqual({ game: false, puzzle: false });
  const { games, puzzles } = await contentsOf(db);
  expect([games.length, puzzles.length]).toEqual([MAX_TEST_GAMES, MAX_TEST_GAMES]);

  await deleteExpiredData(db, NOW + 6 * DAY);
  expect(await contentsOf(db)).toMatchObject({ games, puzzles });
  await deleteExpiredData(db, NOW + 8 * DAY);
  expect(await contentsOf(db)).toMatchObject({ games: [], puzzles: [] });
});

test('a puzzle stays while someone else is testing it', async () => {
  const { tests, testsMany, isStored } = await testing();
  const [theirs, mine] = [await tests(bar(1), 'b'), await tests(bar(1))];
  await testsMany();
  expect([await isStored(mine), await isStored(theirs)]).toEqual([
    { game: false, puzzle: true },
    { game: true, puzzle: true },
  ]);
});

test('a puzzle that is saved or played otherwise, before or after its test, is an ordinary one', async () => {
  const { db, services, tests, testsMany, isStored } = await testing();
  await savePuzzle(db, bar(1), NOW);
  const games = [await tests(bar(1)), await tests(bar(2)), await tests(bar(3))];
  await savePuzzle(db, bar(2), NOW);
  const stored = { id: games[2].puzzleId, puzzle: bar(3) };
  games.push(must(await startOrResumeGame(services, member('b'), stored, false)));
  await testsMany();
  for (const game of games) expect(await isStored(game)).toEqual({ game: true, puzzle: true });
  await deleteExpiredData(db, NOW + 8 * DAY);
  expect((await contentsOf(db)).puzzles).toHaveLength(3);
});

test('testing a daily starts its clock, and later tests undo nothing', async () => {
  const { db, tests, testsMany, isStored } = await testing();
  const game = await tests(unpackPuzzle(await getCurrentDaily(db, 'g', NOW)));
  const { attempts } = await contentsOf(db);
  expect(JSON.parse(attempts[0]).started_at).toBeGreaterThan(0);
  await testsMany();
  expect(await isStored(game)).toEqual({ game: true, puzzle: true });
  expect(await contentsOf(db)).toMatchObject({ attempts });
});

test('a test that is refused stores nothing', async () => {
  const { db, services } = await testing();
  const jobs = { solve: () => Promise.reject(new Error('busy')) };
  await expect(startTestGame({ ...services, jobs }, member('a'), bar(1))).rejects.toThrow('busy');
  expect(await contentsOf(db)).toMatchObject({ games: [], puzzles: [] });
});
