import { entriesFor, pictureOf, type Wish } from '../daily/catalogue.ts';
import { puzzleFrom } from '../puzzle/grid.ts';
import { type Random, shuffled } from '../puzzle/random.ts';
import { findGameRow } from '../store/games.ts';
import { findPuzzleId } from '../store/puzzles.ts';
import type { Database } from '../store/schema.ts';
import type { Subject } from './game.ts';

/** With no wish at all, nothing larger is offered: it is the most that suits a phone. */
const MOST_UNASKED = 15;
const MOST_LOOKED_AT = 10;

/** A catalogue picture that the person has not lately played, if one matches the wish. */
export async function pickPicture(
  db: Database,
  userId: string,
  wish: Wish,
  random: Random,
  now: number,
): Promise<Subject | undefined> {
  const fitting = entriesFor('play', wish).filter((entry) => {
    const { width, height } = pictureOf(entry);
    return wish.size ? width === height : wish.grade || Math.max(width, height) <= MOST_UNASKED;
  });
  for (const entry of shuffled(fitting, random).slice(0, MOST_LOOKED_AT)) {
    const puzzle = puzzleFrom(pictureOf(entry));
    const puzzleId = await findPuzzleId(db, puzzle);
    if (puzzleId && (await findGameRow(db, { ownerId: userId, puzzleId }, now))) continue;
    return { puzzle, difficulty: entry.difficulty, title: entry.title };
  }
  return undefined;
}
