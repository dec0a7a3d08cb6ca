import type { Database, Schema } from './schema.ts';

/** A link stays as long as its game, so that an expired one can say how to get back to it. */
export type LinkRow = Schema['links'];

export async function insertLinkRow(db: Database, link: LinkRow): Promise<void> {
  await db.insertInto('links').values(link).execute();
}

export function findLinkRow(
  db: Database,
  hash: string,
): Promise<(LinkRow & Pick<Schema['games'], 'puzzle_id' | 'shared'>) | undefined> {
  return db
    .selectFrom('links')
    .innerJoin('games', 'games.id', 'links.game_id')
    .selectAll('links')
    .select(['puzzle_id', 'shared'])
    .where('hash', '=', hash)
    .executeTakeFirst();
}
