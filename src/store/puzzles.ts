import { createHash } from 'node:crypto';
import { formatClue, type Puzzle } from '../puzzle/puzzle.ts';
import type { Database, DatabaseSchema } from './schema.ts';

/**
 * Queries for posted puzzles, which have short ids that users see. The title and credits from a
 * puzzle's file are not stored.
 */

const LIFETIME_MS = 400 * 24 * 60 * 60 * 1000;
/**
 * The letters of an id: none that are easily confused, and no vowels, so that no id spells a word.
 */
const ID_LETTERS = 'bcdfghjkmnpqrstvwxz';
const MIN_ID_LENGTH = 6;
/** The `viewer_id` of a puzzle that was shown publicly. */
const PUBLIC_VIEWER_ID = '';

export const parsePuzzleId = (text: string): string | undefined =>
  new RegExp(`^(?:id )?[#\`]?([${ID_LETTERS}]{${MIN_ID_LENGTH},32})\`?$`).exec(
    text.trim().toLowerCase(),
  )?.[1];

/**
 * Hashes a puzzle, with the same result however it was written. Stored ids depend on this hash, so
 * for a puzzle without given cells it must cover only the clues and colours.
 */
export function computeFingerprint({ rows, columns, colours, background, given }: Puzzle): string {
  const formatClues = (clues: Puzzle['rows']): string[] =>
    clues.map((clue) => formatClue(clue, colours));
  const palette = colours.map(({ letter, rgb }) => letter + rgb).sort();
  const givenCells = given?.map(({ cell, value }) => `${cell}${colours[value - 1]?.letter ?? '.'}`);
  return createHash('sha256')
    .update(
      JSON.stringify([
        formatClues(rows),
        formatClues(columns),
        palette,
        background,
        ...(givenCells ?? []),
      ]),
    )
    .digest('hex');
}

/**
 * Saves the puzzle and returns its id: the shortest prefix of its fingerprint, written in letters,
 * that no other puzzle has. A puzzle that is only ever saved with `isTest` goes when its games go.
 */
export async function savePuzzle(
  db: Database,
  { about: _, ...puzzle }: Puzzle,
  now: number,
  { isTest = false } = {},
): Promise<string> {
  const fingerprint = computeFingerprint(puzzle);
  const letters = Array.from(
    Buffer.from(fingerprint, 'hex'),
    (byte) => ID_LETTERS[byte % ID_LETTERS.length],
  ).join('');
  for (let length = MIN_ID_LENGTH; ; length++) {
    await db
      .insertInto('puzzles')
      .values({
        id: letters.slice(0, length),
        fingerprint,
        content: JSON.stringify(puzzle),
        posted_at: now,
        is_test: +isTest,
      })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    const saved = await db
      .updateTable('puzzles')
      .set(isTest ? { posted_at: now } : { posted_at: now, is_test: 0 })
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
    .where('fingerprint', '=', computeFingerprint(puzzle))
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

/**
 * What a player is shown on finishing the puzzle: its title, and a coloured version of its picture.
 */
export type PuzzleTitleAndArt = Pick<DatabaseSchema['puzzles'], 'title' | 'art'>;

/** A puzzle that a user has made keeps the title that they gave it. */
export async function saveTitleAndArt(
  db: Database,
  id: string,
  { title, art }: PuzzleTitleAndArt,
): Promise<void> {
  await db
    .updateTable('puzzles')
    .set({ title, art })
    .where('id', '=', id)
    .where('maker_id', 'is', null)
    .execute();
}

export function findTitleAndArt(db: Database, id: string): Promise<PuzzleTitleAndArt | undefined> {
  return db.selectFrom('puzzles').select(['title', 'art']).where('id', '=', id).executeTakeFirst();
}

/**
 * The channel in which a puzzle was shown and, if the message was ephemeral, the user who saw it.
 */
export interface PuzzleAudience {
  readonly channelId: string;
  readonly guildId: string | null;
  readonly viewerId?: string;
}

export async function saveLatestPuzzle(
  db: Database,
  audience: PuzzleAudience,
  puzzleId: string,
  now: number,
): Promise<void> {
  const latest = { puzzle_id: puzzleId, posted_at: now };
  await db
    .insertInto('latest_puzzles')
    .values({
      channel_id: audience.channelId,
      viewer_id: audience.viewerId ?? PUBLIC_VIEWER_ID,
      guild_id: audience.guildId,
      ...latest,
    })
    .onConflict((conflict) => conflict.columns(['channel_id', 'viewer_id']).doUpdateSet(latest))
    .execute();
}

/**
 * Lists the ids of the channel's last public puzzle and the user's last private one there, latest
 * first.
 */
export async function listLatestPuzzleIds(
  db: Database,
  channelId: string,
  userId: string,
): Promise<string[]> {
  const rows = await db
    .selectFrom('latest_puzzles')
    .select('puzzle_id')
    .where('channel_id', '=', channelId)
    .where('viewer_id', 'in', [PUBLIC_VIEWER_ID, userId])
    .orderBy('posted_at', 'desc')
    .orderBy('viewer_id', 'desc')
    .execute();
  return rows.map((row) => row.puzzle_id);
}

export async function deleteExpiredPuzzles(db: Database, now: number): Promise<void> {
  for (const table of ['latest_puzzles', 'puzzles'] as const) {
    await db
      .deleteFrom(table)
      .where('posted_at', '<=', now - LIFETIME_MS)
      .execute();
  }
}
