import { recentTitles } from '../store/games.ts';
import type { Database } from '../store/schema.ts';
import { type Random, shuffled } from '../util/random.ts';
import { type CatalogueEntry, entriesFor, type PuzzleFilter } from './catalogue.ts';

/** With no size or grade asked for, nothing larger is offered: it is the most that suits a phone. */
const MOST_UNASKED = 15;
/** With no grade asked for, pictures rated from this come after all the others. */
const GRUELLING = 12;

/**
 * A catalogue picture that the person has not lately played, if one matches the wish. Unless they
 * say which they want, black and white comes before colour.
 */
export async function pickPicture(
  db: Database,
  userId: string,
  wish: PuzzleFilter & { readonly mostSize: number },
  random: Random,
  now: number,
): Promise<CatalogueEntry | undefined> {
  const played = await recentTitles(db, userId, now);
  const mostSize = wish.size || wish.grade ? wish.mostSize : MOST_UNASKED;
  const rankOf = ({ rating, isColoured }: CatalogueEntry): number =>
    2 * +isColoured + +(!wish.grade && rating >= GRUELLING);
  const fitting = entriesFor('play', wish).filter(({ size }) => size <= mostSize);
  const fresh = fitting.filter(({ title }) => !played.has(title));
  // No pattern is generated in colour, so there a picture comes round again.
  const pool = fresh.length === 0 && wish.inColour ? fitting : fresh;
  return shuffled(pool, random)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .at(0);
}
