import type { Puzzle } from '../puzzle/puzzle.ts';
import type { Player } from '../services/player.ts';
import type { Services } from '../services/services.ts';
import { saveLatestPuzzle, savePuzzle } from '../store/puzzles.ts';

/** A puzzle with its id in the store. */
export interface StoredPuzzle {
  readonly id: string;
  readonly puzzle: Puzzle;
}

/**
 * Saves a puzzle as the latest one shown in the channel, to this player alone if `isPrivate`.
 * Returns its id.
 */
export async function saveShownPuzzle(
  { db, now }: Services,
  { userId, guildId, channelId }: Player,
  puzzle: Puzzle,
  isPrivate: boolean,
): Promise<string> {
  const id = await savePuzzle(db, puzzle, now());
  if (channelId) {
    await saveLatestPuzzle(
      db,
      { channelId, guildId, viewerId: isPrivate ? userId : undefined },
      id,
      now(),
    );
  }
  return id;
}
