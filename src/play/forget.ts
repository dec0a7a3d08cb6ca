import { deleteUserData } from '../store/user-data.ts';
import type { GameServices } from './feed.ts';

const TOPIC_PREFIX = 'forgotten:';

/** The feed topic that is published when a user's data has been deleted. */
export const playerForgottenTopic = (userId: string): string => TOPIC_PREFIX + userId;

export const isPlayerForgottenTopic = (topic: string): boolean => topic.startsWith(TOPIC_PREFIX);

/** Deletes all that is stored about a user, and closes their open boards and Activities. */
export async function forgetPlayer({ db, feed }: GameServices, userId: string): Promise<void> {
  await deleteUserData(db, userId);
  feed.publish({ id: playerForgottenTopic(userId) });
}
