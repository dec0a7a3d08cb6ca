import type { Grid } from '../puzzle/grid.ts';
import { type Clue, type Puzzle, totalOf } from '../puzzle/puzzle.ts';
import { type Daily, dailiesFrom } from '../store/dailies.ts';
import { findPuzzle, findPuzzleId } from '../store/puzzles.ts';
import { addDays, localDay } from './calendar.ts';
import { pictureOf, puzzleFor } from './catalogue.ts';
import { roundAt } from './current.ts';
import { areAlike, SLACK } from './likeness.ts';
import type { Player, Services } from './services.ts';

/**
 * A daily is live until it has been revealed where the player is. Other time zones and other tracks
 * count too, so that help got in one place is remembered in another.
 */

/** How far a puzzle's count of filled cells may be from a daily's for it to be worth solving. */
const MOST_OFF = 0.15;

async function allLive({ db, now }: Services, { guildId }: Player): Promise<Daily[]> {
  const { day, post } = await roundAt(db, guildId, now());
  return dailiesFrom(db, post ? day : addDays(localDay(now()), -1));
}

/** The live dailies that have exactly these clues. This needs no solving, and so is quick. */
export async function dailiesWithClues(
  services: Services,
  player: Player,
  puzzle: Puzzle,
): Promise<Daily[]> {
  const id = await findPuzzleId(services.db, puzzle);
  return id ? (await allLive(services, player)).filter(({ puzzle_id }) => puzzle_id === id) : [];
}

/** The live dailies whose picture any of these grids would give away. */
export async function dailiesShownBy(
  services: Services,
  player: Player,
  grids: readonly Grid[],
): Promise<Daily[]> {
  return (await allLive(services, player)).filter((daily) =>
    grids.some((grid) => areAlike(pictureOf(daily), grid)),
  );
}

/** The live dailies that a stored puzzle is, as they were posted or in disguise. */
export async function liveDailies(
  services: Services,
  player: Player,
  puzzleId: string,
): Promise<Daily[]> {
  const live = await allLive(services, player);
  const exact = live.filter(({ puzzle_id }) => puzzle_id === puzzleId);
  const puzzle = exact.length === 0 && live.length > 0 && (await findPuzzle(services.db, puzzleId));
  if (!puzzle || !live.some((daily) => couldBeAlike(puzzleFor(daily), puzzle))) return exact;
  const { solutions } = await services.jobs.solve({ puzzle, method: 'auto', first: true }, player);
  return dailiesShownBy(services, player, solutions);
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
