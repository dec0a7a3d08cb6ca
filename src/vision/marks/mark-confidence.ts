import { UNKNOWN } from '../../puzzle/grid.ts';
import type { Mark } from '../../puzzle/puzzle.ts';
import { maxBy, median } from '../../util/numbers.ts';
import type { CellAppearance } from './cell-appearance.ts';
import {
  areThumbnailsWithin,
  medianDifference,
  patternDistance,
  thumbnailDistance,
} from './thumbnail.ts';

/**
 * A board draws each kind of mark in one way, so a mark is trusted if it looks like its peers,
 * which are the other cells that were read as the same mark, and unlike the rest.
 */

/** A cell with the mark that it was read as. */
export interface InferredMark extends CellAppearance {
  readonly value: number;
  /** The evidence for what cells of this colour mean is thin or contradictory. */
  readonly isGuess: boolean;
  /** The solution has something else here. */
  readonly isMistake: boolean;
}

/** A mark is compared with its second nearest peer, so that two odd cells cannot vouch for each other. */
const MIN_PEERS = 2;
/** The usual distance between peers is measured on about this many of them. */
const SPREAD_SAMPLE_SIZE = 12;
/** A cell matches a peer that is within `levels`, or `spreads` times the usual distance. */
const MATCH_DISTANCE = { levels: 6, spreads: 1.5 };
/**
 * Its middle is foreign if it differs from its peers' by these levels, in `pattern` or `overall`,
 * plus `spreads` times the usual distance. A highlight's tint changes only the second.
 */
const FOREIGN_DISTANCE = { pattern: 9, overall: 30, spreads: 2.5 };
/** The ratio test: its peers must be nearer than this share of its distance from other marks. */
const MAX_DISTANCE_RATIO = 0.7;
/** A cross with too few peers and no other fault needs this probability from the network. */
const MIN_LONE_CROSS_PROBABILITY = 0.99;
/** A foreign cell is covered if most of it differs from every peer by this many levels. */
const MIN_COVERED_LEVELS = 30;

/** A doubtful cell becomes another mark that is nearer than this share of its distance from its own. */
const MAX_RELABEL_RATIO = 0.6;

/**
 * Some apps scatter ornaments over untouched cells. Odd cells are taken for those if there are
 * `count` or more that the network finds plain with this `probability`. A board has only one cursor.
 */
const ORNAMENTS = { count: 4, probability: 0.9 };

/** `covered` means that something such as a cursor hides the cell, so its mark cannot be read. */
type MarkConfidence = 'sure' | 'doubtful' | 'covered';

export interface RatedMark extends Mark {
  readonly isSure: boolean;
}

/** Rates each mark. The solution can lower a mark's confidence, but never raises it. */
export function rateMarks(marks: readonly InferredMark[]): RatedMark[] {
  const ratings = new Map<InferredMark, MarkConfidence>();
  for (const value of new Set(marks.map((mark) => mark.value))) {
    const alike = marks.filter((mark) => mark.value === value);
    const others = marks.filter((mark) => mark.value !== value);
    // Misread cells often share a look, so one that seems a mistake vouches for no other.
    const peers = alike.filter(({ isMistake, isGuess }) => !isMistake && !isGuess);
    const spread = measureSpread(peers);
    for (const mark of alike) ratings.set(mark, rateMark(mark, peers, others, spread));
  }
  const sure = marks.filter((mark) => ratings.get(mark) === 'sure');
  const ornaments = new Set(
    marks.filter((mark) => ratings.get(mark) === 'doubtful' && mayBeOrnament(mark)),
  );
  return marks.map((mark): RatedMark => {
    const { cell, value } = mark;
    const rating = ratings.get(mark);
    if (rating === 'sure' || (ornaments.has(mark) && ornaments.size >= ORNAMENTS.count)) {
      return { cell, value, isSure: true };
    }
    const likelier = findLikelierValue(mark, sure);
    if (likelier === undefined) {
      return { cell, value: rating === 'covered' ? UNKNOWN : value, isSure: false };
    }
    const newPeers = sure.filter((other) => other.value === likelier);
    return { cell, value: likelier, isSure: hasMatches(mark, newPeers, MATCH_DISTANCE.levels) };
  });
}

const mayBeOrnament = ({
  value,
  isGuess,
  shape,
  shapeProbability,
  middle,
}: InferredMark): boolean =>
  value === UNKNOWN &&
  !isGuess &&
  shape === 'plain' &&
  shapeProbability >= ORNAMENTS.probability &&
  middle.contrast > MATCH_DISTANCE.levels;

/** The mark that a doubtful cell looks much more like than the one it was read as, if any. */
function findLikelierValue(mark: InferredMark, sure: readonly InferredMark[]): number | undefined {
  const distanceTo = (value: number): number =>
    findNearestMiddle(
      mark,
      sure.filter((other) => other.value === value),
      thumbnailDistance,
    );
  const toOwn = distanceTo(mark.value);
  if (toOwn === Infinity) return undefined;
  const nearest = maxBy(
    [...new Set(sure.map(({ value }) => value))],
    (value) => -distanceTo(value),
  );
  return distanceTo(nearest) < MAX_RELABEL_RATIO * toOwn ? nearest : undefined;
}

function rateMark(
  mark: InferredMark,
  peers: readonly InferredMark[],
  others: readonly InferredMark[],
  spread: number,
): MarkConfidence {
  const best = mark.isGuess ? 'doubtful' : 'sure';
  if (hasMatches(mark, peers, Math.max(MATCH_DISTANCE.levels, MATCH_DISTANCE.spreads * spread))) {
    return best;
  }
  const toPeers = findNearestDistance(mark, peers, thumbnailDistance);
  if (toPeers === Infinity) {
    const isClear =
      hasMatches(mark, peers, MATCH_DISTANCE.levels, 1) ||
      (mark.shape === 'crossed'
        ? !mark.isMistake && mark.shapeProbability >= MIN_LONE_CROSS_PROBABILITY
        : mark.value === UNKNOWN && mark.middle.contrast < MATCH_DISTANCE.levels);
    return isClear ? best : 'doubtful';
  }
  const isBeyond = (levels: number, measure: typeof thumbnailDistance): boolean =>
    findNearestMiddle(mark, peers, measure) > levels + FOREIGN_DISTANCE.spreads * spread;
  if (
    isBeyond(FOREIGN_DISTANCE.pattern, patternDistance) ||
    isBeyond(FOREIGN_DISTANCE.overall, thumbnailDistance)
  ) {
    const isCovered =
      findNearestDistance(mark, peers, medianDifference) >
      MIN_COVERED_LEVELS + FOREIGN_DISTANCE.spreads * spread;
    return isCovered ? 'covered' : 'doubtful';
  }
  const isDistinct =
    toPeers < MAX_DISTANCE_RATIO * findNearestDistance(mark, others, thumbnailDistance) ||
    findNearestMiddle(mark, peers, thumbnailDistance) <
      MAX_DISTANCE_RATIO * findNearestMiddle(mark, others, thumbnailDistance);
  // Nobody should be told of a mistake in a cell that is at all unusual.
  return isDistinct && !mark.isMistake ? best : 'doubtful';
}

function hasMatches(
  mark: InferredMark,
  peers: readonly InferredMark[],
  limit: number,
  minCount = MIN_PEERS,
): boolean {
  let count = 0;
  return peers.some(
    (peer) =>
      peer !== mark &&
      areThumbnailsWithin(mark.thumbnail, peer.thumbnail, limit) &&
      ++count >= minCount,
  );
}

/** The distance within which `MIN_PEERS` of the candidates lie. It is infinite if there are fewer. */
function findNearestDistance(
  mark: InferredMark,
  candidates: readonly InferredMark[],
  measure: typeof thumbnailDistance,
): number {
  const distances = candidates
    .filter((candidate) => candidate !== mark)
    .map(({ thumbnail }) => measure(mark.thumbnail, thumbnail));
  return selectPeerDistance(distances);
}

/** The same for the cells' middles, allowing for a grid that is slightly misplaced. */
function findNearestMiddle(
  mark: InferredMark,
  candidates: readonly InferredMark[],
  measure: typeof thumbnailDistance,
): number {
  const shifted = mark.listShiftedMiddles();
  return selectPeerDistance(
    candidates
      .filter((candidate) => candidate !== mark)
      .map(({ middle }) => Math.min(...shifted.map((own) => measure(own, middle)))),
  );
}

const selectPeerDistance = (distances: readonly number[]): number =>
  Float32Array.from(distances).sort()[MIN_PEERS - 1] ?? Infinity;

/** The usual distance between peers: near 0 in a screenshot, and large for marks made by hand. */
function measureSpread(peers: readonly InferredMark[]): number {
  // Among very few peers, an odd cell would set the standard that it is held to.
  if (peers.length <= MIN_PEERS + 1) return 0;
  const step = Math.ceil(peers.length / SPREAD_SAMPLE_SIZE);
  return median(
    peers
      .filter((_, i) => i % step === 0)
      .map((peer) => findNearestDistance(peer, peers, thumbnailDistance)),
  );
}
