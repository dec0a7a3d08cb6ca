import { range, sum } from '../../util/numbers.ts';
import { localContrast } from '../image/contrast.ts';
import { type Box, contains, type Point, padded } from '../image/geometry.ts';
import type { View } from '../image/view.ts';
import { Network, sigmoid, softmax } from './network.ts';
import { DIGIT_HEIGHT, OUTPUT, STRIDE } from './shapes.ts';

/** A digit that the network saw. Its place is its middle, in the units of the view. */
export interface Digit extends Point {
  readonly height: number;
  /** The probability that it is a digit at all. */
  readonly presence: number;
  /** The probability of each value, from 0 to 9. */
  readonly values: readonly number[];
  /** The probabilities that its number goes on to the right, and that it began to the left. */
  readonly hasNext: number;
  readonly hasPrevious: number;
}

/** A large box is read a tile at a time, to bound the memory. Each has a margin for context. */
const TILE = 448;
const MARGIN = 16;
const LEAST_PRESENCE = 0.04;

let network: Network | undefined;

export const isClear = ({ presence }: Digit): boolean => presence > 0.5;

/** The probability that it is a digit, and has its likeliest value. */
export const certaintyOf = ({ presence, values }: Digit): number => presence * Math.max(...values);

export const likeliestValue = ({ values }: Digit): number => values.indexOf(Math.max(...values));

export const isZero = (digit: Digit): boolean => isClear(digit) && likeliestValue(digit) === 0;

/**
 * The digits in these parts of a view that are of about this height: from half of it to nearly
 * double.
 */
export function findDigits(view: View, boxes: readonly Box[], height: number): Digit[] {
  const scale = DIGIT_HEIGHT / height;
  const tiles = boxes.flatMap((box) => tilesOf(box, TILE / scale));
  const votes = tiles.flatMap((tile, i) =>
    votesIn(view, padded(tile, MARGIN / scale), scale).filter(
      (vote) => tiles.findIndex((other) => contains(other, vote)) === i,
    ),
  );
  return merged(votes);
}

function tilesOf(box: Box, side: number): Box[] {
  const [across, down] = [Math.ceil(box.width / side), Math.ceil(box.height / side)];
  const [width, height] = [box.width / across, box.height / down];
  return range(across * down).map((i) => ({
    width,
    height,
    x: box.x + (i % across) * width,
    y: box.y + Math.floor(i / across) * height,
  }));
}

/** What each place says of the digit nearest to it. */
function votesIn(view: View, box: Box, scale: number): Digit[] {
  const image = view.render(box, scale);
  network ??= new Network('digits');
  const { width, channels, values } = network.run({
    width: image.width,
    height: image.height,
    channels: 3,
    values: localContrast(image),
  });
  const votes: Digit[] = [];
  for (let place = 0; place * channels < values.length; place++) {
    const presence = sigmoid(values[place * channels + OUTPUT.isDigit]);
    if (presence < LEAST_PRESENCE) continue;
    const output = [...values.subarray(place * channels, (place + 1) * channels)];
    votes.push({
      presence,
      x: box.x + (STRIDE * ((place % width) + output[OUTPUT.dx]) + 0.5) / scale,
      y: box.y + (STRIDE * (Math.floor(place / width) + output[OUTPUT.dy]) + 0.5) / scale,
      height: (DIGIT_HEIGHT * Math.exp(output[OUTPUT.logHeight])) / scale,
      values: softmax(output.slice(OUTPUT.values, OUTPUT.values + 10)),
      hasNext: sigmoid(output[OUTPUT.hasNext]),
      hasPrevious: sigmoid(output[OUTPUT.hasPrevious]),
    });
  }
  return votes;
}

/**
 * Several places vote for each digit. The surest vote gathers those that point at the same spot.
 */
function merged(votes: readonly Digit[]): Digit[] {
  const groups: Digit[][] = [];
  for (const vote of votes.toSorted((a, b) => b.presence - a.presence)) {
    const reach = isClear(vote) ? 0.2 : 0.3;
    const group = groups.find(
      ([{ x, y, height }]) =>
        Math.abs(vote.y - y) < 0.55 * height && Math.abs(vote.x - x) < reach * height,
    );
    if (group) group.push(vote);
    else groups.push([vote]);
  }
  return groups.map((group) => {
    const total = sum(group.map(({ presence }) => presence));
    const average = (of: (vote: Digit) => number): number =>
      sum(group.map((vote) => vote.presence * of(vote))) / total;
    return {
      // Neighbouring places see much the same, so a second vote counts as half a witness.
      presence: 1 - (1 - group[0].presence) * Math.sqrt(1 - (group.at(1)?.presence ?? 0)),
      x: average(({ x }) => x),
      y: average(({ y }) => y),
      height: average(({ height }) => height),
      values: range(10).map((value) => average(({ values }) => values[value])),
      hasNext: average(({ hasNext }) => hasNext),
      hasPrevious: average(({ hasPrevious }) => hasPrevious),
    };
  });
}
