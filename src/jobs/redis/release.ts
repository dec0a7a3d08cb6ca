import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** A hash of the source that this program was built from. A bot and its workers must have the same. */
export const RELEASE = readFileSync(
  createRequire(import.meta.url).resolve('#release'),
  'utf8',
).trim();
