import { type Entry, entriesFor, puzzleFor, type Wish } from '../daily/catalogue.ts';
import { type Random, shuffled } from '../puzzle/random.ts';
import { recentTitles } from '../store/games.ts';
import type { Database } from '../store/schema.ts';
import type { Subject } from './game.ts';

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
  wish: Wish & { readonly mostSize: number },
  random: Random,
  now: number,
): Promise<Subject | undefined> {
  const played = await recentTitles(db, userId, now);
  const mostSize = wish.size || wish.grade ? wish.mostSize : MOST_UNASKED;
  const rankOf = ({ rating, isColoured }: Entry): number =>
    2 * +isColoured + +(!wish.grade && rating >= GRUELLING);
  const fitting = entriesFor('play', wish).filter(({ size }) => size <= mostSize);
  const fresh = fitting.filter(({ title }) => !played.has(title));
  // No pattern is generated in colour, so there a picture comes round again.
  const pool = fresh.length === 0 && wish.inColour ? fitting : fresh;
  const entry = shuffled(pool, random)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .at(0);
  if (!entry) return undefined;
  const { difficulty, title, art } = entry;
  return { puzzle: puzzleFor(entry), difficulty, title, art: art ?? undefined };
}
