import type { Axis } from '../../puzzle/line.ts';
import { clamp } from '../../util/numbers.ts';
import { areNeighbours } from '../grid/rails.ts';
import { sigmoid } from '../networks/network.ts';
import type { Bond } from './spellings.ts';

const logit = (probability: number): number =>
  Math.log(clamp(probability, 0.002, 0.998) / clamp(1 - probability, 0.002, 0.998));

/** How likely neighbouring digits are to be one number, in the clues of one axis. */
export function bondFor(axis: Axis): Bond {
  return (left, right) => {
    if (!areNeighbours(left, right)) return 0;
    const seen = (logit(left.hasNext) + logit(right.hasPrevious)) / 2;
    // A column's numbers are nearly always stacked, so digits side by side there are one number.
    return sigmoid(axis === 'column' ? Math.max(1, seen + 4) : 0.8 * seen);
  };
}
