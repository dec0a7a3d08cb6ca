/** Finds the unused bytes in a page of a SQLite file. See https://www.sqlite.org/fileformat.html. */

const PAGE_TYPES = { interiorIndex: 2, interiorTable: 5, leafIndex: 10, leafTable: 13 } as const;
const PAGE_NUMBER_BYTES = 4;
const FREEBLOCK_HEADER_BYTES = 4;
const MIN_CELL_BYTES = 4;

type ByteRange = readonly [start: number, end: number];

/**
 * Overwrites the unused parts of a b-tree page with zeros, and returns whether that changed it. Any
 * other kind of page is left as it is.
 */
export function zeroFreeSpace(page: Buffer): boolean {
  let isChanged = false;
  for (const [start, end] of listFreeRanges(page)) {
    for (let at = start; at < end; at++) {
      if (page[at] === 0) continue;
      page.fill(0, at, end);
      isChanged = true;
      break;
    }
  }
  return isChanged;
}

/**
 * Lists the gap after the cell pointers, the bodies of the freeblocks, and the fragments. The list
 * is empty unless the header accounts for every byte of the page, so that neither a damaged page
 * nor one that only begins like a b-tree page is ever changed.
 */
function listFreeRanges(page: Buffer): ByteRange[] {
  const type = page[0];
  if (!Object.values<number>(PAGE_TYPES).includes(type)) return [];
  const pointersStart = isInterior(type) ? 12 : 8;
  const pointersEnd = pointersStart + 2 * page.readUInt16BE(3);
  const contentStart = page.readUInt16BE(5) || 65_536;
  if (pointersEnd > contentStart || contentStart > page.length) return [];

  const free: ByteRange[] = [[pointersEnd, contentStart]];
  const blocks: ByteRange[] = [[page.length, page.length]];
  for (let pointer = pointersStart; pointer < pointersEnd; pointer += 2) {
    const start = page.readUInt16BE(pointer);
    blocks.push([start, start + Math.max(MIN_CELL_BYTES, measureCell(page, start))]);
  }
  for (let start = page.readUInt16BE(1); start !== 0; ) {
    if (start + FREEBLOCK_HEADER_BYTES > page.length) return [];
    const [next, end] = [page.readUInt16BE(start), start + page.readUInt16BE(start + 2)];
    if (end < start + FREEBLOCK_HEADER_BYTES || (next !== 0 && next < end)) return [];
    blocks.push([start, end]);
    free.push([start + FREEBLOCK_HEADER_BYTES, end]);
    start = next;
  }

  let [position, fragmentBytes] = [contentStart, 0];
  for (const [start, end] of blocks.sort(([a], [b]) => a - b)) {
    if (start < position || end > page.length) return [];
    if (start > position) free.push([position, start]);
    fragmentBytes += start - position;
    position = end;
  }
  return fragmentBytes === page[7] ? free : [];
}

const isInterior = (type: number): boolean =>
  type === PAGE_TYPES.interiorIndex || type === PAGE_TYPES.interiorTable;

/** The number of bytes that a cell takes up in this page, without what has overflowed. */
function measureCell(page: Buffer, start: number): number {
  const type = page[0];
  let at = start + (isInterior(type) ? PAGE_NUMBER_BYTES : 0);
  const readVarint = (): number => {
    let value = 0;
    for (let count = 0; count < 8; count++) {
      const byte = page[at++] ?? 0;
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
    return value * 256 + (page[at++] ?? 0);
  };
  const payload = type === PAGE_TYPES.interiorTable ? 0 : readVarint();
  const hasRowId = type === PAGE_TYPES.interiorTable || type === PAGE_TYPES.leafTable;
  if (hasRowId) readVarint();

  const size = page.length;
  const maxLocal = hasRowId ? size - 35 : Math.floor(((size - 12) * 64) / 255) - 23;
  if (payload <= maxLocal) return at - start + payload;
  const minLocal = Math.floor(((size - 12) * 32) / 255) - 23;
  const local = minLocal + ((payload - minLocal) % (size - PAGE_NUMBER_BYTES));
  return at - start + (local <= maxLocal ? local : minLocal) + PAGE_NUMBER_BYTES;
}
