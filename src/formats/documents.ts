import { createRequire } from 'node:module';

/** JSON, with or without comments, YAML and TOML. A parser is loaded only for a text like its own. */

const load = createRequire(import.meta.url);

/** These parsers are slow, and the largest puzzle is smaller than this in any of them. */
const MOST_BYTES = 600_000;

const PARSERS: readonly { readonly sign: RegExp; parse(text: string): unknown }[] = [
  { sign: /^\s*(?:\[\s*)?\{/, parse: JSON.parse },
  {
    sign: /^\s*(?:\/[/*]|(?:\[\s*)?\{)/,
    parse: (text) => (load('json5') as typeof import('json5')).parse(text),
  },
  {
    sign: /^ *[\w"-]+ *= *["'[]/m,
    parse: (text) => (load('smol-toml') as typeof import('smol-toml')).parse(text),
  },
  {
    sign: /^[ -]*["\p{L}][^\n:]{0,40}: *(?:[|>[]|(?:#.*)?\n\s*-)/mu,
    parse(text) {
      // With this schema "1.2" stays two numbers.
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

/** The value that the text spells, if it is a document in one of these formats. */
export function documentIn(text: string): unknown {
  for (const { sign, parse } of PARSERS) {
    if (!sign.test(text) || (parse !== JSON.parse && text.length > MOST_BYTES)) continue;
    try {
      return parse(text);
    } catch {
      // It only looked like one.
    }
  }
  return undefined;
}
