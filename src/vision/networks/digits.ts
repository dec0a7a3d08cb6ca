import { range, sum } from '../../util/numbers.ts';
import { localContrast } from '../image/contrast.ts';
import { type Box, contains, type Point, padded } from '../image/geometry.ts';
import type { View } from '../image/view.ts';
import { Network, sigmoid, softmax } from './network.ts';
import { DIGIT_HEIGHT, OUTPUT, STRIDE } from './shapes.ts';

/** A digit that the network detected. `x` and `y` are its centre, in the units of the view. */
export interface Digit extends Point {
  readonly height: number;
  /** The probability that it is a digit at all. */
  readonly presence: number;
  /** The probability of each value, from 0 to 9. */
  readonly values: readonly number[];
  /** The probabilities that it forms one number with the digit to its right, and to its left. */
  readonly hasNext: number;
  readonly hasPrevious: number;
}

/** A large box is read a tile at a time, to bound the memory. Each has a margin for context. */
const TILE_SIDE_PX = 448;
const TILE_MARGIN_PX = 16;
/** A prediction with a lower probability of being a digit is dropped. */
const MIN_PRESENCE = 0.04;
/** Above this probability, a detection is more likely a digit than not. */
const LIKELY_PRESENCE = 0.5;
/**
 * Predictions this near, in digit heights, are of the same digit. The horizontal limit depends on
 * whether the weaker prediction is a likely digit itself.
 */
const MERGE_DISTANCE_HEIGHTS = { xIfLikely: 0.2, xIfUnlikely: 0.3, y: 0.55 };

let network: Network | undefined;

export const isClear = ({ presence }: Digit): boolean => presence > LIKELY_PRESENCE;

/** The probability that it is a digit, and has its likeliest value. */
export const certaintyOf = (digit: Digit): number => digit.presence * Math.max(...digit.values);

export const likeliestValue = (digit: Digit): number =>
  digit.values.indexOf(Math.max(...digit.values));

export const isZero = (digit: Digit): boolean => isClear(digit) && likeliestValue(digit) === 0;

/**
 * Runs the digit network on these parts of a view. It detects digits from half of `digitHeight` to
 * nearly double.
 */
export function findDigits(view: View, boxes: readonly Box[], digitHeight: number): Digit[] {
  const scale = DIGIT_HEIGHT / digitHeight;
  const tiles = boxes.flatMap((box) => splitIntoTiles(box, TILE_SIDE_PX / scale));
  const predictions = tiles.flatMap((tile, i) =>
    predictDigits(view, padded(tile, TILE_MARGIN_PX / scale), scale).filter(
      (prediction) => tiles.findIndex((other) => contains(other, prediction)) === i,
    ),
  );
  return mergePredictions(predictions);
}

function splitIntoTiles(box: Box, side: number): Box[] {
  const [columns, rows] = [Math.ceil(box.width / side), Math.ceil(box.height / side)];
  const [width, height] = [box.width / columns, box.height / rows];
  return range(columns * rows).map((i) => ({
    width,
    height,
    x: box.x + (i % columns) * width,
    y: box.y + Math.floor(i / columns) * height,
  }));
}

/** The network's raw predictions. Each position of its output describes the digit nearest to it. */
function predictDigits(view: View, box: Box, scale: number): Digit[] {
  const image = view.render(box, scale);
  network ??= new Network('digits');
  const { width, channels, values } = network.run({
    width: image.width,
    height: image.height,
    channels: 3,
    values: localContrast(image),
  });
  const predictions: Digit[] = [];
  for (let position = 0; position * channels < values.length; position++) {
    const presence = sigmoid(values[position * channels + OUTPUT.isDigit]);
    if (presence < MIN_PRESENCE) continue;
    const output = [...values.subarray(position * channels, (position + 1) * channels)];
    predictions.push({
      presence,
      x: box.x + (STRIDE * ((position % width) + output[OUTPUT.dx]) + 0.5) / scale,
      y: box.y + (STRIDE * (Math.floor(position / width) + output[OUTPUT.dy]) + 0.5) / scale,
      height: (DIGIT_HEIGHT * Math.exp(output[OUTPUT.logHeight])) / scale,
      values: softmax(output.slice(OUTPUT.values, OUTPUT.values + 10)),
      hasNext: sigmoid(output[OUTPUT.hasNext]),
      hasPrevious: sigmoid(output[OUTPUT.hasPrevious]),
    });
  }
  return predictions;
}

/**
 * Non-maximum suppression. Several positions predict each digit, so the most confident prediction
 * is averaged with the others that point at the same spot.
 */
function mergePredictions(predictions: readonly Digit[]): Digit[] {
  const groups: Digit[][] = [];
  for (const prediction of predictions.toSorted((a, b) => b.presence - a.presence)) {
    const maxDx = isClear(prediction)
      ? MERGE_DISTANCE_HEIGHTS.xIfLikely
      : MERGE_DISTANCE_HEIGHTS.xIfUnlikely;
    const group = groups.find(
      ([{ x, y, height }]) =>
        Math.abs(prediction.y - y) < MERGE_DISTANCE_HEIGHTS.y * height &&
        Math.abs(prediction.x - x) < maxDx * height,
    );
    if (group) group.push(prediction);
    else groups.push([prediction]);
  }
  return groups.map((group): Digit => {
    const total = sum(group.map(({ presence }) => presence));
    const average = (select: (prediction: Digit) => number): number =>
      sum(group.map((prediction) => prediction.presence * select(prediction))) / total;
    return {
      // Neighbouring positions see nearly the same pixels, so the second counts as half the
      // evidence.
      presence: 1 - (1 - group[0].presence) * Math.sqrt(1 - (group.at(1)?.presence ?? 0)),
      x: average(({ x }) => x),
      y: average(({ y }) => y),
      height: average(({ height }) => height),
      values: range(10).map((value) => average((prediction) => prediction.values[value])),
      hasNext: average((prediction) => prediction.hasNext),
      hasPrevious: average((prediction) => prediction.hasPrevious),
    };
  });
}
