import type { QueryResult } from 'kysely';
import type { ScrubReport, SqlStatement } from './messages.ts';
import { zeroFreeSpace } from './page.ts';

/** One step of a purge, which the SQLite thread runs in a write transaction. */

/** Few enough that other queries hardly notice the wait. */
const PAGES_PER_STEP = 64;

/** `sqlite_dbpage` answers a range of page numbers by reading every page, so each is looked up. */
const SELECT_PAGES = `
  with recursive wanted(number) as (
    select cast(? as integer) union all select number + 1 from wanted limit ${PAGES_PER_STEP}
  )
  select pgno, data from wanted cross join sqlite_dbpage where pgno = number`;
const UPDATE_PAGE = 'update sqlite_dbpage set data = ? where pgno = ?';
const SELECT_REVISION =
  'select total_changes() + data_version as revision from pragma_data_version';

/** Zeroes the free space in a few pages, starting at `firstPage`. */
export function scrubPages(
  execute: (statement: SqlStatement) => QueryResult<unknown>,
  firstPage: number,
): ScrubReport {
  const query = <Row>(sql: string, ...parameters: unknown[]): Row[] =>
    execute({ sql, parameters }).rows as Row[];
  const readRevision = (): number => query<{ revision: number }>(SELECT_REVISION)[0].revision;

  const revisionBefore = readRevision();
  const pages = query<{ pgno: number; data: ArrayBuffer }>(SELECT_PAGES, firstPage);
  let changedPages = 0;
  for (const { pgno, data } of pages) {
    const page = Buffer.from(data);
    if (!zeroFreeSpace(page)) continue;
    query(UPDATE_PAGE, page, pgno);
    changedPages++;
  }
  return {
    nextPage: pages.length < PAGES_PER_STEP ? undefined : firstPage + PAGES_PER_STEP,
    changedPages,
    revisionBefore,
    revisionAfter: readRevision(),
  };
}
