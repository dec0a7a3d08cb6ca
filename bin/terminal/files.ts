import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { format, parse } from 'node:path';
import type { Source } from '../../src/formats/reading.ts';
import { mostBytesFor } from '../../src/formats/signature.ts';
import { LIMITS, megabytes } from '../../src/puzzle/limits.ts';
import { Refusal } from './exit.ts';

/** Reads and writes the files named on the command line, reporting errors in plain English. */

const FILE_ERROR_DESCRIPTIONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of that path is not a folder',
  EROFS: 'the file system is read-only',
  EACCES: 'permission was denied',
  ENOSPC: 'the disk is full',
  SQLITE_FULL: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
};

export const causeOf = (error: unknown): string => {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return FILE_ERROR_DESCRIPTIONS[code] ?? message;
};

/** Reads a file, or standard input for `-`. Stops as soon as the size limit is passed. */
export async function readBytes(path: string, getLimit = mostBytesFor): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  let maxBytes: number = LIMITS.textBytes;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      maxBytes = getLimit(Buffer.concat(chunks, 12));
      if (size > maxBytes) break;
    }
  } catch (error) {
    throw new Refusal(`I cannot read ${path}: ${causeOf(error)}.`);
  }
  if (size > maxBytes) {
    throw new Refusal(`That file is larger than the limit of ${megabytes(maxBytes)}.`);
  }
  return Buffer.concat(chunks);
}

export const fileSource = async (path: string): Promise<Source> => ({
  bytes: await readBytes(path),
  name: path,
});

export async function save(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await writeFile(path, content);
  } catch (error) {
    throw new Refusal(`I cannot write ${path}: ${causeOf(error)}.`);
  }
}

/** "out.png" becomes "out-2.png" for the second puzzle of several. */
export function numbered(path: string, index: number, count: number): string {
  const { dir, name, ext } = parse(path);
  return count === 1 ? path : format({ dir, name: `${name}-${index + 1}`, ext });
}
