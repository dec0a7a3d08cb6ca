import { forgetPerson } from '../store/erase.ts';
import type { GameServices } from './feed.ts';

/** The id under which the feed announces that someone's data has been deleted. */
export const forgottenTopic = (userId: string): string => `forgotten:${userId}`;

/** Deletes all that is stored about a person, and has their open boards and Activities closed. */
export async function forgetPlayer({ db, feed }: GameServices, userId: string): Promise<void> {
  await forgetPerson(db, userId, () => feed.announce({ id: forgottenTopic(userId) }));
}
