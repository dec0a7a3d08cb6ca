import { readFileSync } from 'node:fs';
import Libsql from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { currentDaily } from '../../src/daily/current.ts';
import { boardOf } from '../../src/play/game.ts';
import { findGame } from '../../src/play/saved-games.ts';
import { gridText } from '../../src/puzzle/grid.ts';
import { standingsIn } from '../../src/store/attempts.ts';
import { openStore } from '../../src/store/open.ts';
import { findPuzzle, findPuzzleId } from '../../src/store/puzzles.ts';
import { sqliteFile } from '../../src/store/sqlite.ts';
import { scratchFolder } from '../support/scratch.ts';

// The dump was written by the bot at migration 004. It is never edited: every later release must
// open it.

test('a store written at migration 004 opens whole', async () => {
  const folder = scratchFolder();
  const old = new Libsql(sqliteFile(folder));
  old.exec(readFileSync(new URL('../fixtures/store-004.sql', import.meta.url), 'utf8'));
  const [game, schedule] = ['games', 'schedules'].map((table) =>
    old.prepare(`select * from ${table}`).get(),
  );
  old.close();

  const db = await openStore(folder);
  onTestFinished(() => db.destroy());
  const now = Date.parse('2027-03-02T10:00Z');
  const table = await findGame(db, { id: game.id }, now);
  expect(gridText(boardOf(table.game).grid)).toEqual([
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
  expect(await standingsIn(db, schedule.guild_id, daily.day, daily.day)).toMatchObject([
    { solved: 1, ms: 125_000 },
  ]);
});
