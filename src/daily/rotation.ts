import { createHash } from 'node:crypto';
import { puzzleFrom } from '../puzzle/grid.ts';
import { GRADES } from '../puzzle/puzzle.ts';
import { type Daily, findDaily, lastUses, pinDaily } from '../store/dailies.ts';
import { savePuzzle } from '../store/puzzles.ts';
import type { Database } from '../store/schema.ts';
import { type Day, weekdayOf } from './calendar.ts';
import { catalogue, entriesFor, pictureOf, type Wish } from './catalogue.ts';

/** Servers with the same wish are on the same track, and share each date's puzzle. */
export const trackOf = ({ size, grade }: Wish): string => `${size ?? 'any'} ${grade ?? 'any'}`;

export const USUAL_TRACK = trackOf({});

/** The usual track, from Monday. */
const WEEK: readonly Wish[] = [
  { size: 10, grade: 'easy' },
  { size: 15, grade: 'easy' },
  { size: 15, grade: 'easy' },
  { size: 20, grade: 'easy' },
  { size: 20, grade: 'medium' },
  { size: 20, grade: 'hard' },
  { size: 20, grade: 'hard' },
];

export function wishOf(track: string): Wish {
  const [size, grade] = track.split(' ');
  return { size: Number(size) || undefined, grade: GRADES.find((name) => name === grade) };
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
  const wish = track === USUAL_TRACK ? WEEK[weekdayOf(day)] : wishOf(track);
  // The day is part of the shuffle, so that two days chosen at the same moment differ.
  const [{ icon, title, difficulty, drawing }] = entriesFor('daily', wish, entries)
    .map((entry) => ({
      ...entry,
      order: `${used.get(entry.icon) ?? '0'} ${createHash('sha256')
        .update(day + track + entry.icon)
        .digest('hex')}`,
    }))
    .sort((a, b) => (a.order < b.order ? -1 : 1));
  const id = await savePuzzle(db, puzzleFrom(pictureOf({ drawing })), now);
  return pinDaily(db, { day, track, puzzle_id: id, icon, title, difficulty, drawing });
}
