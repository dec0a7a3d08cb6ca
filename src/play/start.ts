import { randomInt } from 'node:crypto';
import type { Wish } from '../daily/catalogue.ts';
import { liveDailies, notePlaying } from '../daily/scoring.ts';
import type { Player, Services } from '../daily/services.ts';
import { type Grid, type Mark, UNKNOWN } from '../puzzle/grid.ts';
import { clamp } from '../puzzle/numbers.ts';
import { longerSideOf } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { dailiesOf } from '../store/dailies.ts';
import { copyNames } from '../store/players.ts';
import { updateGame } from './actions.ts';
import type { GameServices } from './feed.ts';
import { newGame, type Subject } from './game.ts';
import { changesFor, play } from './moves.ts';
import { pickPicture } from './pick.ts';
import { notePosted, type Posted } from './posted.ts';
import { changeGame, findGame, type SavedGame, saveGame } from './saved-games.ts';

const USUAL_SIZE = 10;
const MOST_IN_CATALOGUE = 20;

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
  { id, puzzle: { about, ...puzzle } }: Posted,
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
  const subject = { puzzle, difficulty, title: about?.title };
  return ok(await startGame(services, player, subject, shared, marks));
}

/** The game that follows a finished one: free play at about its size, with the same company. */
export async function startAnother(
  services: GameServices,
  player: Player,
  over: SavedGame,
): Promise<SavedGame> {
  const { db, now } = services;
  const following = async (id?: string): Promise<SavedGame | undefined> =>
    id === undefined ? undefined : findGame(db, { id }, now());
  const known = await following(over.game.next);
  if (known) return known;

  const size = clamp(5 * Math.round(longerSideOf(over.game.puzzle) / 5), 5, MOST_IN_CATALOGUE);
  const fresh = await startFreePlay(services, player, { size }, over.shared);
  await copyNames(db, over.id, fresh.id);
  // If two people ask at once, both go to the game that was noted first.
  const noted = await updateGame(services, player, over, (game) => ({
    game: game.next === over.game.next ? { ...game, next: fresh.id } : game,
  }));
  return (await following(noted?.game.next)) ?? fresh;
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
  subject: Subject,
  shared: boolean,
  marks: readonly Mark[] = [],
): Promise<SavedGame> {
  const { db, now } = services;
  const puzzleId = await notePosted(services, player, subject.puzzle, !shared);
  const { userId, guildId } = player;
  const game = newGame(subject, now());
  const saved = await saveGame(db, { puzzleId, ownerId: userId, guildId, shared, game }, now());
  if (marks.length === 0) return saved;
  const first = play(game, userId, changesFor(game, marks), now());
  return (await changeGame(db, saved.id, () => first, now())) ?? saved;
}
