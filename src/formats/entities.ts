import { createRequire } from 'node:module';

/** Replaces HTML's character references, such as `&copy;`. No file can define its own. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  // Loading the table of names takes longer than solving a small puzzle.
  const entities: typeof import('entities/decode') = createRequire(import.meta.url)(
    'entities/decode',
  );
  return entities.decodeHTMLStrict(text);
}

export const encodeEntities = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
