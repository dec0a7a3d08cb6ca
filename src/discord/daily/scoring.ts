import { addDays, localDay } from '../../daily/calendar.ts';
import { pictureOf } from '../../daily/catalogue.ts';
import { type Round, roundAt } from '../../daily/current.ts';
import { tallyOf } from '../../daily/tally.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { clockTime } from '../../puzzle/words.ts';
import {
  type AttemptKey,
  countHint,
  enter,
  recordSolve,
  solvesBy,
  startClock,
  unrank,
} from '../../store/attempts.ts';
import { type Daily, dailiesOf } from '../../store/dailies.ts';
import { findPuzzleId } from '../../store/puzzles.ts';
import type { Call } from '../feature.ts';
import { dailyName } from './post-message.ts';
import { hintsText } from './standings-text.ts';

/** What solving, checking, hinting and playing mean for a person's daily record. */

/** A game begun before the next daily came still counts if it is finished within this time. */
const OVERTIME_MS = 2 * 60 * 60 * 1000;

function keyOf({ interaction }: Call, daily: Daily): AttemptKey {
  const { width, height } = pictureOf(daily);
  return {
    user_id: interaction.user.id,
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
  { interaction, app }: Call,
  puzzleId: string | undefined,
): Promise<Daily[]> {
  const dailies = puzzleId ? await dailiesOf(app.db, puzzleId) : [];
  if (dailies.length === 0) return [];
  const { day, post } = await roundAt(app.db, interaction.guildId, app.now());
  return dailies.filter((daily) => daily.day >= (post ? day : addDays(localDay(app.now()), -1)));
}

export async function liveDailiesLike(call: Call, puzzle: Puzzle): Promise<Daily[]> {
  return liveDailies(call, await findPuzzleId(call.app.db, puzzle));
}

export async function notePlaying(call: Call, dailies: readonly Daily[]): Promise<void> {
  for (const daily of dailies) await startClock(call.app.db, keyOf(call, daily), call.app.now());
}

export async function noteHint(call: Call, puzzleId: string): Promise<void> {
  for (const daily of await liveDailies(call, puzzleId)) {
    await countHint(call.app.db, keyOf(call, daily));
  }
}

export async function noteSpoiled(call: Call, dailies: readonly Daily[]): Promise<void> {
  for (const daily of dailies) await unrank(call.app.db, keyOf(call, daily));
}

/** Counts the solve if the puzzle is the one being played here, and gives the line to share. */
export async function noteSolved(
  call: Call,
  puzzleId: string,
  at: number,
  startedAt = at,
): Promise<string | undefined> {
  const { interaction, app } = call;
  const dailies = await dailiesOf(app.db, puzzleId);
  if (dailies.length === 0) return undefined;
  for (const moment of new Set([at, Math.max(startedAt, at - OVERTIME_MS)])) {
    const round = await roundAt(app.db, interaction.guildId, moment);
    const daily = dailies.find(({ day, track }) => day === round.day && track === round.track);
    if (daily) return countSolve(call, daily, round, at);
  }
  return undefined;
}

async function countSolve(
  call: Call,
  daily: Daily,
  { since, post }: Round,
  at: number,
): Promise<string | undefined> {
  const { interaction, app } = call;
  const key = keyOf(call, daily);
  await recordSolve(app.db, key, at, since);
  if (interaction.guildId && (await enter(app.db, interaction.guildId, key)) && post) {
    app.background.run('Could not update the count of solvers', app.courier.recount(post, daily));
  }

  const solves = await solvesBy(app.db, key.user_id);
  const solve = solves.find(({ day, puzzle_id }) => day === key.day && puzzle_id === key.puzzle_id);
  if (!solve) return undefined;
  const result = solve.unranked
    ? 'unranked'
    : `⏱️ ${clockTime(solve.ms)} · ${hintsText(solve.hints)}`;
  return `To share:\n\`\`\`\n${dailyName(daily)} · ${result} · 🔥 ${tallyOf(solves, daily.day).streak}\n\`\`\``;
}
