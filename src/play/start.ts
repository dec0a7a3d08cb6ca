import { randomInt } from 'node:crypto';
import type { Wish } from '../daily/catalogue.ts';
import { liveDailies, notePlaying } from '../daily/scoring.ts';
import type { Player, Services } from '../daily/services.ts';
import { type Grid, type Mark, UNKNOWN } from '../puzzle/grid.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { dailiesOf } from '../store/dailies.ts';
import { type Game, newGame, play } from './game.ts';
import { pickPicture } from './pick.ts';
import { notePosted, type Posted } from './posted.ts';
import { findGame, type SavedGame, saveGame } from './saved-games.ts';

const USUAL_SIZE = 10;

/** Starts a game of a catalogue picture, or of a generated pattern if none is left. */
export async function startFreePlay(
  services: Services,
  player: Player,
  wish: Wish,
  shared: boolean,
): Promise<SavedGame> {
  const { db, jobs, now } = services;
  const picture = await pickPicture(db, player.userId, wish, Math.random, now());
  const order = { size: wish.size ?? USUAL_SIZE, grade: wish.grade, seed: randomInt(2 ** 31) };
  return startGame(services, player, picture ?? (await jobs.run('generate', order)), shared);
}

/**
 * Starts a game of a posted puzzle, from any marks that the player brings. With none, it goes back
 * to their unfinished private game of it.
 */
export async function startOrResume(
  services: Services,
  player: Player,
  { id, puzzle }: Posted,
  shared: boolean,
  brought?: Grid,
): Promise<Result<SavedGame>> {
  const marks = (brought?.cells ?? []).flatMap((value, cell) =>
    value === UNKNOWN ? [] : { cell, value },
  );
  const live = await liveDailies(services, player, id);
  if (shared && live.length > 0) {
    return fail(
      'That is a daily puzzle, and a shared board would spoil it for others. Play it alone.',
    );
  }
  // Work done elsewhere took an unknown time, so it starts no clock.
  if (marks.length === 0) await notePlaying(services, player, live);
  const earlier =
    shared || marks.length > 0 ? undefined : await unfinishedGame(services, player, id);
  if (earlier) return ok(earlier);

  const daily = (await dailiesOf(services.db, id)).at(0);
  if (daily) {
    const { difficulty, title } = daily;
    return ok(await startGame(services, player, { puzzle, difficulty, title }, shared, marks));
  }
  const { status, difficulty } = await services.jobs.solve(
    { puzzle, method: 'auto', first: false },
    player,
  );
  if (status === 'none') {
    return fail('That puzzle has no solution. Give it to /nonogram solve to look for the typo.');
  }
  return ok(await startGame(services, player, { puzzle, difficulty }, shared, marks));
}

export async function unfinishedGame(
  { db, now }: Services,
  { userId }: Player,
  puzzleId: string,
): Promise<SavedGame | undefined> {
  const saved = await findGame(db, { ownerId: userId, puzzleId }, now());
  return saved?.game.end ? undefined : saved;
}

async function startGame(
  services: Services,
  player: Player,
  about: Pick<Game, 'puzzle' | 'difficulty' | 'title'>,
  shared: boolean,
  marks: readonly Mark[] = [],
): Promise<SavedGame> {
  const { db, now } = services;
  const puzzleId = await notePosted(services, player, about.puzzle, !shared);
  const game = play(newGame(about, now()), { by: player.userId, marks }, now());
  return saveGame(
    db,
    { puzzleId, ownerId: player.userId, guildId: player.guildId, shared, game },
    now(),
  );
}
