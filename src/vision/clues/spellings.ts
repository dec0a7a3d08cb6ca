import { clamp } from '../../util/numbers.ts';
import type { Glyph } from './strips.ts';

/**
 * One way to read a line's glyphs as numbers. Its cost is minus the logarithm of its probability.
 */
export interface Spelling {
  readonly numbers: readonly Numeral[];
  readonly cost: number;
}

export interface Numeral {
  readonly value: number;
  readonly glyphs: readonly Glyph[];
}

/** The probability that one glyph's number goes on with the next. */
export type Bond = (left: Glyph, right: Glyph) => number;

const BEAM = 48;
/** Readings that cost this much more than the best are dropped. */
const WIDEST = 11;
/** No verdict of the network is taken as surer than this. */
const DOUBT = 0.001;

const costOf = (probability: number): number => -Math.log(clamp(probability, DOUBT, 1));

/**
 * The likeliest ways to read the glyphs, by a beam search. Each glyph may be any digit or none, and
 * may begin a number or end one. Each reading fits in `length` cells, with `gap` between blocks.
 */
export function spellingsOf(
  glyphs: readonly Glyph[],
  length: number,
  bond: Bond,
  gap = 0,
): Spelling[] {
  let beam: Spelling[] = [{ numbers: [], cost: 0 }];
  for (const glyph of glyphs) {
    const next = beam
      .flatMap((spelling) => continuations(spelling, glyph, bond))
      .filter(
        ({ numbers }) => numbers.reduce((span, { value }) => span + gap + value, -gap) <= length,
      );
    beam = best(next);
  }
  return beam;
}

function continuations({ numbers, cost }: Spelling, glyph: Glyph, bond: Bond): Spelling[] {
  const last = numbers.at(-1);
  const joins = last ? bond(last.glyphs[last.glyphs.length - 1], glyph) : 0;
  const next: Spelling[] = [
    { numbers, cost: cost + costOf(1 - glyph.presence) + (glyph.presence > 0.95 ? 1 : 0) },
  ];
  // A zero stands only alone, for an empty line.
  if (last?.value === 0) return next;
  glyph.values.forEach((probability, digit) => {
    const own = cost + costOf(glyph.presence) + costOf(probability);
    if (digit > 0 || !last) {
      next.push({
        numbers: [...numbers, { value: digit, glyphs: [glyph] }],
        cost: own + costOf(1 - joins),
      });
    }
    if (last?.glyphs.length === 1 && joins > 0) {
      const whole = { value: 10 * last.value + digit, glyphs: [...last.glyphs, glyph] };
      next.push({ numbers: numbers.with(-1, whole), cost: own + costOf(joins) });
    }
  });
  return next;
}

function best(spellings: Spelling[]): Spelling[] {
  spellings.sort((a, b) => a.cost - b.cost);
  return spellings.slice(0, BEAM).filter(({ cost }) => cost < spellings[0].cost + WIDEST);
}
