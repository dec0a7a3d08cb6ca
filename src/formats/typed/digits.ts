import { AXES, clueOf, cluesAlong, lengthOf, lineName, linesOf } from '../../puzzle/line.ts';
import type { Block, Clue, Puzzle } from '../../puzzle/puzzle.ts';
import { addsUp, clueText, sameClue, totalOf } from '../../puzzle/puzzle.ts';
import { sum } from '../../util/numbers.ts';
import { formatList } from '../../util/text.ts';
import type { Reading } from '../reading.ts';

/** Readings in which "21" was meant as 2 1. */

const MOST_RIVALS = 6;

/** A block with each digit as a block of its own. A zero stays with the digit before it. */
const digitsOf = ({ length, colour }: Block): Block[] =>
  Array.from(`${length}`.matchAll(/[1-9]0*/g), ([digits]) => ({ length: Number(digits), colour }));

/** Those that add up: with the numbers parted that cannot fit, with one more, or with all. */
export function withDigitsApart(puzzle: Puzzle): Reading[] {
  const joined = AXES.flatMap((axis) =>
    cluesAlong(puzzle, axis)
      .flat()
      .filter((block) => digitsOf(block).length > 1)
      .map((block) => ({ block, isTooLong: block.length > lengthOf(puzzle, axis), axis })),
  );
  const savedBy = ({ block, axis }: (typeof joined)[number]): number =>
    (axis === 'row' ? 1 : -1) * (block.length - totalOf([digitsOf(block)]));
  const needed = joined.filter(({ isTooLong }) => isTooLong);
  const excess = totalOf(puzzle.rows) - totalOf(puzzle.columns) - sum(needed.map(savedBy));
  const singles = joined.filter((one) => !one.isTooLong && savedBy(one) === excess);
  const choices = [
    needed,
    ...singles.slice(0, MOST_RIVALS).map((one) => [...needed, one]),
    ...(joined.length > needed.length + 1 ? [joined] : []),
  ];

  return choices.flatMap((choice) => {
    const parted = new Set(choice.map(({ block }) => block));
    const [rows, columns] = AXES.map((axis) =>
      cluesAlong(puzzle, axis).map((clue) =>
        clue.flatMap((block) => (parted.has(block) ? digitsOf(block) : block)),
      ),
    );
    const rival = { ...puzzle, rows, columns };
    if (parted.size === 0 || !addsUp(rival)) return [];
    const text = (clue: Clue): string => clueText(clue, puzzle.colours);
    const changes = linesOf(puzzle)
      .filter((line) => !sameClue(clueOf(puzzle, line), clueOf(rival, line)))
      .map((line) => `${lineName(line)} as ${text(clueOf(rival, line))}`);
    return {
      puzzle: rival,
      notes: [`Some digits seem to have run together, so I read ${formatList(changes, 4)}.`],
    };
  });
}
