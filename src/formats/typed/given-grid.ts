import { findLastAxisLabel } from './labels.ts';

/** Finds a grid of given cells beside typed clues. */

const GIVEN_LABEL =
  /(?<![\p{L}\d])(?:\*\*)?(?:givens?|pre-?filled|preset)(?:[ _]?(?:cells|squares|grid))?(?:\*\*)? *(?:[:=](?:\*\*)?|(?=\n))\s*/iu;
/** The grid ends at the next label, a blank line or a line of prose. */
const GRID_END =
  /(?<![\p{L}\d])\p{L}[\p{L}_]*["']? *[:=]|\n[ \t]*\n|^[ \t]*(?:\p{L}+ ){2}\p{L}{2}/mu;

/** Splits a text into the grid of given cells (`drawn`) and everything else (`rest`). */
export function extractGivenGrid(text: string): { rest: string; drawn: string } | undefined {
  const label = GIVEN_LABEL.exec(text);
  if (!label) return undefined;
  const after = text.slice(label.index + label[0].length);
  const heading = [...after.matchAll(/(?<!\S)\p{L}{4,}(?!\S)/gu)].find(([word]) =>
    findLastAxisLabel(word),
  );
  const end = Math.min(GRID_END.exec(after)?.index ?? after.length, heading?.index ?? after.length);
  // A YAML list has a dash before each row.
  const drawn = after.slice(0, end).replace(/^ *- (?=["'[])/gm, '');
  if (drawn.trim() === '') return undefined;
  return { rest: `${text.slice(0, label.index)}\n${after.slice(end)}`, drawn };
}
