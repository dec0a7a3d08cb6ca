import { findAxisLabels, findLastAxisLabel, splitWords } from './labels.ts';
import { MAX_WORDS_IN_LABEL } from './spans.ts';

/** Removes the syntax that surrounds clue lists in pasted source code. */

/** A comment marker that is followed by a word, or that follows a closing bracket. */
const COMMENT =
  /(?:(?<=^|[\s,;)\]}])(?:\/\/|#(?!\d)|%|--)(?=[^\n]{0,200}\p{L}{2})|(?<=[\]}][,;]? {1,9})(?:\/\/|#|%))[^\n]*/u;

/** Whether a comment only labels the next list, such as "# rows" or "## Column clues (7)". */
const isHeading = (comment: string): boolean =>
  findAxisLabels(comment).length === 1 &&
  splitWords(comment).length <= MAX_WORDS_IN_LABEL &&
  !/\d/.test(comment.replace(/\(\d+\)/, ''));

const stripMarker = (comment: string): string => comment.replace(/^[/#%-]+ */, '');

/**
 * Removes the comments of common programming languages. A comment that labels a list is kept as
 * plain text before that list.
 */
export function stripComments(text: string): string {
  let depth = 0;
  return text
    .replace(/\/\*[^*]{0,2000}(?:\*(?!\/)[^*]{0,2000}){0,50}\*\//g, ' ')
    .split('\n')
    .flatMap((line) => {
      const commentStart = line.search(COMMENT);
      const [code, comment] =
        commentStart < 0
          ? [line, '']
          : [line.slice(0, commentStart), stripMarker(line.slice(commentStart))];
      const isInList = depth > 0 && /^(?:row|col|column)\W*$/i.test(comment);
      depth += code.split('[').length - code.split(']').length;
      if (commentStart < 0) return line;
      if (isInList || !isHeading(comment)) return code.trim() === '' ? [] : code.trimEnd();
      if (!/\d/.test(code)) return code + comment;
      return findLastAxisLabel(code)
        ? code
        : code.replace(/\[\s*\[/, (opening) => ` ${comment}: ${opening}`);
    })
    .join('\n');
}

/**
 * Removes only the comment markers, for a puzzle that is written inside a comment or a Markdown
 * heading.
 */
export const stripCommentMarkers = (text: string): string =>
  text.replace(/^ *(?:\/\/|#+ |%)/gm, '');

/** Code that wraps a list, such as `np.array(` or `new int[] {`. */
const CONSTRUCTOR =
  /(?<=[=,([{]\s{0,99})(?:new +)?[a-z][\w.:<>]{0,60}!?(?:(?:\[\])+ *)?(?=[([{])/gi;
/** The bounds in an array's declaration, such as `[5][3]` in `int rows[5][3] =`. */
const ARRAY_BOUNDS = /(?<=\w)(?:\[\w{0,20}\])+(?= *=)/g;

/** Removes constructors and array bounds, so that only the brackets of each list remain. */
export const stripConstructors = (text: string): string =>
  text
    .replace(ARRAY_BOUNDS, '')
    .replace(CONSTRUCTOR, (name) => (findLastAxisLabel(name) ? name : ''));
