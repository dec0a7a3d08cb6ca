import { expect, test } from 'vitest';
import { DEFAULT_TRACK, getOrCreateDaily } from '../../src/daily/rotation.ts';
import { createGame } from '../../src/play/game.ts';
import { issueLinkToken } from '../../src/play/links.ts';
import { playMove } from '../../src/play/moves.ts';
import { findGame, saveGame, updateSavedGame } from '../../src/play/saved-games.ts';
import { saveActivityUser } from '../../src/store/activity.ts';
import {
  countAttemptHint,
  markAttemptSolved,
  markAttemptUnranked,
  startAttemptClock,
} from '../../src/store/attempts.ts';
import {
  claimOrphanedReplies,
  saveDeferredReply,
  saveReplyHeartbeats,
} from '../../src/store/deferred-replies.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { saveGuildDeparture } from '../../src/store/guilds.ts';
import { runOnce } from '../../src/store/idempotency.ts';
import { savePlayerName } from '../../src/store/players.ts';
import { claimPost, markPostSent } from '../../src/store/posts.ts';
import {
  findPuzzle,
  listLatestPuzzleIds,
  saveLatestPuzzle,
  savePuzzle,
} from '../../src/store/puzzles.ts';
import {
  claimReminderDay,
  disableReminder,
  enableReminder,
  listRemindersToCheck,
  moveReminderCheck,
} from '../../src/store/reminders.ts';
import { deleteExpiredData } from '../../src/store/retention.ts';
import {
  listGuildsWithPostDue,
  saveSchedule,
  updateScheduleIfUnchanged,
} from '../../src/store/schedules.ts';
import {
  addSolveToStandings,
  listDailySolvers,
  listDaysSolvedInGuild,
  queryStandings,
} from '../../src/store/standings.ts';
import { saveTicket } from '../../src/store/tickets.ts';
import { deleteUserData } from '../../src/store/user-data.ts';
import { range } from '../../src/util/numbers.ts';
import { DAY } from '../support/daily.ts';
import { PAPER, read } from '../support/puzzles.ts';
import { contentsOf, freshStore } from '../support/store.ts';

// These run on SQLite, and in the cluster suite on PostgreSQL.

const NOW = Date.parse('2027-03-01');
const puzzle = read(PAPER);
const newStore = async () => (await freshStore())();
const SCHEDULE = {
  guild_id: 'g',
  channel_id: 'c',
  time: '09:00',
  zone: 'UTC',
  track: DEFAULT_TRACK,
  role_id: null,
  due_at: NOW,
  paused: null,
};
const table = (ownerId, shared) => ({
  puzzleId: 'p',
  ownerId,
  guildId: 'g',
  shared,
  game: createGame({ puzzle }, NOW),
});
const moveBy = (by, cell) => (game) => playMove(game, by, [{ cell, from: -1, to: 1 }], NOW);

test('two processes can open a new store at once, and agree on the daily', async () => {
  const open = await freshStore();
  const stores = await Promise.all([open(), open()]);
  const [a, b] = await Promise.all(
    stores.map((db) => getOrCreateDaily(db, '2027-03-01', DEFAULT_TRACK, NOW)),
  );
  expect(a).toEqual(b);
});

test('text comes back as it went in', async () => {
  const db = await newStore();
  const text = "'); drop table drafts; -- \0 🦆";
  expect(await findDraft(db, await saveDraft(db, 'a', text, NOW), NOW)).toEqual({
    userId: 'a',
    content: text,
  });
});

test('a puzzle keeps one id, which grows when another has taken it', async () => {
  const db = await newStore();
  const id = await savePuzzle(db, { ...puzzle, about: { title: 'Hidden' } }, NOW);
  expect([await savePuzzle(db, puzzle, NOW), await findPuzzle(db, id)]).toEqual([id, puzzle]);
  await db.updateTable('puzzles').set({ fingerprint: 'of another puzzle' }).execute();
  expect(await savePuzzle(db, puzzle, NOW)).toMatch(new RegExp(`^${id}.$`));
});

test('the latest puzzle in a channel is the latest that the person could see', async () => {
  const db = await newStore();
  await saveLatestPuzzle(db, { channelId: 'c', guildId: null }, 'public', NOW);
  await saveLatestPuzzle(db, { channelId: 'c', guildId: null, viewerId: 'a' }, 'private', NOW + 1);
  expect([
    await listLatestPuzzleIds(db, 'c', 'a'),
    await listLatestPuzzleIds(db, 'c', 'b'),
  ]).toEqual([['private', 'public'], ['public']]);
});

test('moves made at once through two connections are all kept', async () => {
  const open = await freshStore();
  const stores = [await open(), await open()];
  const { id } = await saveGame(stores[0], table('a', true), NOW);
  await Promise.all(
    Array.from({ length: 20 }, (_, cell) =>
      updateSavedGame(stores[cell % 2], id, moveBy('a', cell), NOW),
    ),
  );
  expect((await findGame(stores[1], { id }, NOW)).game.marks.lastIndexOf(1)).toBe(19);
  expect((await contentsOf(stores[1])).moves).toHaveLength(20);
});

test('a game’s row does not grow as it is played, and all its rows go with it', async () => {
  const db = await newStore();
  const { id } = await saveGame(db, table('a', true), NOW);
  await savePlayerName(db, id, 'a', 'A');
  await issueLinkToken({ db, now: () => NOW }, { userId: 'a', guildId: 'g' }, id);
  const sizes = [];
  for (let n = 0; n < 60; n++) {
    await updateSavedGame(
      db,
      id,
      (game) => playMove(game, 'a', [{ cell: 0, from: game.marks[0], to: n % 2 }], NOW),
      NOW,
    );
    sizes.push((await db.selectFrom('games').select('state').executeTakeFirst()).state.length);
  }
  expect(sizes[59]).toBe(sizes[11]);
  await deleteExpiredData(db, NOW + 7 * DAY);
  expect(await contentsOf(db)).toMatchObject({ games: [], moves: [], players: [], links: [] });
});

test('a day is claimed once, and a stale claim is taken over once', async () => {
  const db = await newStore();
  const post = {
    guild_id: 'g',
    day: '2027-03-01',
    track: DEFAULT_TRACK,
    channel_id: 'c',
    claimed_at: NOW,
    message_id: null,
  };
  const race = async (...args) =>
    (await Promise.all([claimPost(db, ...args), claimPost(db, ...args)])).sort();
  const retry = { ...post, claimed_at: NOW + 1 };
  expect([await race(post), await race(retry, post)]).toEqual([
    [false, true],
    [false, true],
  ]);
  await markPostSent(db, post, 'm');
  expect(await race({ ...post, claimed_at: NOW + 2 }, retry)).toEqual([false, false]);
});

test('a schedule that was changed meanwhile is not amended', async () => {
  const db = await newStore();
  await saveSchedule(db, SCHEDULE);
  await saveSchedule(db, { ...SCHEDULE, channel_id: 'mended' });
  await updateScheduleIfUnchanged(db, SCHEDULE, { paused: 'The old channel has gone.' });
  expect([await listGuildsWithPostDue(db, NOW - 1), await listGuildsWithPostDue(db, NOW)]).toEqual([
    [],
    ['g'],
  ]);
});

test('standings count each solve and each help once, in one order, without the unranked', async () => {
  const db = await newStore();
  const day = '2027-03-01';
  const [a, b, sent, slow, slowest] = ['a', 'b', 'sent', 'slow', 'slowest'].map((user_id) => ({
    user_id,
    day,
    puzzle_id: 'p',
    size: 10,
  }));
  await startAttemptClock(db, a, NOW + 1000);
  for (const _ of [1, 2]) await countAttemptHint(db, a, 'same');
  await markAttemptUnranked(db, b);
  for (const key of [a, b, a, sent, slow, slowest]) {
    const game = {
      startedAt: NOW + ({ a: 2000, slowest: -60_000 }[key.user_id] ?? 0),
      hintsUsed: 0,
    };
    await addSolveToStandings(
      db,
      'g',
      await markAttemptSolved(db, key, NOW + 5000, key === sent ? undefined : game),
    );
    await countAttemptHint(db, key, 'late');
  }
  for (const period of [{ from: day, to: day }, undefined]) {
    expect(await queryStandings(db, 'g', period, 10)).toEqual([
      { place: 1, userId: 'slow', solved: 1, timed: 1, ms: 5000, hints: 0 },
      { place: 2, userId: 'a', solved: 1, timed: 1, ms: 4000, hints: 1 },
      { place: 3, userId: 'slowest', solved: 1, timed: 1, ms: 65_000, hints: 0 },
      { place: 4, userId: 'sent', solved: 1, timed: 0, ms: 0, hints: 0 },
    ]);
    expect(await queryStandings(db, 'g', period, 1, 'a')).toMatchObject([
      { place: 1 },
      { place: 2 },
    ]);
  }
  expect(await listDailySolvers(db, 'g', day)).toHaveLength(5);
  for (const date of [day, '2027-03-02']) await getOrCreateDaily(db, date, DEFAULT_TRACK, NOW);
  expect(await listDaysSolvedInGuild(db, 'g')).toEqual([day]);
});

test('a reminder’s check and its day each go to one claimant, and not when it is off', async () => {
  const db = await newStore();
  await enableReminder(db, 'a', 'en', NOW);
  const [reminder] = await listRemindersToCheck(db, NOW, 10);
  for (const claim of [
    () => moveReminderCheck(db, reminder, NOW + 1),
    () => claimReminderDay(db, 'a', '2027-03-01'),
  ]) {
    expect((await Promise.all([claim(), claim()])).sort()).toEqual([false, true]);
  }
  await disableReminder(db, 'a', { wasRefused: false });
  expect(await claimReminderDay(db, 'a', '2027-03-02')).toBe(false);
  expect(await listRemindersToCheck(db, NOW + DAY, 10)).toEqual([]);
});

test('work is done once under a name, unless it failed or an hour has passed', async () => {
  const db = await newStore();
  const attempt = (at) => runOnce(db, 'name', at, async () => {});
  await expect(runOnce(db, 'name', NOW, () => Promise.reject(new Error('no')))).rejects.toThrow(
    'no',
  );
  expect((await Promise.all([attempt(NOW), attempt(NOW)])).sort()).toEqual([false, true]);
  expect(await attempt(NOW + DAY / 24)).toBe(true);
});

test('forgetting someone unsigns their moves in shared games', async () => {
  const db = await newStore();
  await saveGame(db, table('123', false), NOW);
  const { id } = await saveGame(db, table('123', true), NOW);
  for (const [cell, by] of ['123', '1234'].entries()) {
    await updateSavedGame(db, id, moveBy(by, cell), NOW);
  }
  await savePlayerName(db, id, '123', 'Their name');
  await issueLinkToken({ db, now: () => NOW }, { userId: '123', guildId: 'g' }, id);
  await deleteUserData(db, '123');
  expect(JSON.stringify(await contentsOf(db))).not.toMatch(/"123\\|Their name/);
  expect((await contentsOf(db)).games).toHaveLength(1);
  expect(await findGame(db, { id }, NOW)).toMatchObject({
    ownerId: '',
    game: { seats: [{ userId: '' }, { userId: '1234' }] },
  });
});

test('forgetting reaches a game in which someone only left a typo', async () => {
  const db = await newStore();
  const { id } = await saveGame(db, table('a', true), NOW);
  const unsent = { by: '123', text: 'r1c' };
  await updateSavedGame(db, id, (game) => ({ game: { ...game, unsent } }), NOW);
  await deleteUserData(db, '123');
  expect(await findGame(db, { id }, NOW)).toMatchObject({
    ownerId: 'a',
    game: { unsent: { by: '' } },
  });
});

test('forgetting someone with many games, moves and drafts deletes them all, and only theirs', async () => {
  const db = await newStore();
  const userId = 'the-forgotten';
  for (let n = 0; n < 45; n++) {
    const { id } = await saveGame(db, table(n % 3 ? userId : 'b', n % 3 < 2), NOW);
    await updateSavedGame(db, id, moveBy(userId, 0), NOW);
    if (n % 3 < 2) await updateSavedGame(db, id, moveBy('b', 1), NOW);
    const move = { game_id: id, user_id: userId, changes: '[]' };
    await db
      .insertInto('moves')
      .values(range(40).map((i) => ({ ...move, number: i + 2 })))
      .execute();
    await saveDraft(db, n < 40 ? userId : 'b', 'text', NOW);
  }
  await deleteUserData(db, userId);
  const contents = await contentsOf(db);
  expect(JSON.stringify(contents)).not.toContain(userId);
  expect(['games', 'moves', 'guests', 'drafts'].map((name) => contents[name].length)).toEqual([
    30, 30, 15, 5,
  ]);
});

test('only replies that nobody vouches for are taken over', async () => {
  const db = await newStore();
  for (const token of ['live', 'lost']) await saveDeferredReply(db, { token, language: 'ja' }, NOW);
  await saveReplyHeartbeats(db, ['live'], NOW + 2);
  expect([
    await claimOrphanedReplies(db, NOW + 1),
    await claimOrphanedReplies(db, NOW + 1),
  ]).toEqual([[{ token: 'lost', language: 'ja' }], []]);
});

test('each kind of data goes after its stated time', async () => {
  const db = await newStore();
  await saveDraft(db, 'a', 'text', NOW);
  await saveGame(db, table('a', false), NOW);
  await saveSchedule(db, SCHEDULE);
  await saveGuildDeparture(db, 'g', NOW);
  await savePuzzle(db, puzzle, NOW);
  await saveActivityUser(db, { userId: 'a', guildId: null }, NOW);
  await saveTicket(db, { hash: 'h', user_id: 'a', name: 'A', instance_id: 'i' }, NOW - DAY / 2);
  const lifetimes = {
    tickets: 0.5,
    drafts: 1,
    games: 7,
    schedules: 30,
    activity_users: 90,
    puzzles: 400,
  };
  for (const [name, days] of Object.entries(lifetimes)) {
    for (const [early, rows] of [
      [1, 1],
      [0, 0],
    ]) {
      await deleteExpiredData(db, NOW + days * DAY - early);
      expect((await contentsOf(db))[name], name).toHaveLength(rows);
    }
  }
});
