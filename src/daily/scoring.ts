import { createHash } from 'node:crypto';
import {
  type AttemptKey,
  countHint,
  recordSolve,
  type Solve,
  startClock,
  unrank,
} from '../store/attempts.ts';
import { noteSolver } from '../store/creations.ts';
import { type Daily, dailiesOf } from '../store/dailies.ts';
import type { Database } from '../store/schema.ts';
import { enter } from '../store/standings.ts';
import { pictureOf } from './catalogue.ts';
import { roundAt } from './current.ts';
import { liveDailies } from './live.ts';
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

export async function notePlaying(
  { db, now }: Services,
  player: Player,
  dailies: readonly Daily[],
): Promise<void> {
  for (const daily of dailies) await startClock(db, keyOf(player, daily), now());
}

/** Tells one piece of help from another, such as the marks of two hints. */
export const digestOf = (help: unknown): string =>
  createHash('sha256').update(JSON.stringify(help)).digest('hex').slice(0, 12);

/** Counts the help as a hint, unless it has been already. True if the puzzle is a live daily. */
export async function noteHelp(
  services: Services,
  player: Player,
  puzzleId: string,
  help: unknown,
): Promise<boolean> {
  const dailies = await liveDailies(services, player, puzzleId);
  for (const daily of dailies) await countHint(services.db, keyOf(player, daily), digestOf(help));
  return dailies.length > 0;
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
  shown: readonly number[],
): Promise<{ isSpoiled: boolean }> {
  const spoiled =
    shown.length > MOST_FOR_A_HINT ? await liveDailies(services, player, puzzleId) : [];
  if (spoiled.length > 0) await noteSpoiled(services, player, spoiled);
  else await noteHelp(services, player, puzzleId, shown);
  return { isSpoiled: spoiled.length > 0 };
}

/**
 * Counts a solve for the puzzle's maker, and for the daily if it is the one being played here. Only
 * a game played on a board has a time: from `startedAt`, or from an earlier press of Play.
 */
export async function noteSolved(
  services: Services,
  player: Player,
  puzzleId: string,
  { at, startedAt = at, isTimed }: { at: number; startedAt?: number; isTimed: boolean },
): Promise<DailyResult | undefined> {
  const { db, now, onNewSolver } = services;
  await noteSolver(db, puzzleId, player, at);
  const dailies = await dailiesOf(db, puzzleId);
  if (dailies.length === 0) return undefined;
  for (const moment of new Set([at, Math.max(startedAt, at - OVERTIME_MS)])) {
    const { day, track, post } = await roundAt(db, player.guildId, moment);
    const daily = dailies.find((other) => other.day === day && other.track === track);
    if (!daily) continue;
    const solve = await recordSolve(db, keyOf(player, daily), at, isTimed ? startedAt : undefined);
    if (player.guildId && (await enter(db, player.guildId, solve)) && post) {
      onNewSolver(post, daily);
    }
    return resultOf(db, solve, now());
  }
  return undefined;
}

export async function resultOf(db: Database, solve: Solve, now: number): Promise<DailyResult> {
  return { solve, streak: (await tallyOf(db, solve.user_id, now)).streak };
}
