import { labelIn, labelsIn, partsOf } from '../labels.ts';
import { MOST_IN_LABEL } from './runs.ts';

/** What a program has around its lists. */

/** A marker, and then either a word or, after code, anything at all. */
const COMMENT =
  /(?:(?<=^|[\s,;)\]}])(?:\/\/|#(?!\d)|%|--)(?=[^\n]{0,200}\p{L}{2})|(?<=[\]}][,;]? {1,9})(?:\/\/|#|%))[^\n]*/u;

/** A comment that only says which list is next, such as "# rows" or "## Column clues (7)". */
const isHeading = (comment: string): boolean =>
  labelsIn(comment).length === 1 &&
  partsOf(comment).length <= MOST_IN_LABEL &&
  !/\d/.test(comment.replace(/\(\d+\)/, ''));

const unmarked = (comment: string): string => comment.replace(/^[/#%-]+ */, '');

/** The text without the comments of the usual languages. A heading stays, before its list. */
export function withoutComments(text: string): string {
  let depth = 0;
  return text
    .replace(/\/\*[^*]{0,2000}(?:\*(?!\/)[^*]{0,2000}){0,50}\*\//g, ' ')
    .split('\n')
    .flatMap((line) => {
      const at = line.search(COMMENT);
      const [code, comment] = at < 0 ? [line, ''] : [line.slice(0, at), unmarked(line.slice(at))];
      const isInList = depth > 0 && /^(?:row|col|column)\W*$/i.test(comment);
      depth += code.split('[').length - code.split(']').length;
      if (at < 0) return line;
      if (isInList || !isHeading(comment)) return code.trim() === '' ? [] : code.trimEnd();
      if (!/\d/.test(code)) return code + comment;
      return labelIn(code) ? code : code.replace(/\[\s*\[/, (opening) => ` ${comment}: ${opening}`);
    })
    .join('\n');
}

/** For a puzzle that is itself in a comment or a heading. */
export const uncommented = (text: string): string => text.replace(/^ *(?:\/\/|#+ |%)/gm, '');

/** What code wraps a list in, such as `np.array(` or `new int[] {`, and an array's bounds. */
const CONSTRUCTOR =
  /(?<=[=,([{]\s{0,99})(?:new +)?[a-z][\w.:<>]{0,60}!?(?:(?:\[\])+ *)?(?=[([{])/gi;
const BOUNDS = /(?<=\w)(?:\[\w{0,20}\])+(?= *=)/g;

/** Leaves a list as bare brackets. */
export const withoutWrappers = (text: string): string =>
  text.replace(BOUNDS, '').replace(CONSTRUCTOR, (name) => (labelIn(name) ? name : ''));
