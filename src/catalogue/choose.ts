import { findRecentGameTitles } from '../store/games.ts';
import type { Database } from '../store/schema.ts';
import { type RandomSource, toShuffled } from '../util/random.ts';
import { type CatalogueEntry, filterCatalogue, type PuzzleFilter } from './catalogue.ts';

/** The size limit when neither a size nor a grade is asked for: the largest that suits a phone. */
const DEFAULT_MAX_SIZE = 15;
/** When no grade is asked for, pictures with at least this rating are offered last. */
const VERY_HARD_RATING = 12;

/**
 * Picks a catalogue picture that matches the filter and that the user has not played recently.
 * Black-and-white pictures are preferred unless the filter asks for colour.
 */
export async function pickFreePlayPicture(
  db: Database,
  userId: string,
  filter: PuzzleFilter & { readonly maxSize: number },
  random: RandomSource,
  now: number,
): Promise<CatalogueEntry | undefined> {
  const playedTitles = await findRecentGameTitles(db, userId, now);
  const sizeLimit = filter.size || filter.grade ? filter.maxSize : DEFAULT_MAX_SIZE;
  const rank = ({ rating, isColoured }: CatalogueEntry): number =>
    2 * +isColoured + +(!filter.grade && rating >= VERY_HARD_RATING);
  const matching = filterCatalogue('play', filter).filter(({ size }) => size <= sizeLimit);
  const unplayed = matching.filter(({ title }) => !playedTitles.has(title));
  // Colour puzzles cannot be generated, so once all have been played they are repeated.
  const pool = unplayed.length === 0 && filter.inColour ? matching : unplayed;
  return toShuffled(pool, random)
    .sort((a, b) => rank(a) - rank(b))
    .at(0);
}
