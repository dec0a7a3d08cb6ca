import { type Block, type Clue, totalOf } from '../../puzzle/puzzle.ts';

/** A clue that the person may have meant. The lower its `rarity`, the commoner the slip. */
export interface Guess {
  readonly clue: Clue;
  readonly rarity: number;
}

/**
 * The clues from which one slip leads to this one, among those that make the totals agree.
 * `shortfall[c - 1]` is how many more cells of colour `c` the line must have.
 */
export function guessesFor(clue: Clue, shortfall: readonly number[]): Guess[] {
  const guesses = new Map<string, Guess>();
  const offer = (rarity: number, at: number, remove: number, ...insert: Block[]): void => {
    const meant = clue.toSpliced(at, remove, ...insert);
    const agrees = shortfall.every(
      (need, i) => totalOf([meant], i + 1) - totalOf([clue], i + 1) === need,
    );
    if (!agrees || insert.some(({ length }) => length < 1)) return;
    const key = JSON.stringify(meant);
    if (rarity < (guesses.get(key)?.rarity ?? Infinity)) guesses.set(key, { clue: meant, rarity });
  };

  const lacking = shortfall.findIndex((need) => need > 0) + 1;
  const dropped = { length: shortfall[lacking - 1], colour: lacking };
  for (let k = 0; lacking > 0 && k <= clue.length; k++) {
    offer(dropped.length === clue[k]?.length ? 1.5 : 2, k, 0, dropped);
  }

  clue.forEach((block, k) => {
    const { length, colour } = block;
    const need = shortfall[colour - 1];
    const sized = (size: number): Block => ({ length: size, colour });
    const next = clue.at(k + 1);

    offer(misreading(length, length + need), k, 1, sized(length + need));
    offer(next?.length === length ? 1.5 : 2.5, k, 1);
    if (lacking > 0) offer(1.5, k, 1, { length, colour: lacking });

    // Two blocks typed as one: their digits run together, or their cells counted together.
    for (let first = 1; first < length + need && first <= 250; first++) {
      const second = length + need - first;
      if (`${first}${second}` === `${length}`) offer(1, k, 1, sized(first), sized(second));
      else if (need === 0 || need === -1) offer(3, k, 1, sized(first), sized(second));
    }
    if (!next) return;

    // One block typed as two, likewise.
    offer(1, k, 2, sized(Number(`${length}${next.length}`)));
    for (const gap of [0, 1]) offer(3, k, 2, sized(length + gap + next.length));
    clue.slice(k + 1).forEach((other, between) => {
      offer(
        between === 0 ? 1.5 : 4,
        k,
        between + 2,
        other,
        ...clue.slice(k + 1, k + 1 + between),
        block,
      );
    });
  });
  offer(2.5, 0, clue.length, ...clue.toReversed());

  guesses.delete(JSON.stringify(clue));
  return [...guesses.values()];
}

/** How rare it is to type one number for another. */
function misreading(typed: number, meant: number): number {
  const [shorter, longer] = [`${Math.min(typed, meant)}`, `${Math.max(typed, meant)}`];
  const lostADigit =
    longer.length > shorter.length && (longer.startsWith(shorter) || longer.endsWith(shorter));
  return Math.min(lostADigit ? 2 : 4, Math.abs(typed - meant));
}
