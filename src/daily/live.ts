import { pictureOf, puzzleFor } from '../catalogue/catalogue.ts';
import { withGiven } from '../puzzle/given.ts';
import type { Grid } from '../puzzle/grid.ts';
import { type Clue, type Puzzle, totalOf } from '../puzzle/puzzle.ts';
import type { Player } from '../services/player.ts';
import type { Services } from '../services/services.ts';
import { type Daily, dailiesFrom } from '../store/dailies.ts';
import { findPuzzle, findPuzzleId } from '../store/puzzles.ts';
import { findServersOf } from '../store/servers.ts';
import { addDays, localDay } from './calendar.ts';
import { roundAt } from './current.ts';
import { areAlike, SLACK } from './likeness.ts';

/**
 * Detects whether a puzzle or a grid is a recent daily, meaning one that may still be open in some
 * server, on any track. Help with such a daily goes on the user's record, wherever they got it. A
 * daily is recognised by its clues or its picture, and given cells are ignored.
 */

export interface RecentDaily extends Daily {
  /**
   * Whether it is still open here or in another server that the user plays in. If so, replies that
   * give it away must be private.
   */
  readonly isLive: boolean;
}

export const anyLive = (dailies: readonly RecentDaily[]): boolean =>
  dailies.some(({ isLive }) => isLive);

/**
 * A puzzle is solved for comparison with a daily only if its count of filled cells is within this
 * fraction of the daily's.
 */
const MAX_FILLED_DIFFERENCE_RATIO = 0.15;
/** A server's date may be a day behind UTC's, and its post stays open into the next day. */
const MAX_DAYS_OPEN = 2;

const findRecentDailies = ({ db, now }: Services): Promise<Daily[]> =>
  dailiesFrom(db, addDays(localDay(now()), -MAX_DAYS_OPEN));

async function flagOpenDailies(
  { db, now }: Services,
  { userId, guildId }: Player,
  dailies: readonly Daily[],
): Promise<RecentDaily[]> {
  if (dailies.length === 0) return [];
  const localRound = await roundAt(db, guildId, now());
  const openDays = [localRound.post ? localRound.day : addDays(localDay(now()), -1)];
  if (dailies.some(({ day }) => day < openDays[0])) {
    for (const server of await findServersOf(db, userId)) {
      openDays.push((await roundAt(db, server, now())).day);
    }
  }
  return dailies.map(
    (daily): RecentDaily => ({ ...daily, isLive: openDays.some((day) => day <= daily.day) }),
  );
}

/** The recent dailies that have exactly these clues. This is quick, because it solves nothing. */
export async function dailiesWithClues(
  services: Services,
  player: Player,
  puzzle: Puzzle,
): Promise<RecentDaily[]> {
  const id = await findPuzzleId(services.db, withGiven(puzzle, []));
  const exactMatches = id
    ? (await findRecentDailies(services)).filter(({ puzzle_id }) => puzzle_id === id)
    : [];
  return flagOpenDailies(services, player, exactMatches);
}

/** The recent dailies whose picture any of these grids would give away. */
export async function dailiesShownBy(
  services: Services,
  player: Player,
  grids: readonly Grid[],
): Promise<RecentDaily[]> {
  const matches = (await findRecentDailies(services)).filter((daily) =>
    grids.some((grid) => areAlike(pictureOf(daily), grid)),
  );
  return flagOpenDailies(services, player, matches);
}

/**
 * The recent dailies that match a puzzle, by its exact clues or as an altered copy. This may have
 * to solve the puzzle.
 */
export async function dailiesLike(
  services: Services,
  player: Player,
  puzzle: Puzzle,
): Promise<RecentDaily[]> {
  const exactMatches = await dailiesWithClues(services, player, puzzle);
  if (exactMatches.length > 0) return exactMatches;
  const recent = await findRecentDailies(services);
  if (!recent.some((daily) => couldBeSamePicture(puzzleFor(daily), puzzle))) return [];
  const request = { puzzle: withGiven(puzzle, []), method: 'auto', first: true } as const;
  return dailiesShownBy(services, player, (await services.jobs.solve(request, player)).solutions);
}

/** Like `findMatchingDailies`, for a stored puzzle. */
export async function dailiesLikeStored(
  services: Services,
  player: Player,
  puzzleId: string,
): Promise<RecentDaily[]> {
  const puzzle = await findPuzzle(services.db, puzzleId);
  return puzzle ? dailiesLike(services, player, puzzle) : [];
}

/** A quick test from the clues alone: whether the sizes and counts of filled cells are close. */
function couldBeSamePicture(daily: Puzzle, other: Puzzle): boolean {
  const hasBlocks = (clue: Clue): boolean => clue.length > 0;
  const [dailySides, otherSides] = [daily, other].map(({ rows, columns }) =>
    [rows, columns]
      .map((clues) => clues.findLastIndex(hasBlocks) - clues.findIndex(hasBlocks))
      .sort((a, b) => a - b),
  );
  const filled = totalOf(daily.rows);
  return (
    dailySides.every((side, i) => Math.abs(side - otherSides[i]) <= SLACK) &&
    Math.abs(filled - totalOf(other.rows)) <= MAX_FILLED_DIFFERENCE_RATIO * filled
  );
}
