import { createHash } from 'node:crypto';
import { pictureOf, puzzleFor } from '../catalogue/catalogue.ts';
import type { Player } from '../services/player.ts';
import type { Services } from '../services/services.ts';
import {
  type AttemptKey,
  countHint,
  findAttempt,
  type GameScore,
  recordSolve,
  type Solve,
  startClock,
  unrank,
} from '../store/attempts.ts';
import { noteSolver } from '../store/creations.ts';
import { type Daily, dailiesOf } from '../store/dailies.ts';
import type { Post } from '../store/posts.ts';
import type { Database } from '../store/schema.ts';
import { enter } from '../store/standings.ts';
import { sum } from '../util/numbers.ts';
import { roundAt } from './current.ts';
import { anyLive, dailiesLikeStored } from './live.ts';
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

/** The fastest that anyone could paint: this long for each block, and never less than the total. */
const MIN_PAINTING_MS = { perBlock: 300, total: 5000 };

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
  const dailies = await dailiesLikeStored(services, player, puzzleId);
  for (const daily of dailies) await countHint(services.db, keyOf(player, daily), digestOf(help));
  return anyLive(dailies);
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
    shown.length > MOST_FOR_A_HINT ? await dailiesLikeStored(services, player, puzzleId) : [];
  if (spoiled.length > 0) await noteSpoiled(services, player, spoiled);
  else await noteHelp(services, player, puzzleId, shown);
  return { isSpoiled: anyLive(spoiled) };
}

/** The daily that a solve of this puzzle counts for, if it is the one being played here. */
async function findOpenDaily(
  db: Database,
  { guildId }: Player,
  puzzleId: string,
  at: number,
  startedAt = at,
): Promise<{ daily: Daily; post?: Post } | undefined> {
  const dailies = await dailiesOf(db, puzzleId);
  if (dailies.length === 0) return undefined;
  for (const moment of new Set([at, Math.max(startedAt, at - OVERTIME_MS)])) {
    const { day, track, post } = await roundAt(db, guildId, moment);
    const daily = dailies.find((other) => other.day === day && other.track === track);
    if (daily) return { daily, post };
  }
  return undefined;
}

/** Each block takes a stroke, whether the picture is painted by rows or by columns. */
function minPaintingMs(daily: Daily): number {
  const { rows, columns } = puzzleFor(daily);
  const blocks = [rows, columns].map((clues) => sum(clues.map((clue) => clue.length)));
  return Math.max(MIN_PAINTING_MS.total, MIN_PAINTING_MS.perBlock * Math.min(...blocks));
}

/**
 * The score of a game that has just been won. If it solves a daily, that includes the time and the
 * hints that the person had outside this game. `helps` are the digests of the game's own hints.
 */
export async function finalScore(
  { db }: Services,
  player: Player,
  puzzleId: string,
  at: number,
  { helps = [], ...game }: GameScore & { readonly helps?: readonly string[] },
): Promise<GameScore> {
  const { daily } = (await findOpenDaily(db, player, puzzleId, at, game.startedAt)) ?? {};
  const attempt = daily && (await findAttempt(db, keyOf(player, daily)));
  const own = { startedAt: game.startedAt, hintsUsed: game.hintsUsed, isUntimed: game.isUntimed };
  if (!daily || typeof attempt?.ms === 'number') return own;
  const startedAt = Math.min(own.startedAt, attempt?.started_at ?? Infinity);
  const uncounted = helps.filter((digest) => !attempt?.helps.includes(digest));
  return {
    startedAt,
    hintsUsed: Math.max(own.hintsUsed, (attempt?.hints ?? 0) + uncounted.length),
    isUntimed: own.isUntimed || at - startedAt < minPaintingMs(daily) || undefined,
  };
}

/**
 * Counts a solve for the puzzle's maker, and for the daily if it is the one being played here. Only
 * a game played on a board has a time.
 */
export async function noteSolved(
  services: Services,
  player: Player,
  puzzleId: string,
  at: number,
  game?: GameScore,
): Promise<DailyResult | undefined> {
  const { db, now, onNewSolver } = services;
  await noteSolver(db, puzzleId, player, at);
  const open = await findOpenDaily(db, player, puzzleId, at, game?.startedAt);
  if (!open) return undefined;
  const { daily, post } = open;
  const isTooFast = game && at - game.startedAt < minPaintingMs(daily);
  const score = isTooFast ? { ...game, isUntimed: true } : game;
  const solve = await recordSolve(db, keyOf(player, daily), at, score);
  if (player.guildId && (await enter(db, player.guildId, solve)) && post) onNewSolver(post, daily);
  return resultOf(db, solve, now());
}

export async function resultOf(db: Database, solve: Solve, now: number): Promise<DailyResult> {
  return { solve, streak: (await tallyOf(db, solve.user_id, now)).streak };
}
