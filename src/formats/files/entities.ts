import { createRequire } from 'node:module';

/**
 * Replaces HTML character references, such as `&copy;`. Entities that a file defines itself are
 * never expanded.
 */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  // Loaded on first use, because loading the table of names takes longer than solving a small
  // puzzle.
  const entities: typeof import('entities/decode') = createRequire(import.meta.url)(
    'entities/decode',
  );
  return entities.decodeHTMLStrict(text);
}

export const encodeEntities = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
