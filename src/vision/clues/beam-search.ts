import { clamp } from '../../util/numbers.ts';
import type { DigitJoinEstimator } from '../digits/joins.ts';
import type { ClueGlyph } from './glyphs.ts';

/**
 * One way to read a line's glyphs as numbers. Its cost is minus the logarithm of its probability.
 */
export interface LineHypothesis {
  readonly numbers: readonly DecodedNumber[];
  readonly cost: number;
}

export interface DecodedNumber {
  readonly value: number;
  readonly glyphs: readonly ClueGlyph[];
}

/** How many hypotheses are kept after each glyph. */
const BEAM_WIDTH = 48;
/** Hypotheses that cost this much more than the best are dropped. */
const MAX_EXTRA_COST = 11;
/** Nothing is taken to be less likely than this, however sure the network is. */
const MIN_PROBABILITY = 0.001;
/** Skipping a glyph costs `cost` more if its presence is above `minPresence`. */
const SKIPPED_DIGIT_PENALTY = { minPresence: 0.95, cost: 1 };

const toCost = (probability: number): number => -Math.log(clamp(probability, MIN_PROBABILITY, 1));

/**
 * The likeliest ways to read the glyphs, by a beam search. Each glyph may be any digit or none, and
 * may begin a number or end one. Each result fits in `length` cells, with `gap` between blocks.
 */
export function decodeGlyphs(
  glyphs: readonly ClueGlyph[],
  length: number,
  estimateJoin: DigitJoinEstimator,
  gap = 0,
): LineHypothesis[] {
  let beam: LineHypothesis[] = [{ numbers: [], cost: 0 }];
  for (const glyph of glyphs) {
    const next = beam
      .flatMap((hypothesis) => extendHypothesis(hypothesis, glyph, estimateJoin))
      .filter(
        ({ numbers }) => numbers.reduce((span, { value }) => span + gap + value, -gap) <= length,
      );
    beam = pruneBeam(next);
  }
  return beam;
}

/** Every way to go on: skip the glyph, begin a number with it, or add it to the last number. */
function extendHypothesis(
  { numbers, cost }: LineHypothesis,
  glyph: ClueGlyph,
  estimateJoin: DigitJoinEstimator,
): LineHypothesis[] {
  const last = numbers.at(-1);
  const joinProbability = last ? estimateJoin(last.glyphs[last.glyphs.length - 1], glyph) : 0;
  const next: LineHypothesis[] = [
    {
      numbers,
      cost:
        cost +
        toCost(1 - glyph.presence) +
        (glyph.presence > SKIPPED_DIGIT_PENALTY.minPresence ? SKIPPED_DIGIT_PENALTY.cost : 0),
    },
  ];
  // A zero stands only alone, for an empty line.
  if (last?.value === 0) return next;
  glyph.valueProbabilities.forEach((probability, digit) => {
    const digitCost = cost + toCost(glyph.presence) + toCost(probability);
    if (digit > 0 || !last) {
      next.push({
        numbers: [...numbers, { value: digit, glyphs: [glyph] }],
        cost: digitCost + toCost(1 - joinProbability),
      });
    }
    if (last?.glyphs.length === 1 && joinProbability > 0) {
      const joined = { value: 10 * last.value + digit, glyphs: [...last.glyphs, glyph] };
      next.push({ numbers: numbers.with(-1, joined), cost: digitCost + toCost(joinProbability) });
    }
  });
  return next;
}

function pruneBeam(hypotheses: LineHypothesis[]): LineHypothesis[] {
  hypotheses.sort((a, b) => a.cost - b.cost);
  return hypotheses
    .slice(0, BEAM_WIDTH)
    .filter(({ cost }) => cost < hypotheses[0].cost + MAX_EXTRA_COST);
}
