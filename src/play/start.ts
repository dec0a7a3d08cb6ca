import { findMatchingDailies, hasOpenDaily } from '../daily/recent.ts';
import { countHintOnDailies, startDailyClocks } from '../daily/scoring.ts';
import { msg } from '../i18n/message.ts';
import { getGivenCellIndexes } from '../puzzle/given.ts';
import { type Grid, gridToMarks } from '../puzzle/grid.ts';
import type { Mark, Puzzle } from '../puzzle/puzzle.ts';
import type { Player } from '../services/player.ts';
import type { Services } from '../services/services.ts';
import { listDailiesByPuzzle } from '../store/dailies.ts';
import { findPuzzleId, findTitleAndArt, savePuzzle } from '../store/puzzles.ts';
import { deleteOldTestGames } from '../store/test-games.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { createGame, type Game, type GamePuzzle, getGamePlayer } from './game.ts';
import { marksToChanges, playMove } from './moves.ts';
import { findGame, type SavedGame, saveGame, updateSavedGame } from './saved-games.ts';
import { type StoredPuzzle, saveShownPuzzle } from './stored-puzzle.ts';

/** Starts and resumes games of a given puzzle. free-play.ts chooses a puzzle for the player. */

interface StartOptions {
  readonly progress?: Grid;
  readonly waitsForStart?: boolean;
  /** Whether the game is a test of a drawing. See `startTestGame`. */
  readonly isTest?: boolean;
}

/**
 * Starts a game of a stored puzzle, from the marks in `progress`. Without any marks, a private game
 * resumes the player's unfinished game of that puzzle, if there is one. With `waitsForStart`, a new
 * game of an open daily is not timed until the player presses Start.
 */
export async function startOrResumeGame(
  services: Services,
  player: Player,
  { id, puzzle: { about, ...puzzle } }: StoredPuzzle,
  shared: boolean,
  { progress, waitsForStart, isTest }: StartOptions = {},
): Promise<Result<SavedGame>> {
  const given = getGivenCellIndexes(puzzle);
  const marks = (progress ? gridToMarks(progress) : []).filter(({ cell }) => !given.has(cell));
  const dailies = await findMatchingDailies(services, player, puzzle);
  if (shared && hasOpenDaily(dailies)) {
    return fail(
      msg('That is a daily puzzle, and a shared board would spoil it for others. Play it alone.'),
    );
  }
  // Progress made elsewhere took an unknown time, so it does not start the daily's clock.
  if (marks.length === 0 && !waitsForStart) await startDailyClocks(services, player, dailies);
  // Whether the game starts at all reveals if the given cells are right, so that is a hint, except
  // for a daily that came with them.
  const others = dailies.filter(({ puzzle_id }) => puzzle_id !== id);
  if (puzzle.given) await countHintOnDailies(services, player, others, puzzle.given);
  const { db, jobs, now } = services;
  const earlier = await findGame(db, { ownerId: player.userId, puzzleId: id }, now());
  if (earlier && !earlier.game.end && !shared && marks.length === 0) return ok(earlier);

  const daily = (await listDailiesByPuzzle(db, id, player.guildId)).at(0);
  const solved = daily ?? (await jobs.solve({ puzzle, method: 'auto', first: false }, player));
  if ('status' in solved && solved.status === 'none') {
    return fail(
      msg('That puzzle has no solution. Give it to /nonogram solve to look for the typo.'),
    );
  }
  const reward = daily ?? (await findTitleAndArt(db, id));
  const gamePuzzle = {
    puzzle,
    difficulty: solved.difficulty,
    title: reward?.title || (about?.title ?? earlier?.game.title),
    art: reward?.art ?? undefined,
  };
  const isWaiting = waitsForStart && marks.length === 0 && hasOpenDaily(dailies);
  const pause = isWaiting ? ({ reason: 'unstarted', since: now() } as const) : undefined;
  const options = { marks, isTest: isTest && !daily };
  return ok(await startGame(services, player, { ...gamePuzzle, pause }, shared, options));
}

/**
 * Starts or resumes a private game that tries a drawing out, and deletes the player's older test
 * games. It counts towards a daily as any other game does.
 */
export async function startTestGame(
  services: Services,
  player: Player,
  puzzle: Puzzle,
): Promise<Result<SavedGame>> {
  const { db } = services;
  // A new puzzle is stored only with its game, so that a refused test leaves nothing behind.
  const id = (await findPuzzleId(db, puzzle)) ?? '';
  // With no channel, it does not become the puzzle that a bare `/nonogram hint` refers to.
  const tester = { ...player, channelId: null };
  const saved = await startOrResumeGame(services, tester, { id, puzzle }, false, { isTest: true });
  if (saved.ok) await deleteOldTestGames(db, player.userId, saved.value.id);
  return saved;
}

/**
 * The player's unfinished private game of the puzzle, or else an unfinished shared game of it in
 * this server in which they have made a move.
 */
export async function findUnfinishedGame(
  { db, now }: Services,
  { userId, guildId }: Player,
  puzzleId: string,
): Promise<SavedGame | undefined> {
  const own = await findGame(db, { puzzleId, ownerId: userId }, now());
  if (own && !own.game.end) return own;
  const shared = await findGame(db, { puzzleId, sharedIn: guildId }, now());
  return shared && !shared.game.end && getGamePlayer(shared.game, userId).made > 0
    ? shared
    : undefined;
}

export async function startGame(
  services: Services,
  player: Player,
  gamePuzzle: GamePuzzle & Pick<Game, 'pause'>,
  shared: boolean,
  { marks = [], isTest }: { readonly marks?: readonly Mark[]; readonly isTest?: boolean } = {},
): Promise<SavedGame> {
  const { db, now } = services;
  const puzzleId = await (isTest
    ? savePuzzle(db, gamePuzzle.puzzle, now(), { isTest })
    : saveShownPuzzle(services, player, gamePuzzle.puzzle, !shared));
  const { userId, guildId } = player;
  const game = { ...createGame(gamePuzzle, now()), isUntimed: marks.length > 0 || undefined };
  const saved = await saveGame(db, { puzzleId, ownerId: userId, guildId, shared, game }, now());
  if (marks.length === 0) return saved;
  const firstMove = playMove(game, userId, marksToChanges(game, marks), now());
  return (await updateSavedGame(db, saved.id, () => firstMove, now())) ?? saved;
}
