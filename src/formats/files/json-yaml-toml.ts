import { createRequire } from 'node:module';

/**
 * Parses JSON (with or without comments), YAML and TOML into plain values, in which json.ts then
 * finds the puzzles. Each parser is loaded only when a text looks like its language.
 */

const load = createRequire(import.meta.url);

/**
 * Longer texts go only to `JSON.parse`. The other parsers are slow, and the largest puzzle is
 * shorter than this in any of their languages.
 */
const MAX_SLOW_PARSER_LENGTH = 600_000;

const PARSERS: readonly { readonly pattern: RegExp; parse(text: string): unknown }[] = [
  { pattern: /^\s*(?:\[\s*)?\{/, parse: JSON.parse },
  {
    pattern: /^\s*(?:\/[/*]|(?:\[\s*)?\{)/,
    parse: (text) => (load('json5') as typeof import('json5')).parse(text),
  },
  {
    pattern: /^ *[\w"-]+ *= *["'[]/m,
    parse: (text) => (load('smol-toml') as typeof import('smol-toml')).parse(text),
  },
  {
    pattern: /^[ -]*["\p{L}][^\n:]{0,40}: *(?:[|>[]|(?:#.*)?\n\s*-)/mu,
    parse(text) {
      // This schema keeps every scalar as a string, so the clue "1.2" is not read as a decimal.
      const documents = (load('yaml') as typeof import('yaml')).parseAllDocuments(text, {
        schema: 'failsafe',
        logLevel: 'silent',
      });
      return documents.map((document) => {
        if (document.errors.length > 0) throw document.errors[0];
        return document.toJS();
      });
    },
  },
];

/** The parsed value, or `undefined` if the text is not valid in any of these languages. */
export function parseDataDocument(text: string): unknown {
  for (const { pattern, parse } of PARSERS) {
    if (!pattern.test(text) || (parse !== JSON.parse && text.length > MAX_SLOW_PARSER_LENGTH))
      continue;
    try {
      return parse(text);
    } catch {
      // The text only resembled this language, so the next parser is tried.
    }
  }
  return undefined;
}
