import { expect, onTestFinished, test } from 'vitest';
import { pictureOf } from '../../src/catalogue/catalogue.ts';
import { currentDaily } from '../../src/daily/current.ts';
import { Jobs } from '../../src/jobs/jobs.ts';
import { ThreadRunner } from '../../src/jobs/threads.ts';
import { makeMove, openGame, resign, scoreGame } from '../../src/play/actions.ts';
import { GameFeed } from '../../src/play/feed.ts';
import { takeHint } from '../../src/play/help.ts';
import { startFreePlay, startOrResume } from '../../src/play/start.ts';
import { puzzleFrom } from '../../src/puzzle/grid.ts';
import { must } from '../support/puzzles.ts';
import { freshStore } from '../support/store.ts';

const owner = { userId: '1', guildId: null, channelId: null };
const other = { ...owner, userId: '2' };

async function withoutDiscord() {
  const runner = new ThreadRunner();
  onTestFinished(() => runner.close());
  const clock = { now: Date.parse('2027-03-01T12:00Z') };
  const db = await (await freshStore())();
  return {
    clock,
    services: { db, jobs: new Jobs(runner, 30_000), now: () => clock.now, feed: new GameFeed() },
  };
}

test('a daily can be played, hinted and scored with no interaction', async () => {
  const { clock, services } = await withoutDiscord();
  const daily = await currentDaily(services.db, null, clock.now);
  const picture = pictureOf(daily);
  const posted = { id: daily.puzzle_id, puzzle: puzzleFrom(picture) };
  const saved = must(await startOrResume(services, owner, posted, false));
  must(await takeHint(services, owner, saved));
  clock.now += 90_000;
  const marks = picture.cells.map((value, cell) => ({ cell, value }));
  await makeMove(services, owner, saved, marks);
  const won = must(await openGame(services, owner, saved.id));
  expect(await scoreGame(services, owner, won)).toMatchObject({
    solve: { ms: 90_000, hints: 1, unranked: 0 },
    streak: 1,
  });
});

test('a private game is its owner’s, and only the starter gives up a shared one', async () => {
  const { services } = await withoutDiscord();
  const alone = must(await startFreePlay(services, owner, { size: 5 }, false));
  expect((await openGame(services, other, alone.id)).error).toContain('someone else’s');

  const shared = must(await startFreePlay(services, owner, { size: 5 }, true));
  expect((await resign(services, other, shared)).error).toContain('Only the person who started');
  must(await resign(services, owner, shared));
  expect(must(await openGame(services, other, shared.id)).game.end.won).toBe(false);
});
