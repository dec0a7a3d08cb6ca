import { createHash } from 'node:crypto';
import {
  type CatalogueEntry,
  filterCatalogue,
  loadCatalogue,
  type PuzzleFilter,
  unpackPuzzle,
} from '../catalogue/catalogue.ts';
import { GRADES } from '../puzzle/puzzle.ts';
import { type Daily, findDaily, findLastUseByIcon, saveDailyIfAbsent } from '../store/dailies.ts';
import { savePuzzle } from '../store/puzzles.ts';
import type { Database } from '../store/schema.ts';
import { type IsoDate, weekdayOf } from './calendar.ts';

/**
 * Chooses each day's puzzle. A track is a server's puzzle filter written as a string, such as
 * "15 hard" or "any any". Servers on the same track get the same puzzle on each date.
 */

export function toTrack({ size, grade, inColour }: PuzzleFilter): string {
  const colourMode = inColour === undefined ? [] : [inColour ? 'colour' : 'black'];
  return [size ?? 'any', grade ?? 'any', ...colourMode].join(' ');
}

export function parseTrack(track: string): PuzzleFilter {
  const [size, grade, colourMode] = track.split(' ');
  return {
    size: Number(size) || undefined,
    grade: GRADES.find((name) => name === grade),
    inColour: colourMode ? colourMode === 'colour' : undefined,
  };
}

export const DEFAULT_TRACK = toTrack({});

/**
 * The limits for each weekday, from Monday. A day's ratings start where the previous day's end, and
 * stay below its `maxRating`.
 */
const WEEKLY_RAMP = [
  { maxRating: 0.35, maxSize: 15, inColour: false },
  { maxRating: 0.55, maxSize: 20, inColour: true },
  { maxRating: 1, maxSize: 20, inColour: false },
  { maxRating: 3, maxSize: 20, inColour: false },
  { maxRating: 6, maxSize: 25, inColour: false },
  { maxRating: 12, maxSize: 25, inColour: false },
  { maxRating: 30, maxSize: 25, inColour: false },
];
/** A weekday with fewer pictures than this in its range also takes those rated nearest to it. */
const MIN_CANDIDATES = 16;

/** With neither a size nor a grade set, the difficulty rises from Monday to Sunday. */
export const usesWeeklyRamp = ({ size, grade }: PuzzleFilter): boolean =>
  size === undefined && grade === undefined;

/** The daily pictures that match a filter. They are black and white unless it asks for colour. */
export const filterDailyEntries = (
  filter: PuzzleFilter,
  entries = loadCatalogue(),
): CatalogueEntry[] =>
  filterCatalogue('daily', { ...filter, inColour: filter.inColour ?? false }, entries);

function findCandidates(
  day: IsoDate,
  filter: PuzzleFilter,
  entries: readonly CatalogueEntry[],
): CatalogueEntry[] {
  if (!usesWeeklyRamp(filter)) {
    // A stored schedule may ask for what the catalogue no longer has.
    const exact = filterDailyEntries(filter, entries);
    return exact.length > 0 ? exact : filterDailyEntries({ ...filter, size: undefined }, entries);
  }
  const weekday = weekdayOf(day);
  const { maxRating, maxSize, inColour } = WEEKLY_RAMP[weekday];
  const minRating = WEEKLY_RAMP[weekday - 1]?.maxRating ?? 0;
  const distanceFromRange = ({ rating }: CatalogueEntry): number =>
    Math.max(minRating - rating, rating - maxRating);
  return filterCatalogue('daily', { inColour: filter.inColour ?? inColour }, entries)
    .filter(({ size }) => size <= maxSize)
    .sort((a, b) => distanceFromRange(a) - distanceFromRange(b))
    .filter(
      ({ rating }, place) => place < MIN_CANDIDATES || (rating >= minRating && rating < maxRating),
    );
}

/**
 * The day's puzzle on a track. The first request chooses the picture that the track has gone
 * longest without, and stores the choice. No picture repeats until all have been used, even if the
 * catalogue changes.
 */
export async function getOrCreateDaily(
  db: Database,
  day: IsoDate,
  track: string,
  now: number,
  entries = loadCatalogue(),
): Promise<Daily> {
  const stored = await findDaily(db, day, track);
  if (stored) return stored;

  const lastUsed = await findLastUseByIcon(db, track);
  // The day is part of the tie-breaking hash, so that two days chosen at the same moment differ.
  const [{ icon, title, difficulty, drawing, art }] = findCandidates(
    day,
    parseTrack(track),
    entries,
  )
    .map((entry) => ({
      ...entry,
      order: `${lastUsed.get(entry.icon) ?? '0'} ${createHash('sha256')
        .update(day + track + entry.icon)
        .digest('hex')}`,
    }))
    .sort((a, b) => (a.order < b.order ? -1 : 1));
  const id = await savePuzzle(db, unpackPuzzle({ drawing }), now);
  return saveDailyIfAbsent(db, {
    day,
    track,
    puzzle_id: id,
    icon,
    title,
    difficulty,
    drawing,
    art,
  });
}
