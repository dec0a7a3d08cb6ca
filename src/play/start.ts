import { randomInt } from 'node:crypto';
import { entriesFor, type PuzzleFilter, puzzleFor } from '../catalogue/catalogue.ts';
import { pickPicture } from '../catalogue/choose.ts';
import { anyLive, dailiesLike } from '../daily/live.ts';
import { noteHelp, notePlaying } from '../daily/scoring.ts';
import { givenCells } from '../puzzle/given.ts';
import { type Grid, marksIn } from '../puzzle/grid.ts';
import type { Mark } from '../puzzle/puzzle.ts';
import { isColoured, longerSideOf } from '../puzzle/puzzle.ts';
import type { Player } from '../services/player.ts';
import type { Services } from '../services/services.ts';
import { dailiesOf } from '../store/dailies.ts';
import { copyNames } from '../store/players.ts';
import { findReward, noteReward } from '../store/puzzles.ts';
import { clamp } from '../util/numbers.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { formatList } from '../util/text.ts';
import { updateGame } from './actions.ts';
import type { GameServices } from './feed.ts';
import { newGame, type Subject, seatOf } from './game.ts';
import { changesFor, play } from './moves.ts';
import { notePosted, type Posted } from './posted.ts';
import { changeGame, findGame, type SavedGame, saveGame } from './saved-games.ts';
import { MOST_SIDE } from './sizes.ts';

const USUAL_SIZE = 10;

/** `mostSize` is that of the largest board that the player can have. */
export type PlayWish = PuzzleFilter & { readonly mostSize: number };

/** Starts a game of a catalogue picture, or of a generated pattern if none is left. */
export async function startFreePlay(
  services: Services,
  player: Player,
  wish: PlayWish,
  shared: boolean,
): Promise<Result<SavedGame>> {
  const { db, jobs, now } = services;
  const picture = await pickPicture(db, player.userId, wish, Math.random, now());
  if (picture) {
    const { difficulty, title, art } = picture;
    const subject = { puzzle: puzzleFor(picture), difficulty, title, art: art ?? undefined };
    const saved = await startGame(services, player, subject, shared);
    await noteReward(db, saved.puzzleId, { title, art });
    return ok(saved);
  }
  if (wish.inColour) {
    const sizes = new Set(entriesFor('play', { ...wish, size: undefined }).map(({ size }) => size));
    const choices = [...sizes].sort((a, b) => a - b).map(String);
    const kind = wish.grade ? `${wish.grade} colour` : 'colour';
    return fail(`I have no ${kind} picture of that size. Choose ${formatList(choices, 8, 'or')}.`);
  }
  const order = { size: wish.size ?? USUAL_SIZE, grade: wish.grade, seed: randomInt(2 ** 31) };
  return ok(await startGame(services, player, await jobs.run('generate', order), shared));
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
  const given = givenCells(puzzle);
  const marks = (brought ? marksIn(brought) : []).filter(({ cell }) => !given.has(cell));
  const dailies = await dailiesLike(services, player, puzzle);
  if (shared && anyLive(dailies)) {
    return fail(
      'That is a daily puzzle, and a shared board would spoil it for others. Play it alone.',
    );
  }
  // Work done elsewhere took an unknown time, so it starts no clock.
  if (marks.length === 0) await notePlaying(services, player, dailies);
  // Whether the game starts at all tells if the given cells are right.
  if (puzzle.given) await noteHelp(services, player, id, puzzle.given);
  const { db, jobs, now } = services;
  const earlier = await findGame(db, { ownerId: player.userId, puzzleId: id }, now());
  if (earlier && !earlier.game.end && !shared && marks.length === 0) return ok(earlier);

  const daily = (await dailiesOf(db, id)).at(0);
  const solved = daily ?? (await jobs.solve({ puzzle, method: 'auto', first: false }, player));
  if ('status' in solved && solved.status === 'none') {
    return fail('That puzzle has no solution. Give it to /nonogram solve to look for the typo.');
  }
  const reward = daily ?? (await findReward(db, id));
  const subject = {
    puzzle,
    difficulty: solved.difficulty,
    title: reward?.title ?? about?.title ?? earlier?.game.title,
    art: reward?.art ?? undefined,
  };
  return ok(await startGame(services, player, subject, shared, marks));
}

/** The game that follows a finished one: free play at about its size and in its inks, with the same company. */
export async function startAnother(
  services: GameServices,
  player: Player,
  over: SavedGame,
): Promise<Result<SavedGame>> {
  const { db, now } = services;
  const following = async (id?: string): Promise<SavedGame | undefined> =>
    id === undefined ? undefined : findGame(db, { id }, now());
  const known = await following(over.game.next);
  if (known) return ok(known);

  const { puzzle } = over.game;
  const inColour = isColoured(puzzle) || undefined;
  const size = clamp(
    5 * Math.round(longerSideOf(puzzle) / 5),
    inColour ? USUAL_SIZE : 5,
    MOST_SIDE.menus,
  );
  const started = await startFreePlay(
    services,
    player,
    { size, inColour, mostSize: size },
    over.shared,
  );
  if (!started.ok) return started;
  const fresh = started.value;
  await copyNames(db, over.id, fresh.id);
  // If two people ask at once, both go to the game that was noted first.
  const noted = await updateGame(services, player, over, (game) => ({
    game: game.next === over.game.next ? { ...game, next: fresh.id } : game,
  }));
  return ok((await following(noted?.game.next)) ?? fresh);
}

/** The player's private game of the puzzle, or else a shared one here that they have a part in. */
export async function unfinishedGame(
  { db, now }: Services,
  { userId, guildId }: Player,
  puzzleId: string,
): Promise<SavedGame | undefined> {
  const own = await findGame(db, { puzzleId, ownerId: userId }, now());
  if (own && !own.game.end) return own;
  const shared = await findGame(db, { puzzleId, sharedIn: guildId }, now());
  return shared && !shared.game.end && seatOf(shared.game, userId).made > 0 ? shared : undefined;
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
  const game = { ...newGame(subject, now()), isUntimed: marks.length > 0 || undefined };
  const saved = await saveGame(db, { puzzleId, ownerId: userId, guildId, shared, game }, now());
  if (marks.length === 0) return saved;
  const first = play(game, userId, changesFor(game, marks), now());
  return (await changeGame(db, saved.id, () => first, now())) ?? saved;
}
