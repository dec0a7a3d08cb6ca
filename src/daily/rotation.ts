import { createHash } from 'node:crypto';
import {
  type CatalogueEntry,
  catalogue,
  entriesFor,
  type PuzzleFilter,
  puzzleFor,
} from '../catalogue/catalogue.ts';
import { GRADES } from '../puzzle/puzzle.ts';
import { type Daily, findDaily, lastUses, pinDaily } from '../store/dailies.ts';
import { savePuzzle } from '../store/puzzles.ts';
import type { Database } from '../store/schema.ts';
import { type Day, weekdayOf } from './calendar.ts';

/** Servers with the same wish are on the same track, and share each date's puzzle. */
export function trackOf({ size, grade, inColour }: PuzzleFilter): string {
  const inks = inColour === undefined ? [] : [inColour ? 'colour' : 'black'];
  return [size ?? 'any', grade ?? 'any', ...inks].join(' ');
}

export function wishOf(track: string): PuzzleFilter {
  const [size, grade, inks] = track.split(' ');
  return {
    size: Number(size) || undefined,
    grade: GRADES.find((name) => name === grade),
    inColour: inks ? inks === 'colour' : undefined,
  };
}

export const USUAL_TRACK = trackOf({});

/** From Monday, the rating that each day reaches up to. It starts where the day before stopped. */
const WEEK = [
  { below: 0.35, mostSize: 15, inColour: false },
  { below: 0.55, mostSize: 20, inColour: true },
  { below: 1, mostSize: 20, inColour: false },
  { below: 3, mostSize: 20, inColour: false },
  { below: 6, mostSize: 25, inColour: false },
  { below: 12, mostSize: 25, inColour: false },
  { below: 30, mostSize: 25, inColour: false },
];
/** A day with fewer pictures than this in its range also takes those nearest to it. */
const FEWEST = 16;

/** A wish for neither a size nor a grade follows the week. */
export const climbs = ({ size, grade }: PuzzleFilter): boolean =>
  size === undefined && grade === undefined;

/** The pictures for a fixed wish, which are black and white unless it asks for colour. */
export const entriesWished = (wish: PuzzleFilter, among = catalogue()): CatalogueEntry[] =>
  entriesFor('daily', { ...wish, inColour: wish.inColour ?? false }, among);

function candidatesFor(
  day: Day,
  wish: PuzzleFilter,
  among: readonly CatalogueEntry[],
): CatalogueEntry[] {
  if (!climbs(wish)) {
    // A stored schedule may ask for what the catalogue no longer has.
    const exact = entriesWished(wish, among);
    return exact.length > 0 ? exact : entriesWished({ ...wish, size: undefined }, among);
  }
  const weekday = weekdayOf(day);
  const { below, mostSize, inColour } = WEEK[weekday];
  const least = WEEK[weekday - 1]?.below ?? 0;
  const gap = ({ rating }: CatalogueEntry): number => Math.max(least - rating, rating - below);
  return entriesFor('daily', { inColour: wish.inColour ?? inColour }, among)
    .filter(({ size }) => size <= mostSize)
    .sort((a, b) => gap(a) - gap(b))
    .filter(({ rating }, place) => place < FEWEST || (rating >= least && rating < below));
}

/**
 * The day's puzzle, chosen when it is first asked for and stored from then on: the picture that the
 * track has gone longest without. So none repeats until all have been used, however the catalogue
 * changes.
 */
export async function dailyFor(
  db: Database,
  day: Day,
  track: string,
  now: number,
  entries = catalogue(),
): Promise<Daily> {
  const stored = await findDaily(db, day, track);
  if (stored) return stored;

  const used = await lastUses(db, track);
  // The day is part of the shuffle, so that two days chosen at the same moment differ.
  const [{ icon, title, difficulty, drawing, art }] = candidatesFor(day, wishOf(track), entries)
    .map((entry) => ({
      ...entry,
      order: `${used.get(entry.icon) ?? '0'} ${createHash('sha256')
        .update(day + track + entry.icon)
        .digest('hex')}`,
    }))
    .sort((a, b) => (a.order < b.order ? -1 : 1));
  const id = await savePuzzle(db, puzzleFor({ drawing }), now);
  return pinDaily(db, { day, track, puzzle_id: id, icon, title, difficulty, drawing, art });
}
