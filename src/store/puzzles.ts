import { createHash } from 'node:crypto';
import { clueText, type Puzzle } from '../puzzle/puzzle.ts';
import type { Database, Schema } from './schema.ts';

/** Posted puzzles, by the short ids that people see. A file's credits and title are not kept. */

const LIFETIME_MS = 400 * 24 * 60 * 60 * 1000;
/** No look-alikes, and no vowels to spell words with. */
const LETTERS = 'bcdfghjkmnpqrstvwxz';
const SHORTEST_ID = 6;
const EVERYONE = '';

export const asPuzzleId = (text: string): string | undefined =>
  new RegExp(`^(?:id )?[#\`]?([${LETTERS}]{${SHORTEST_ID},32})\`?$`).exec(
    text.trim().toLowerCase(),
  )?.[1];

/**
 * The same for the same puzzle, however it was written. Stored ids rest on this, so a puzzle with no
 * given cells must hash no more than its clues and inks.
 */
function fingerprintOf({ rows, columns, colours, background, given }: Puzzle): string {
  const text = (clues: Puzzle['rows']): string[] => clues.map((clue) => clueText(clue, colours));
  const inks = colours.map(({ letter, rgb }) => letter + rgb).sort();
  const start = given?.map(({ cell, value }) => `${cell}${colours[value - 1]?.letter ?? '.'}`);
  return createHash('sha256')
    .update(JSON.stringify([text(rows), text(columns), inks, background, ...(start ?? [])]))
    .digest('hex');
}

/** Gives the puzzle's id: the shortest start of its fingerprint that no other puzzle has. */
export async function savePuzzle(
  db: Database,
  { about: _, ...puzzle }: Puzzle,
  now: number,
): Promise<string> {
  const fingerprint = fingerprintOf(puzzle);
  const letters = Array.from(
    Buffer.from(fingerprint, 'hex'),
    (byte) => LETTERS[byte % LETTERS.length],
  ).join('');
  for (let length = SHORTEST_ID; ; length++) {
    await db
      .insertInto('puzzles')
      .values({
        id: letters.slice(0, length),
        fingerprint,
        content: JSON.stringify(puzzle),
        posted_at: now,
      })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    const saved = await db
      .updateTable('puzzles')
      .set({ posted_at: now })
      .where('fingerprint', '=', fingerprint)
      .returning('id')
      .executeTakeFirst();
    if (saved) return saved.id;
  }
}

export async function findPuzzleId(db: Database, puzzle: Puzzle): Promise<string | undefined> {
  const row = await db
    .selectFrom('puzzles')
    .select('id')
    .where('fingerprint', '=', fingerprintOf(puzzle))
    .executeTakeFirst();
  return row?.id;
}

export async function findPuzzle(db: Database, id: string): Promise<Puzzle | undefined> {
  const row = await db
    .selectFrom('puzzles')
    .select('content')
    .where('id', '=', id)
    .executeTakeFirst();
  return row && JSON.parse(row.content);
}

/** What a game of the puzzle ends in. */
export type Reward = Pick<Schema['puzzles'], 'title' | 'art'>;

export async function noteReward(db: Database, id: string, { title, art }: Reward): Promise<void> {
  await db.updateTable('puzzles').set({ title, art }).where('id', '=', id).execute();
}

export function findReward(db: Database, id: string): Promise<Reward | undefined> {
  return db.selectFrom('puzzles').select(['title', 'art']).where('id', '=', id).executeTakeFirst();
}

/** A channel, and if the puzzle was shown there privately, to whom. */
export interface PuzzleAudience {
  readonly channelId: string;
  readonly guildId: string | null;
  readonly viewerId?: string;
}

export async function noteLatest(
  db: Database,
  place: PuzzleAudience,
  puzzleId: string,
  now: number,
): Promise<void> {
  const latest = { puzzle_id: puzzleId, posted_at: now };
  await db
    .insertInto('latest_puzzles')
    .values({
      channel_id: place.channelId,
      viewer_id: place.viewerId ?? EVERYONE,
      guild_id: place.guildId,
      ...latest,
    })
    .onConflict((conflict) => conflict.columns(['channel_id', 'viewer_id']).doUpdateSet(latest))
    .execute();
}

/** The ids of the channel's last public puzzle and this person's last private one, latest first. */
export async function latestPuzzleIds(
  db: Database,
  channelId: string,
  userId: string,
): Promise<string[]> {
  const rows = await db
    .selectFrom('latest_puzzles')
    .select('puzzle_id')
    .where('channel_id', '=', channelId)
    .where('viewer_id', 'in', [EVERYONE, userId])
    .orderBy('posted_at', 'desc')
    .orderBy('viewer_id', 'desc')
    .execute();
  return rows.map((row) => row.puzzle_id);
}

export async function expirePuzzles(db: Database, now: number): Promise<void> {
  for (const table of ['latest_puzzles', 'puzzles'] as const) {
    await db
      .deleteFrom(table)
      .where('posted_at', '<=', now - LIFETIME_MS)
      .execute();
  }
}
