import { dailiesLike } from '../daily/live.ts';
import { type DailyResult, finalScore, noteSolved, noteSpoiled } from '../daily/scoring.ts';
import type { Mark } from '../puzzle/puzzle.ts';
import type { Player } from '../services/player.ts';
import type { Services } from '../services/services.ts';
import { noteSolver } from '../store/creations.ts';
import { GAME_LIFETIME_DAYS } from '../store/games.ts';
import { fail, ok, type Result } from '../util/result.ts';
import type { GameServices } from './feed.ts';
import { asSeenBy, boardOf, type Game, giveUp, type Seat, seatOf, withSeat } from './game.ts';
import { changesFor, play, redo, type Turn, undo } from './moves.ts';
import { changeGame, findGame, findMove, type SavedGame } from './saved-games.ts';
import type { Action, Stamp } from './strokes.ts';
import { parseMoves } from './typed-moves.ts';

/** What a player can do in a stored game. Each action is stored before it returns. */

const GAME_EXPIRED = `That game has expired: I keep one for ${GAME_LIFETIME_DAYS} days after its last move.`;

/** The game, if it is still kept and this player may touch it. */
export async function openGame(
  { db, now }: Services,
  player: Player,
  id: string,
): Promise<Result<SavedGame>> {
  const saved = await findGame(db, { id }, now());
  if (!saved) return fail(GAME_EXPIRED);
  return saved.shared || saved.ownerId === player.userId
    ? ok(saved)
    : fail('That game is someone else’s. Start your own with /nonogram play.');
}

/** Stores a turn, and tells all who are watching. Gives nothing if the game has gone. */
export async function updateGame(
  services: GameServices,
  player: Player,
  { id }: Pick<SavedGame, 'id'>,
  take: (game: Game) => Turn | Promise<Turn>,
): Promise<SavedGame | undefined> {
  const takeAndScore = async (before: Game, { shared, puzzleId }: SavedGame): Promise<Turn> => {
    const turn = await take(before);
    const { game } = turn;
    if (shared || before.end || !game.end?.won) return turn;
    const score = await finalScore(services, player, puzzleId, game.end.at, game);
    return { ...turn, game: { ...game, ...score } };
  };
  const saved = await changeGame(services.db, id, takeAndScore, services.now());
  if (!saved) return undefined;
  services.feed.announce({ id, saved });
  await scoreGame(services, player, saved);
  return saved;
}

/** A game that stands won is scored, once however often it is seen. A shared one is no daily's. */
export async function scoreGame(
  services: Services,
  player: Player,
  { game, shared, puzzleId, guildId }: SavedGame,
): Promise<DailyResult | undefined> {
  const { end, seats } = game;
  if (!end?.won) return undefined;
  if (!shared) return noteSolved(services, player, puzzleId, end.at, game);
  for (const { userId, made } of seats) {
    if (userId && made > 0) await noteSolver(services.db, puzzleId, { userId, guildId }, end.at);
  }
  return undefined;
}

/** Picks the line or the tool for the menus: in a shared game, for this person's own. */
export async function pick(
  services: GameServices,
  player: Player,
  saved: SavedGame,
  choice: Pick<Seat, 'line' | 'tool'>,
): Promise<void> {
  await updateGame(services, player, saved, (game) => ({
    game: saved.shared
      ? withSeat(game, { ...seatOf(game, player.userId), ...choice })
      : { ...game, ...choice },
  }));
}

export async function makeMove(
  services: GameServices,
  player: Player,
  saved: SavedGame,
  marks: readonly Mark[],
): Promise<void> {
  await updateGame(services, player, saved, (game) =>
    play(game, player.userId, changesFor(game, marks), services.now()),
  );
}

/**
 * Makes typed moves. Text that cannot be read changes no cell, and is kept for its author to mend.
 */
export async function makeTypedMoves(
  services: GameServices,
  player: Player,
  saved: SavedGame,
  text: string,
): Promise<Result<void>> {
  const marks = parseMoves(
    text,
    saved.game.puzzle,
    Math.max(1, asSeenBy(saved.game, player.userId).tool),
  );
  if (marks.ok) return ok(await makeMove(services, player, saved, marks.value));
  const unsent = { by: player.userId, text };
  await updateGame(services, player, saved, (game) => ({ game: { ...game, unsent } }));
  return marks;
}

const MOST_PAGES_KNOWN = 8;

/**
 * Makes a stroke, or undoes or redoes one. `mayJoin` is asked first if the player has no part in the
 * game yet, which is also the case after they have deleted their data.
 */
export function act(
  services: GameServices,
  player: Player,
  { id }: Pick<SavedGame, 'id'>,
  action: Action,
  stamp?: Stamp,
  mayJoin?: () => Promise<boolean>,
): Promise<SavedGame | undefined> {
  const { db, now } = services;
  const { userId } = player;
  return updateGame(services, player, { id }, async (stored) => {
    const { done, made, received } = seatOf(stored, userId);
    if (stored.end || (stamp && stamp.number <= received[stamp.page])) return { game: stored };
    const isJoining = !stored.seats.some((seat) => seat.userId === userId);
    if (isJoining && mayJoin && !(await mayJoin())) return { game: stored };
    const game = stamp ? stamped(stored, userId, stamp) : stored;
    if (action.kind === 'stroke') return play(game, userId, action.changes, now());

    const [number, retrace] = action.kind === 'undo' ? [done, undo] : [done + 1, redo];
    const move = number <= made && (await findMove(db, id, userId, number));
    return { game: move ? retrace(game, move, now()) : game };
  });
}

function stamped(game: Game, userId: string, { page, number }: Stamp): Game {
  const seat = seatOf(game, userId);
  const others = Object.entries(seat.received).filter(([other]) => other !== page);
  const received = Object.fromEntries([...others, [page, number]].slice(-MOST_PAGES_KNOWN));
  return withSeat(game, { ...seat, received });
}

/** The game, if this player is the one who may end it. */
export const checkOwner = (player: Player, saved: SavedGame): Result<SavedGame> =>
  player.userId === saved.ownerId
    ? ok(saved)
    : fail('Only the person who started this game can give it up.');

/** Gives up and shows the picture, which spoils a daily. */
export async function resign(
  services: GameServices,
  player: Player,
  saved: SavedGame,
): Promise<Result<void>> {
  const owned = checkOwner(player, saved);
  if (!owned.ok) return owned;
  const { puzzle, end } = saved.game;
  if (!end) {
    await noteSpoiled(services, player, await dailiesLike(services, player, puzzle));
  }
  const { solutions } = await services.jobs.solve({ puzzle, method: 'auto', first: true }, player);
  await updateGame(services, player, saved, (game) => ({
    game: giveUp(game, solutions.at(0) ?? boardOf(game), services.now()),
  }));
  return ok(undefined);
}
