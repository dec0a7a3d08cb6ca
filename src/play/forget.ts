import { deleteUserData } from '../store/user-data.ts';
import type { GameServices } from './feed.ts';

/** The feed topic that is published when a user's data has been deleted. */
export const playerForgottenTopic = (userId: string): string => `forgotten:${userId}`;

/** Deletes all that is stored about a user, and closes their open boards and Activities. */
export async function forgetPlayer({ db, feed }: GameServices, userId: string): Promise<void> {
  await deleteUserData(db, userId, () => feed.publish({ id: playerForgottenTopic(userId) }));
}
