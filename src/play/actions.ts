import { hintSteps } from '../coach/hint-words.ts';
import {
  type DailyResult,
  liveDailies,
  noteHint,
  noteSolved,
  noteSpoiled,
} from '../daily/scoring.ts';
import type { Player, Services } from '../daily/services.ts';
import type { Mark } from '../puzzle/grid.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { GAME_LIFETIME_DAYS } from '../store/games.ts';
import {
  boardOf,
  deepenHint,
  type Game,
  giveUp,
  hintFor,
  needsNewHint,
  play,
  startHint,
  undo,
} from './game.ts';
import { changeGame, findGame, type SavedGame } from './saved-games.ts';
import { parseMoves } from './typed-moves.ts';

/** What a player can do in a stored game. Each action is stored before it returns. */

export interface Update {
  /** With a daily that has been won: how it counted. */
  readonly daily?: DailyResult;
}

/** The game, if it is still kept and this player may touch it. */
export async function openGame(
  { db, now }: Services,
  player: Player,
  id: string,
): Promise<Result<SavedGame>> {
  const saved = await findGame(db, { id }, now());
  if (!saved) {
    return fail(
      `That game has expired: I keep one for ${GAME_LIFETIME_DAYS} days after its last move.`,
    );
  }
  return saved.shared || saved.ownerId === player.userId
    ? ok(saved)
    : fail('That game is someone else’s. Start your own with /nonogram play.');
}

/**
 * Stores a change. A private game that stands won counts for the daily, once however often it is
 * seen.
 */
export async function updateGame(
  services: Services,
  player: Player,
  { id }: SavedGame,
  change: (game: Game) => Game,
): Promise<Update> {
  const saved = await changeGame(services.db, id, change, services.now());
  if (!saved?.game.end?.won || saved.shared) return {};
  const { end, startedAt } = saved.game;
  return { daily: await noteSolved(services, player, saved.puzzleId, end.at, startedAt) };
}

export function makeMove(
  services: Services,
  player: Player,
  saved: SavedGame,
  marks: readonly Mark[],
): Promise<Update> {
  return updateGame(services, player, saved, (game) =>
    play(game, { by: player.userId, marks }, services.now()),
  );
}

/**
 * Makes typed moves. Text that cannot be read changes no cell, and is kept for its author to mend.
 */
export async function makeTypedMoves(
  services: Services,
  player: Player,
  saved: SavedGame,
  text: string,
): Promise<Result<Update>> {
  const marks = parseMoves(text, saved.game.puzzle, Math.max(1, saved.game.tool));
  if (marks.ok) return ok(await makeMove(services, player, saved, marks.value));
  const unsent = { by: player.userId, text };
  await changeGame(services.db, saved.id, (game) => ({ ...game, unsent }), services.now());
  return marks;
}

export function undoMove(services: Services, player: Player, saved: SavedGame): Promise<Update> {
  return updateGame(services, player, saved, (game) => undo(game, player.userId));
}

/** Tells more of the current hint, or finds the next. */
export async function takeHint(
  services: Services,
  player: Player,
  saved: SavedGame,
): Promise<Result<Update>> {
  const { game } = saved;
  const update = async (change: (game: Game) => Game): Promise<Result<Update>> =>
    ok(await updateGame(services, player, saved, change));
  if (!needsNewHint(game)) {
    return update((current) => deepenHint(current, player.userId, services.now()));
  }

  const hint = await hintFor(game, (grid) =>
    services.jobs.search('hint', { puzzle: game.puzzle, grid }, player),
  );
  if (!('line' in hint)) return fail(hintSteps(game.puzzle, hint)[0]);
  await noteHint(services, player, saved.puzzleId);
  // A hint for a board that has since changed may be wrong, and is dropped.
  return update((current) =>
    JSON.stringify(current.moves) === JSON.stringify(game.moves)
      ? startHint(current, hint)
      : current,
  );
}

/** The game, if this player is the one who may end it. */
export const checkOwner = (player: Player, saved: SavedGame): Result<SavedGame> =>
  player.userId === saved.ownerId
    ? ok(saved)
    : fail('Only the person who started this game can give it up.');

/** Gives up and shows the picture, which spoils a daily. */
export async function resign(
  services: Services,
  player: Player,
  saved: SavedGame,
): Promise<Result<Update>> {
  const owned = checkOwner(player, saved);
  if (!owned.ok) return owned;
  const { puzzle, end } = saved.game;
  if (!end) {
    await noteSpoiled(services, player, await liveDailies(services, player, saved.puzzleId));
  }
  const { solutions } = await services.jobs.solve({ puzzle, method: 'auto', first: true }, player);
  return ok(
    await updateGame(services, player, saved, (game) =>
      giveUp(game, solutions.at(0) ?? boardOf(game).grid, services.now()),
    ),
  );
}
