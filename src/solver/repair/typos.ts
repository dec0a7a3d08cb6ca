/** A model of the typos that people make in a clue, and of how common each kind is. */

import { type Block, type Clue, countFilledCells } from '../../puzzle/puzzle.ts';

/** A clue that the user may have meant. The lower its `rarity`, the commoner the typo. */
export interface ClueCorrection {
  readonly clue: Clue;
  readonly rarity: number;
}

/**
 * Lists the clues that are one typo away from this one, and that make the row and column totals
 * agree. `shortfall[c - 1]` is how many more cells of colour `c` the line must have.
 */
export function listClueCorrections(clue: Clue, shortfall: readonly number[]): ClueCorrection[] {
  const corrections = new Map<string, ClueCorrection>();
  const addCorrection = (rarity: number, at: number, remove: number, ...insert: Block[]): void => {
    const intended = clue.toSpliced(at, remove, ...insert);
    const totalsAgree = shortfall.every(
      (missingCells, i) =>
        countFilledCells([intended], i + 1) - countFilledCells([clue], i + 1) === missingCells,
    );
    if (!totalsAgree || insert.some(({ length }) => length < 1)) return;
    const key = JSON.stringify(intended);
    if (rarity < (corrections.get(key)?.rarity ?? Infinity))
      corrections.set(key, { clue: intended, rarity });
  };

  const missingColour = shortfall.findIndex((missingCells) => missingCells > 0) + 1;
  const droppedBlock = { length: shortfall[missingColour - 1], colour: missingColour };
  for (let k = 0; missingColour > 0 && k <= clue.length; k++) {
    // A block was left out.
    addCorrection(droppedBlock.length === clue[k]?.length ? 1.5 : 2, k, 0, droppedBlock);
  }

  clue.forEach((block, k) => {
    const { length, colour } = block;
    const missingCells = shortfall[colour - 1];
    const withLength = (size: number): Block => ({ length: size, colour });
    const next = clue.at(k + 1);

    // A wrong number, an extra block, or a wrong colour.
    addCorrection(
      wrongNumberRarity(length, length + missingCells),
      k,
      1,
      withLength(length + missingCells),
    );
    addCorrection(next?.length === length ? 1.5 : 2.5, k, 1);
    if (missingColour > 0) addCorrection(1.5, k, 1, { length, colour: missingColour });

    // Two blocks typed as one: their digits run together, or their cells counted together.
    for (let first = 1; first < length + missingCells && first <= 250; first++) {
      const second = length + missingCells - first;
      if (`${first}${second}` === `${length}`)
        addCorrection(1, k, 1, withLength(first), withLength(second));
      else if (missingCells === 0 || missingCells === -1)
        addCorrection(3, k, 1, withLength(first), withLength(second));
    }
    if (!next) return;

    // One block typed as two: its digits split apart, or its cells counted separately.
    addCorrection(1, k, 2, withLength(Number(`${length}${next.length}`)));
    for (const gap of [0, 1]) addCorrection(3, k, 2, withLength(length + gap + next.length));
    // Two blocks changed places.
    clue.slice(k + 1).forEach((other, between) => {
      addCorrection(
        between === 0 ? 1.5 : 4,
        k,
        between + 2,
        other,
        ...clue.slice(k + 1, k + 1 + between),
        block,
      );
    });
  });
  // The whole clue was typed backwards.
  addCorrection(2.5, 0, clue.length, ...clue.toReversed());

  corrections.delete(JSON.stringify(clue));
  return [...corrections.values()];
}

/** How rare it is to type one number for another. */
function wrongNumberRarity(typed: number, intended: number): number {
  const [shorter, longer] = [`${Math.min(typed, intended)}`, `${Math.max(typed, intended)}`];
  const lostADigit =
    longer.length > shorter.length && (longer.startsWith(shorter) || longer.endsWith(shorter));
  return Math.min(lostADigit ? 2 : 4, Math.abs(typed - intended));
}
