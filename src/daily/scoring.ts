import type { Puzzle } from '../puzzle/puzzle.ts';
import {
  type AttemptKey,
  countHint,
  enter,
  recordSolve,
  type Solve,
  solvesBy,
  startClock,
  unrank,
} from '../store/attempts.ts';
import { type Daily, dailiesOf } from '../store/dailies.ts';
import { findPuzzleId } from '../store/puzzles.ts';
import { addDays, localDay } from './calendar.ts';
import { pictureOf } from './catalogue.ts';
import { type Round, roundAt } from './current.ts';
import type { Player, Services } from './services.ts';
import { tallyOf } from './tally.ts';

/** What solving, checking, hinting and playing mean for a person's daily record. */

export interface DailyResult {
  readonly solve: Solve;
  readonly streak: number;
}

/** A game begun before the next daily came still counts if it is finished within this time. */
const OVERTIME_MS = 2 * 60 * 60 * 1000;
/** Showing more wrong cells than this is more like giving the answer than giving a hint. */
const MOST_FOR_A_HINT = 5;

function keyOf({ userId }: Player, daily: Daily): AttemptKey {
  const { width, height } = pictureOf(daily);
  return {
    user_id: userId,
    day: daily.day,
    puzzle_id: daily.puzzle_id,
    size: Math.max(width, height),
  };
}

/**
 * The dailies that this puzzle is, and that have not been revealed here. Other time zones and other
 * tracks count too, so that help got in one place is remembered in another.
 */
export async function liveDailies(
  { db, now }: Services,
  { guildId }: Player,
  puzzleId: string | undefined,
): Promise<Daily[]> {
  const dailies = puzzleId ? await dailiesOf(db, puzzleId) : [];
  if (dailies.length === 0) return [];
  const { day, post } = await roundAt(db, guildId, now());
  return dailies.filter((daily) => daily.day >= (post ? day : addDays(localDay(now()), -1)));
}

export async function liveDailiesLike(
  services: Services,
  player: Player,
  puzzle: Puzzle,
): Promise<Daily[]> {
  return liveDailies(services, player, await findPuzzleId(services.db, puzzle));
}

export async function notePlaying(
  { db, now }: Services,
  player: Player,
  dailies: readonly Daily[],
): Promise<void> {
  for (const daily of dailies) await startClock(db, keyOf(player, daily), now());
}

export async function noteHint(
  services: Services,
  player: Player,
  puzzleId: string,
): Promise<void> {
  for (const daily of await liveDailies(services, player, puzzleId)) {
    await countHint(services.db, keyOf(player, daily));
  }
}

export async function noteSpoiled(
  { db }: Services,
  player: Player,
  dailies: readonly Daily[],
): Promise<void> {
  for (const daily of dailies) await unrank(db, keyOf(player, daily));
}

/** Being shown a few wrong cells is a hint, and being shown more spoils the day. */
export async function noteWrongCells(
  services: Services,
  player: Player,
  puzzleId: string,
  shown: number,
): Promise<{ isSpoiled: boolean }> {
  const spoiled = shown > MOST_FOR_A_HINT ? await liveDailies(services, player, puzzleId) : [];
  if (spoiled.length > 0) await noteSpoiled(services, player, spoiled);
  else await noteHint(services, player, puzzleId);
  return { isSpoiled: spoiled.length > 0 };
}

/** Counts the solve if the puzzle is the daily being played here. */
export async function noteSolved(
  services: Services,
  player: Player,
  puzzleId: string,
  at: number,
  startedAt = at,
): Promise<DailyResult | undefined> {
  const dailies = await dailiesOf(services.db, puzzleId);
  if (dailies.length === 0) return undefined;
  for (const moment of new Set([at, Math.max(startedAt, at - OVERTIME_MS)])) {
    const round = await roundAt(services.db, player.guildId, moment);
    const daily = dailies.find(({ day, track }) => day === round.day && track === round.track);
    if (daily) return countSolve(services, player, daily, round, at);
  }
  return undefined;
}

async function countSolve(
  { db, onNewSolver }: Services,
  player: Player,
  daily: Daily,
  { since, post }: Round,
  at: number,
): Promise<DailyResult | undefined> {
  const key = keyOf(player, daily);
  await recordSolve(db, key, at, since);
  if (player.guildId && (await enter(db, player.guildId, key)) && post) onNewSolver(post, daily);

  const solves = await solvesBy(db, key.user_id);
  const solve = solves.find(({ day, puzzle_id }) => day === key.day && puzzle_id === key.puzzle_id);
  return solve && { solve, streak: tallyOf(solves, daily.day).streak };
}
