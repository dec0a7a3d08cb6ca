import { readFileSync } from 'node:fs';
import Libsql from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { currentDaily } from '../../src/daily/current.ts';
import { act } from '../../src/play/actions.ts';
import { GameFeed } from '../../src/play/feed.ts';
import { boardOf } from '../../src/play/game.ts';
import { findGame } from '../../src/play/saved-games.ts';
import { gridText } from '../../src/puzzle/grid.ts';
import { connect, openStore } from '../../src/store/open.ts';
import { findPuzzle, findPuzzleId } from '../../src/store/puzzles.ts';
import { sqliteFile } from '../../src/store/sqlite/dialect.ts';
import { standingsIn } from '../../src/store/standings.ts';
import { scratchFolder } from '../support/scratch.ts';

// The dump was written by the bot at migration 004. It is never edited: every later release must
// open it.

function releasedStore(format, changes = '') {
  const folder = scratchFolder();
  // Only `exec` is used, since libsql keeps a file open for as long as a statement exists.
  const old = new Libsql(sqliteFile(folder));
  old.exec(readFileSync(new URL(`../fixtures/store-${format}.sql`, import.meta.url), 'utf8'));
  old.exec(changes);
  old.close();
  return folder;
}

async function firstRow(folder, table) {
  const db = await connect(folder);
  return db
    .selectFrom(table)
    .selectAll()
    .executeTakeFirst()
    .finally(() => db.destroy());
}

test('a store written at migration 004 opens whole', async () => {
  const folder = releasedStore('004');
  const [game, schedule] = [await firstRow(folder, 'games'), await firstRow(folder, 'schedules')];

  const db = await openStore(folder);
  onTestFinished(() => db.destroy());
  const now = Date.parse('2027-03-02T10:00Z');
  const table = await findGame(db, { id: game.id }, now);
  expect(gridText(boardOf(table.game))).toEqual([
    '.????',
    '#####',
    '?????',
    '?????',
    '?????',
    '.....',
  ]);
  expect(table.game).toMatchObject({ hintsUsed: 1, hint: { depth: 1 } });

  const daily = await currentDaily(db, schedule.guild_id, now);
  expect(await findPuzzleId(db, await findPuzzle(db, daily.puzzle_id))).toBe(daily.puzzle_id);
  for (const period of [{ from: daily.day, to: daily.day }, undefined]) {
    expect(await standingsIn(db, schedule.guild_id, period, 10)).toMatchObject([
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
    (await act(services, { userId }, { id }, { kind: 'undo' })).game.marks.slice(0, 4);
  expect([await undone('c'), await undone('b'), await undone('a'), await undone('a')]).toEqual([
    [1, 0, 1, 1],
    [1, 1, 1, 1],
    [1, 1, 1, -1],
    [-1, -1, 1, -1],
  ]);
});
