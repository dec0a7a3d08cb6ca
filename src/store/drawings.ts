import { sql } from 'kysely';
import { runLimitedInsert, selectRowIf } from './limited-insert.ts';
import type { Database, DatabaseSchema } from './schema.ts';

/** Queries for the drawings that people keep in the editor. */

export type DrawingRow = DatabaseSchema['drawings'];

/** Counted from a drawing's last change. */
const LIFETIME_MS = 90 * 24 * 60 * 60 * 1000;

/** Lists a user's drawings, the last changed first. */
export function listDrawingRows(db: Database, userId: string): Promise<DrawingRow[]> {
  return db
    .selectFrom('drawings')
    .selectAll()
    .where('user_id', '=', userId)
    .orderBy('touched_at', 'desc')
    .orderBy('id')
    .execute();
}

export async function countDrawings(db: Database, userId: string): Promise<number> {
  const rows = await db.selectFrom('drawings').select('id').where('user_id', '=', userId).execute();
  return rows.length;
}

/**
 * Inserts a drawing, or replaces it if nobody but this writer has saved it since `row.version`.
 * Returns its new version, or undefined if somebody has, or if it is new and the user has `limit`.
 */
export async function upsertDrawingRow(
  db: Database,
  row: DrawingRow,
  limit: number,
): Promise<number | undefined> {
  const { user_id, id, content, writer, touched_at, version } = row;
  const inserted = { ...row, version: version + 1 };
  const hasRoom = sql<boolean>`(
    select count(*) < ${limit} or count(*) filter (where id = ${id}) > 0
    from drawings where user_id = ${user_id}
  )`;
  const upsert = db
    .insertInto('drawings')
    .columns(Object.keys(inserted) as (keyof DrawingRow)[])
    .expression(selectRowIf(inserted, hasRoom))
    .onConflict((conflict) =>
      conflict
        .columns(['user_id', 'id'])
        .doUpdateSet((old) => ({
          content,
          writer,
          touched_at,
          version: old('drawings.version', '+', 1),
        }))
        .where((old) => old('drawings.version', '=', version).or('drawings.writer', '=', writer)),
    )
    .returning('version');
  return (await runLimitedInsert(db, `drawings ${user_id}`, upsert))?.version;
}

export async function deleteDrawingRow(db: Database, userId: string, id: string): Promise<void> {
  await db.deleteFrom('drawings').where('user_id', '=', userId).where('id', '=', id).execute();
}

export async function deleteExpiredDrawings(db: Database, now: number): Promise<void> {
  await db
    .deleteFrom('drawings')
    .where('touched_at', '<=', now - LIFETIME_MS)
    .execute();
}
