import type { Axis } from '../../puzzle/line.ts';
import { extentNamed } from '../labels.ts';
import type { StatedSize } from '../stated-size.ts';

/** "10x15", but not "a 2x2 block". */
const DIMENSIONS = String.raw`(?<![\p{L}\p{N}])\(?(?<a>\d{1,4})(?:[x×]| [×] | by |(?<=(?:^|[\p{L}:(] ?)\d{1,4}) x (?=\d{1,4} *(?:$|[\p{L})])))(?<b>\d{1,4})(?![\p{L}\p{N}])\)?(?! (?:block|square|area|corner|box|section|patch))`;
/** "5 rows, 6 columns", "5 wide and 4 high", "4行5列". */
const BOTH_COUNTS = String.raw`(?<![\p{L}\p{N}])\(?(?<m>\d{1,4}) ?(?<first>\p{L}+)(?:,? (?:\p{L}{1,3} |[x×&] )?|, ?|(?<=[行列])[x×]?)(?<n>\d{1,4}) ?(?<second>\p{L}+)(?! *[\d([])\)?`;
/** "5 rows", where it begins a line. */
const ONE_COUNT = String.raw`^(?<only>\d{1,4}) (?=(?<noun>rows|columns|cols)\b)`;

const STATEMENT = new RegExp([DIMENSIONS, BOTH_COUNTS, ONE_COUNT].join('|'), 'gimu');

function extentCounted(noun: string): Axis | undefined {
  if (/^wide$/i.test(noun)) return 'column';
  if (/^(?:high|tall)$/i.test(noun)) return 'row';
  const extent = extentNamed(noun);
  return extent === 'either' || (noun.length === 1 && /[a-z]/i.test(noun)) ? undefined : extent;
}

function sizesIn({ 0: text, groups = {} }: RegExpExecArray): StatedSize[] {
  const { a, b, m, first, n, second, only, noun } = groups;
  if (a) return [{ text, of: 'either', numbers: [Number(a), Number(b)] }];
  const counts = only
    ? [[only, noun]]
    : [
        [m, first],
        [n, second],
      ];
  const sizes = counts.flatMap(([number, word]) => {
    const of = extentCounted(word);
    return of ? { text: `${number} ${word}`, of, numbers: [Number(number)] } : [];
  });
  return new Set(sizes.map(({ of }) => of)).size === counts.length ? sizes : [];
}

/** The sizes that are stated with their numbers first, and the stretches of text between them. */
export function partedBySizes(text: string): (string | StatedSize)[] {
  const parts: (string | StatedSize)[] = [];
  let from = 0;
  for (const match of text.matchAll(STATEMENT)) {
    const sizes = sizesIn(match);
    if (sizes.length === 0) continue;
    parts.push(text.slice(from, match.index), ...sizes);
    from = match.index + match[0].length;
    from += /^ *[:,.;]/.exec(text.slice(from, from + 9))?.[0].length ?? 0;
  }
  return [...parts, text.slice(from)];
}
