import { readFileSync } from 'node:fs';
import Libsql from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { getCurrentDaily } from '../../src/daily/current.ts';
import { unpackProblem } from '../../src/daily/schedule.ts';
import { t } from '../../src/i18n/translate.ts';
import { applyBoardAction } from '../../src/play/actions.ts';
import { GameFeed } from '../../src/play/feed.ts';
import { buildVisibleGrid } from '../../src/play/game.ts';
import { findGame } from '../../src/play/saved-games.ts';
import { hashToken } from '../../src/play/tokens.ts';
import { formatGridRows } from '../../src/puzzle/grid.ts';
import { connectToStore, openStore } from '../../src/store/open.ts';
import { findPuzzle, findPuzzleId } from '../../src/store/puzzles.ts';
import { enableReminder, findReminder } from '../../src/store/reminders.ts';
import { findSchedule } from '../../src/store/schedules.ts';
import { getSqlitePath } from '../../src/store/sqlite/dialect.ts';
import { queryStandings } from '../../src/store/standings.ts';
import { renewTicket } from '../../src/store/tickets.ts';
import { deleteUserData } from '../../src/store/user-data.ts';
import released007 from '../fixtures/store-007.json' with { type: 'json' };
import released013 from '../fixtures/store-013.json' with { type: 'json' };
import { Channel } from '../loopback/guild.ts';
import { Message } from '../loopback/message.ts';
import { COMPONENT } from '../loopback/wire.ts';
import { COLOURED, FAIR, openEditor } from '../support/editor.ts';
import { scratchFolder } from '../support/scratch.ts';
import { contentsOf } from '../support/store.ts';
import { Client, webSettings } from '../support/web.ts';
import { world } from '../support/world.ts';

// Each dump was written by the release that it is named for. It is never edited: every later
// release must open it. Its .json has the links and buttons that release had handed out.

function releasedStore(format, changes = '') {
  const folder = scratchFolder();
  // Only `exec` is used, since libsql keeps a file open for as long as a statement exists.
  const old = new Libsql(getSqlitePath(folder));
  old.exec('pragma foreign_keys = off');
  old.exec(readFileSync(new URL(`../fixtures/store-${format}.sql`, import.meta.url), 'utf8'));
  old.exec(changes);
  old.close();
  return folder;
}

async function firstRow(folder, table) {
  const db = await connectToStore(folder);
  return db
    .selectFrom(table)
    .selectAll()
    .executeTakeFirst()
    .finally(() => db.destroy());
}

async function answersTo(asker, buttons) {
  const answers = [];
  for (const { label, customId } of buttons) {
    const message = new Message(asker.channel.id, 0);
    const part = { custom_id: customId, placeholder: label, options: [{ label, value: '0' }] };
    message.body = { components: [{ ...part, type: COMPONENT.select }] };
    const exchange = await (customId.startsWith('fix:')
      ? asker.chooses(message, label, label)
      : asker.presses(message, part));
    answers.push(exchange.form ? exchange.fields.columns : exchange.reply.text);
  }
  return answers;
}

test('a store written at migration 004 opens whole', async () => {
  const folder = releasedStore('004');
  const [game, schedule] = [await firstRow(folder, 'games'), await firstRow(folder, 'schedules')];

  const db = await openStore(folder);
  onTestFinished(() => db.destroy());
  const now = Date.parse('2027-03-02T10:00Z');
  const table = await findGame(db, { id: game.id }, now);
  expect(formatGridRows(buildVisibleGrid(table.game))).toEqual([
    '.????',
    '#####',
    '?????',
    '?????',
    '?????',
    '.....',
  ]);
  expect(table.game).toMatchObject({ hintsUsed: 1, hint: { depth: 1 } });

  const daily = await getCurrentDaily(db, schedule.guild_id, now);
  expect(await findPuzzleId(db, await findPuzzle(db, daily.puzzle_id))).toBe(daily.puzzle_id);
  for (const period of [{ from: daily.day, to: daily.day }, undefined]) {
    expect(await queryStandings(db, schedule.guild_id, period, 10)).toMatchObject([
      { solved: 1, timed: 1, ms: 125_000 },
    ]);
  }
});

test('the moves of a shared game from 004 keep their authors, and can still be undone', async () => {
  const { id, state } = await firstRow(releasedStore('004'), 'games');
  const move = (by, ...marks) => ({ by, marks: marks.map(([cell, value]) => ({ cell, value })) });
  const moves = [move('a', [0, 1], [1, 1]), move('', [2, 1]), move('b', [1, 0]), move('a', [3, 1])];
  const changed = JSON.stringify({ ...JSON.parse(state), moves }).replaceAll("'", "''");
  const folder = releasedStore('004', `update games set shared = 1, state = '${changed}'`);

  const db = await openStore(folder);
  onTestFinished(() => db.destroy());
  const services = { db, now: () => Date.parse('2027-03-02T10:00Z'), feed: new GameFeed() };
  const undone = async (userId) =>
    (await applyBoardAction(services, { userId }, { id }, { kind: 'undo' })).game.marks.slice(0, 4);
  expect([await undone('c'), await undone('b'), await undone('a'), await undone('a')]).toEqual([
    [1, 0, 1, 1],
    [1, 1, 1, 1],
    [1, 1, 1, -1],
    [-1, -1, 1, -1],
  ]);
});

test.each([
  ['007', 4],
  ['013', 3],
])('a store written at migration %s keeps every row', async (format, games) => {
  const folder = releasedStore(format);
  const unmigrated = await connectToStore(folder);
  const before = await contentsOf(unmigrated).finally(() => unmigrated.destroy());
  const db = await openStore(folder);
  onTestFinished(() => db.destroy());
  expect(before.games).toHaveLength(games);
  // A later migration may add columns, so the rows are compared field by field.
  const parseRows = (tables) =>
    Object.fromEntries(
      Object.entries(tables).map(([name, rows]) => [name, rows.map((row) => JSON.parse(row))]),
    );
  expect(parseRows(await contentsOf(db))).toMatchObject(parseRows(before));
});

test.each(['004', '007'])(
  'a schedule from %s follows its server, and its pause can still be read',
  async (format) => {
    const db = await openStore(
      releasedStore(format, "update schedules set paused = 'The channel has been deleted.'"),
    );
    onTestFinished(() => db.destroy());
    const schedule = await db.selectFrom('schedules').selectAll().executeTakeFirst();
    expect(schedule).toMatchObject({ time: '09:00', language: null });
    expect(t(unpackProblem(schedule.paused))).toBe('The channel has been deleted.');

    await enableReminder(db, 'a', 'de', 0);
    expect(await findReminder(db, 'a')).toMatchObject({ language: 'de' });
  },
);

test('a collection starts with the catalogue pictures in the won games of a released store', async () => {
  const game = await firstRow(releasedStore('007'), 'games');
  const state = JSON.parse(game.state);
  const won = (seconds) =>
    JSON.stringify({ ...state, end: { won: true, at: state.startedAt + 1000 * seconds } });
  const folder = releasedStore(
    '007',
    `delete from games;
    update puzzles set title = 'Cat', maker_id = null where id = '${game.puzzle_id}';
    insert into games (id, puzzle_id, owner_id, shared, state, version, touched_at) values
      ('a', '${game.puzzle_id}', '1', 0, '${won(90).replaceAll("'", "''")}', 0, 0),
      ('b', '${game.puzzle_id}', '1', 0, '${won(70).replaceAll("'", "''")}', 0, 0),
      ('c', '${game.puzzle_id}', '2', 0, '${JSON.stringify({ ...state, end: undefined }).replaceAll("'", "''")}', 0, 0)`,
  );
  const db = await openStore(folder);
  onTestFinished(() => db.destroy());
  expect(await db.selectFrom('collected').selectAll().execute()).toEqual([
    { user_id: '1', title: 'Cat', best_ms: 70_000, solved_at: state.startedAt + 90_000 },
  ]);
});

test('the links and buttons that the release at 007 handed out still work', async () => {
  const settings = { ...(await webSettings()), NONOGRAM_DATA_DIR: releasedStore('007') };
  const { asker } = await world(settings, '2027-03-02T09:03Z');
  asker.user.id = released007.userId;
  asker.channel = new Channel();

  const page = await Client.open(`${settings.NONOGRAM_WEB_URL}/#${released007.tokens[0]}`);
  expect([...page.marks.slice(0, 4), page.marks[99]]).toEqual([1, 1, 1, -1, -3]);
  expect(page.standing).toMatchObject({ done: 1, hintsUsed: 1, hint: { next: 'Why?' } });
  await page.act({ kind: 'undo' });
  expect(page.marks.slice(0, 3)).toEqual([-1, -1, 1]);

  expect(await answersTo(asker, released007.buttons)).toEqual(
    [
      '#426 · ⏱️ 2:05 · 1 hint · 🔥 1',
      'Now it has one solution',
      'Corrected. Row 1: 2 3 → 3 3',
      '2 ?? 1',
      'ringed cells are wrong',
      'Look at row 3',
      '10\n10\n2 2',
      'Solved by 1 person',
      'Steps',
    ].map((text) => expect.stringContaining(text)),
  );
});

test('a store written at migration 013 keeps its own daily, its languages and its ticket', async () => {
  const db = await openStore(releasedStore('013'));
  onTestFinished(() => db.destroy());
  const { userId, guildId, tokens } = released013;
  const now = Date.parse('2027-03-02T09:03Z');
  const daily = await getCurrentDaily(db, guildId, now);
  expect(daily).toMatchObject({ title: 'Heart', guild_id: guildId });
  expect((await findPuzzle(db, daily.puzzle_id)).given).toEqual([{ cell: 1, value: 1 }]);
  expect(await findSchedule(db, guildId)).toMatchObject({ language: 'de', opens_thread: 1 });
  expect(await findReminder(db, userId)).toMatchObject({ language: 'en' });
  expect(await renewTicket(db, hashToken(tokens.ticket), now)).toMatchObject({ user_id: userId });
});

test('the links and buttons that the release at 013 handed out still work', async () => {
  const settings = { ...(await webSettings()), NONOGRAM_DATA_DIR: releasedStore('013') };
  const { asker, guild, restart } = await world(settings, '2027-03-02T09:03Z');
  const { userId, guildId, tokens, buttons } = released013;
  const url = settings.NONOGRAM_WEB_URL;
  asker.user.id = userId;
  guild.id = guildId;
  await restart();

  const shared = await Client.open(`${url}/#${tokens.shared}`);
  await shared.act({ kind: 'undo' });
  expect(shared.marks.slice(0, 3)).toEqual([1, 1, -1]);
  expect((await Client.open(`${url}/#${tokens.test}`)).marks).toEqual([-1, 0, -1, -1]);

  const drawings = await openEditor(`${url}/#edit/${tokens.editor}/`).list();
  expect(drawings.map(({ drawing }) => drawing)).toEqual([FAIR, COLOURED]);
  const body = JSON.stringify({ token: tokens.home, query: { kind: 'home' } });
  expect(await (await fetch(`${url}/home`, { method: 'POST', body })).json()).toMatchObject({
    ok: true,
  });

  expect(await answersTo(asker, buttons)).toEqual(
    [
      '1 daily solved',
      'Full lines',
      'reminders are off',
      'withdrawn and deleted',
      'Your puzzle is offered',
    ].map((text) => expect.stringContaining(text)),
  );
});

test('forgetting reaches the shared games of a released store, whoever owns them', async () => {
  const db = await openStore(releasedStore('013'));
  onTestFinished(() => db.destroy());
  await deleteUserData(db, released013.userId);
  const contents = await contentsOf(db);
  expect(contents.games).toHaveLength(1);
  expect(JSON.stringify(contents)).not.toContain(released013.userId);
});
