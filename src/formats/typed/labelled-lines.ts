import type { Axis } from '../../puzzle/line.ts';
import { labelIn } from '../labels.ts';
import type { Run } from './runs.ts';
import { nameOf, nestedListsIn } from './runs.ts';

/** Lists in which every clue has a label of its own: "R1: 2", "row,2" or `addRow(2)`. */

/** "R3", "Row 3:", "col #3)", "第3行". */
const NUMBERED_LABEL =
  /(?<![\p{L}\p{N}])(?:(?<tight>r|row|c|col|column)(?<glued>\d{1,3})(?![\p{L}\p{N}])(?: ?[:=).]| -(?= \d))?|(?<loose>\p{L}+) #?(?<apart>\d{1,3})(?: ?[:=)]| -(?= \d)|\.(?= \d))|第?(?<before>\d{1,3})(?<counter>[行列])目?:)/giu;

/** Writes every numbered label in one way: "row 3: ". */
export function withRegularNumbering(text: string): string {
  return text.replace(NUMBERED_LABEL, (whole, ...rest) => {
    const { tight, glued, loose, apart, before, counter } = rest.at(-1);
    const word = tight ?? loose ?? counter;
    const axis = /s$/i.test(word) ? undefined : labelIn(word)?.axis;
    return axis ? `${axis} ${glued ?? apart ?? before}: ` : whole;
  });
}

/** The number of the line that a run begins with, if it has one. */
export const lineNumberOf = ({ text }: Run): number =>
  Number(/^ *(\d+): /.exec(text)?.[1] ?? Number.NaN);

const isNumbered = (run: Run): boolean => lineNumberOf(run) >= 0;

const isOneClue = ({ text }: Run): boolean =>
  !text.trim().includes('\n') && nestedListsIn(text).length < 2;

function continues(group: readonly Run[], run: Run): boolean {
  const [first, last] = [group[0], group[group.length - 1]];
  if (isNumbered(run)) {
    // In "stuck on R3", the label has no clue and starts no list.
    const hasBegun = lineNumberOf(first) <= 1 || /:.*\S/.test(first.text);
    return hasBegun && lineNumberOf(run) > lineNumberOf(last);
  }
  return (
    !run.lead.trim().includes('\n') &&
    nameOf(run).trim() === nameOf(last).trim() &&
    [run, last].every(isOneClue)
  );
}

/** Makes one run of the clues of each such list. Rows and columns may be numbered in turn. */
export function withLinesJoined(runs: readonly Run[]): Run[] {
  const groups: Run[][] = [];
  const latestNumbered: Partial<Record<Axis, Run[]>> = {};
  for (const run of runs) {
    const axis = labelIn(nameOf(run))?.axis;
    const group = axis && (isNumbered(run) ? latestNumbered[axis] : groups.at(-1));
    if (group && continues(group, run)) {
      group.push(run);
    } else {
      groups.push([run]);
      if (axis && isNumbered(run)) latestNumbered[axis] = groups.at(-1);
    }
  }
  return groups.map((group) => (group.length === 1 ? group[0] : joined(group)));
}

function joined(group: readonly Run[]): Run {
  const [first, last] = [group[0], group[group.length - 1]];
  const clueOf = ({ text }: Run): string =>
    isNumbered(first) ? text.trim() : `(${text.replace(/[()[\]{}"']/g, ' ').trim()})`;
  const space = last.text.slice(last.text.trimEnd().length);
  return { lead: first.lead, text: group.map(clueOf).join('\n') + space, after: last.after };
}
