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
 * Recognises the dailies that may still be open in some server, on any track. Help with any of them
 * goes on the person's record, wherever they got it. A daily is known by its clues or its picture, and
 * given cells make no difference.
 */

export interface RecentDaily extends Daily {
  /** It is still open here, or in another server that the person plays in, so it must stay private. */
  readonly isLive: boolean;
}

export const anyLive = (dailies: readonly RecentDaily[]): boolean =>
  dailies.some(({ isLive }) => isLive);

/** How far a puzzle's count of filled cells may be from a daily's for it to be worth solving. */
const MOST_OFF = 0.15;
/** A server's date may be a day behind UTC's, and its post stays open into the next day. */
const MAX_DAYS_OPEN = 2;

const findRecent = ({ db, now }: Services): Promise<Daily[]> =>
  dailiesFrom(db, addDays(localDay(now()), -MAX_DAYS_OPEN));

async function markLive(
  { db, now }: Services,
  { userId, guildId }: Player,
  dailies: readonly Daily[],
): Promise<RecentDaily[]> {
  if (dailies.length === 0) return [];
  const here = await roundAt(db, guildId, now());
  const openDays = [here.post ? here.day : addDays(localDay(now()), -1)];
  if (dailies.some(({ day }) => day < openDays[0])) {
    for (const server of await findServersOf(db, userId)) {
      openDays.push((await roundAt(db, server, now())).day);
    }
  }
  return dailies.map((daily) => ({ ...daily, isLive: openDays.some((day) => day <= daily.day) }));
}

/** The recent dailies that have exactly these clues. This needs no solving, and so is quick. */
export async function dailiesWithClues(
  services: Services,
  player: Player,
  puzzle: Puzzle,
): Promise<RecentDaily[]> {
  const id = await findPuzzleId(services.db, withGiven(puzzle, []));
  const same = id ? (await findRecent(services)).filter(({ puzzle_id }) => puzzle_id === id) : [];
  return markLive(services, player, same);
}

/** The recent dailies whose picture any of these grids would give away. */
export async function dailiesShownBy(
  services: Services,
  player: Player,
  grids: readonly Grid[],
): Promise<RecentDaily[]> {
  const shown = (await findRecent(services)).filter((daily) =>
    grids.some((grid) => areAlike(pictureOf(daily), grid)),
  );
  return markLive(services, player, shown);
}

/** The recent dailies that a puzzle is, as they were posted or in disguise. This may solve it. */
export async function dailiesLike(
  services: Services,
  player: Player,
  puzzle: Puzzle,
): Promise<RecentDaily[]> {
  const same = await dailiesWithClues(services, player, puzzle);
  if (same.length > 0) return same;
  const recent = await findRecent(services);
  if (!recent.some((daily) => couldBeAlike(puzzleFor(daily), puzzle))) return [];
  const request = { puzzle: withGiven(puzzle, []), method: 'auto', first: true } as const;
  return dailiesShownBy(services, player, (await services.jobs.solve(request, player)).solutions);
}

/** As `dailiesLike`, for a stored puzzle. */
export async function dailiesLikeStored(
  services: Services,
  player: Player,
  puzzleId: string,
): Promise<RecentDaily[]> {
  const puzzle = await findPuzzle(services.db, puzzleId);
  return puzzle ? dailiesLike(services, player, puzzle) : [];
}

function couldBeAlike(daily: Puzzle, other: Puzzle): boolean {
  const isInked = (clue: Clue): boolean => clue.length > 0;
  const [own, theirs] = [daily, other].map(({ rows, columns }) =>
    [rows, columns]
      .map((clues) => clues.findLastIndex(isInked) - clues.findIndex(isInked))
      .sort((a, b) => a - b),
  );
  const filled = totalOf(daily.rows);
  return (
    own.every((side, i) => Math.abs(side - theirs[i]) <= SLACK) &&
    Math.abs(filled - totalOf(other.rows)) <= MOST_OFF * filled
  );
}
