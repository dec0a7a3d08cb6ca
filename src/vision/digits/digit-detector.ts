import { range, sum } from '../../util/numbers.ts';
import { type BoundingBox, containsPoint, type ImagePoint, padBox } from '../image/geometry.ts';
import type { ImageView } from '../image/view.ts';
import { DIGIT_HEIGHT_PX, DIGIT_OUTPUT, DIGIT_STRIDE_PX } from '../networks/inputs-outputs.ts';
import { ConvolutionalNetwork, sigmoid, softmax } from '../networks/network.ts';
import { normaliseLocalContrast } from './local-contrast.ts';

/** A digit that the network detected. `x` and `y` are its centre, in the units of the view. */
export interface DetectedDigit extends ImagePoint {
  readonly height: number;
  /** The probability that it is a digit at all. */
  readonly presence: number;
  /** The probability of each value, from 0 to 9. */
  readonly valueProbabilities: readonly number[];
  /** The probabilities that it forms one number with the digit to its right, and to its left. */
  readonly nextJoinProbability: number;
  readonly previousJoinProbability: number;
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

let network: ConvolutionalNetwork | undefined;

export const isLikelyDigit = ({ presence }: DetectedDigit): boolean => presence > LIKELY_PRESENCE;

/** The probability that it is a digit, and has its likeliest value. */
export const confidenceOf = (digit: DetectedDigit): number =>
  digit.presence * Math.max(...digit.valueProbabilities);

export const likeliestValue = (digit: DetectedDigit): number =>
  digit.valueProbabilities.indexOf(Math.max(...digit.valueProbabilities));

export const isZeroDigit = (digit: DetectedDigit): boolean =>
  isLikelyDigit(digit) && likeliestValue(digit) === 0;

/**
 * Runs the digit network on these parts of a view. It detects digits from half of `digitHeight` to
 * nearly double.
 */
export function detectDigits(
  view: ImageView,
  boxes: readonly BoundingBox[],
  digitHeight: number,
): DetectedDigit[] {
  const scale = DIGIT_HEIGHT_PX / digitHeight;
  const tiles = boxes.flatMap((box) => splitIntoTiles(box, TILE_SIDE_PX / scale));
  const predictions = tiles.flatMap((tile, i) =>
    predictDigits(view, padBox(tile, TILE_MARGIN_PX / scale), scale).filter(
      (prediction) => tiles.findIndex((other) => containsPoint(other, prediction)) === i,
    ),
  );
  return mergePredictions(predictions);
}

function splitIntoTiles(box: BoundingBox, side: number): BoundingBox[] {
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
function predictDigits(view: ImageView, box: BoundingBox, scale: number): DetectedDigit[] {
  const image = view.render(box, scale);
  network ??= new ConvolutionalNetwork('digits');
  const { width, channels, values } = network.run({
    width: image.width,
    height: image.height,
    channels: 3,
    values: normaliseLocalContrast(image),
  });
  const predictions: DetectedDigit[] = [];
  for (let position = 0; position * channels < values.length; position++) {
    const presence = sigmoid(values[position * channels + DIGIT_OUTPUT.isDigit]);
    if (presence < MIN_PRESENCE) continue;
    const output = [...values.subarray(position * channels, (position + 1) * channels)];
    predictions.push({
      presence,
      x: box.x + (DIGIT_STRIDE_PX * ((position % width) + output[DIGIT_OUTPUT.dx]) + 0.5) / scale,
      y:
        box.y +
        (DIGIT_STRIDE_PX * (Math.floor(position / width) + output[DIGIT_OUTPUT.dy]) + 0.5) / scale,
      height: (DIGIT_HEIGHT_PX * Math.exp(output[DIGIT_OUTPUT.logHeight])) / scale,
      valueProbabilities: softmax(output.slice(DIGIT_OUTPUT.values, DIGIT_OUTPUT.values + 10)),
      nextJoinProbability: sigmoid(output[DIGIT_OUTPUT.hasNext]),
      previousJoinProbability: sigmoid(output[DIGIT_OUTPUT.hasPrevious]),
    });
  }
  return predictions;
}

/**
 * Non-maximum suppression. Several positions predict each digit, so the most confident prediction
 * is averaged with the others that point at the same spot.
 */
function mergePredictions(predictions: readonly DetectedDigit[]): DetectedDigit[] {
  const groups: DetectedDigit[][] = [];
  for (const prediction of predictions.toSorted((a, b) => b.presence - a.presence)) {
    const maxDx = isLikelyDigit(prediction)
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
  return groups.map((group): DetectedDigit => {
    const total = sum(group.map(({ presence }) => presence));
    const average = (select: (prediction: DetectedDigit) => number): number =>
      sum(group.map((prediction) => prediction.presence * select(prediction))) / total;
    return {
      // Neighbouring positions see nearly the same pixels, so the second counts as half the
      // evidence.
      presence: 1 - (1 - group[0].presence) * Math.sqrt(1 - (group.at(1)?.presence ?? 0)),
      x: average(({ x }) => x),
      y: average(({ y }) => y),
      height: average(({ height }) => height),
      valueProbabilities: range(10).map((value) =>
        average((prediction) => prediction.valueProbabilities[value]),
      ),
      nextJoinProbability: average((prediction) => prediction.nextJoinProbability),
      previousJoinProbability: average((prediction) => prediction.previousJoinProbability),
    };
  });
}
