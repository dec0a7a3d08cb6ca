import { AXES, type Axis, otherAxis } from '../../puzzle/line.ts';
import { mean, median } from '../../util/numbers.ts';
import { confidenceOf, type DetectedDigit } from '../digits/digit-detector.ts';
import { findNumberCentres } from '../digits/joins.ts';
import {
  containsPoint,
  padBox,
  pitchOf,
  positionAcrossLines,
  positionAlongLine,
  toBoundingBox,
} from '../image/geometry.ts';
import {
  type AlignedNumbers,
  estimateTilt,
  findAlignedNumbers,
  interpolateLineCentres,
  type LineAnchor,
  scoreAlignment,
} from './aligned-numbers.ts';
import { type ClueSide, MIN_GRID_LINES } from './layout.ts';

/** A grid suggested by the digits alone: one alignment of row clues, and one of column clues. */
export interface GridProposal {
  /** The centre of each row, and of each column. */
  readonly centres: Record<Axis, readonly number[]>;
  readonly sides: Record<Axis, ClueSide>;
  /** The numbers from which those centres come. */
  readonly anchors: Record<Axis, readonly LineAnchor[]>;
  /** The slope of each alignment. */
  readonly tilts: Record<Axis, number>;
  readonly score: number;
}

const SIDES: readonly ClueSide[] = ['before', 'after'];

/** Only this many of the best alignments of each axis are paired. */
const MAX_ALIGNMENTS = 24;
/** A digit counts against a proposal only if it has more than this confidence. */
const MIN_CONFIDENCE = 0.8;
/** An anchor must be this many digit heights past the other axis's clues, towards the grid. */
const MIN_CLEARANCE_HEIGHTS = 0.7;
/** A digit this near to a line's centre, in digit heights, is level with its anchor. */
const CAPTION_OFFSET_HEIGHTS = 0.4;
/**
 * An outer line is a caption if at least this many digits lie along it, where its cells would be.
 */
const MIN_CAPTION_DIGITS = 2;

// A proposal scores about 1 for each line that has a number. These reduce its score.

/** Taken off for each digit inside the grid, which reaches `marginCells` past its outer centres. */
const DIGIT_INSIDE = { penalty: 1.5, marginCells: 0.3 };
/** Taken off for each cell's distance between an axis's clues and the grid, beyond `freeCells`. */
const CLUE_DISTANCE = { penalty: 0.4, freeCells: 2 };
/** Taken off for each axis whose clues are to the right of the grid, or below it. */
const CLUES_AFTER_PENALTY = 0.3;
/** Multiplies the score when one axis has its clues before the grid and the other after it. */
const MIXED_SIDES_FACTOR = 0.8;
/** The score decays at this rate as the logarithm of a cell's aspect ratio exceeds `tolerance`. */
const OBLONG_CELLS = { decay: 2, tolerance: 0.15 };

/** The limit for each way of placing the clues, so one row of figures cannot crowd out the rest. */
const MAX_PROPOSALS_PER_PLACEMENT = 3;
/**
 * A proposal needs this share of the best score of all, and of the best with the same placement.
 */
const MIN_SCORE_SHARE = { overall: 0.4, samePlacement: 0.65 };
/** Two proposals of one size are the same if their centres are within this many cells. */
const DUPLICATE_OFFSET_CELLS = 0.5;

/** Proposes the grids that these digits allow, the likeliest first. */
export function proposeGrids(
  digits: readonly DetectedDigit[],
  digitHeight: number,
): GridProposal[] {
  const numbers = findNumberCentres(digits);
  const [rowAlignments, columnAlignments] = AXES.map((axis) =>
    findAlignedNumbers(axis === 'row' ? digits : numbers, axis, digitHeight).slice(
      0,
      MAX_ALIGNMENTS,
    ),
  );
  const confident = digits.filter((digit) => confidenceOf(digit) > MIN_CONFIDENCE);
  const proposals: GridProposal[] = [];
  for (const rows of rowAlignments) {
    for (const columns of columnAlignments) {
      for (const sides of SIDES.flatMap((row) => SIDES.map((column) => ({ row, column })))) {
        const anchors = {
          row: keepGridSide(rows, columns, 'row', sides.column, digitHeight),
          column: keepGridSide(columns, rows, 'column', sides.row, digitHeight),
        };
        if (!hasEnoughLines(anchors)) continue;
        const trimmed = {
          row: trimCaptions(anchors, 'row', confident),
          column: trimCaptions(anchors, 'column', confident),
        };
        if (hasEnoughLines(trimmed)) {
          proposals.push(buildProposal(trimmed, sides, confident, digitHeight));
        }
      }
    }
  }
  return keepBestProposals(
    proposals.filter(({ score }) => score > MIN_GRID_LINES).sort((a, b) => b.score - a.score),
  );
}

/** Keeps the anchors that are on the grid's side of the other axis's clues. */
function keepGridSide(
  alignment: AlignedNumbers,
  other: AlignedNumbers,
  axis: Axis,
  otherSide: ClueSide,
  digitHeight: number,
): LineAnchor[] {
  const limit = positionAcrossLines(axis, other.anchors[other.anchors.length >> 1]);
  const direction = otherSide === 'before' ? 1 : -1;
  return alignment.anchors.filter(
    (anchor) =>
      direction * (positionAcrossLines(axis, anchor) - limit) > MIN_CLEARANCE_HEIGHTS * digitHeight,
  );
}

const hasEnoughLines = (anchors: Record<Axis, LineAnchor[]>): boolean =>
  AXES.every((axis) => anchors[axis].length >= MIN_GRID_LINES);

/** An alignment may run on into a caption, whose figures then lie right across the grid. */
function trimCaptions(
  anchors: Record<Axis, LineAnchor[]>,
  axis: Axis,
  confident: readonly DetectedDigit[],
): LineAnchor[] {
  const others = anchors[otherAxis(axis)];
  const [from, to] = [others[0], others[others.length - 1]].map((anchor) =>
    positionAlongLine(axis, anchor),
  );
  const isCaption = (anchor: LineAnchor): boolean =>
    confident.filter(
      (digit) =>
        Math.abs(positionAcrossLines(axis, digit) - positionAcrossLines(axis, anchor)) <
          CAPTION_OFFSET_HEIGHTS * digit.height &&
        positionAlongLine(axis, digit) > from &&
        positionAlongLine(axis, digit) < to,
    ).length >= MIN_CAPTION_DIGITS;
  const own = anchors[axis];
  return own.slice(Number(isCaption(own[0])), own.length - Number(isCaption(own[own.length - 1])));
}

function buildProposal(
  anchors: Record<Axis, LineAnchor[]>,
  sides: Record<Axis, ClueSide>,
  confident: readonly DetectedDigit[],
  digitHeight: number,
): GridProposal {
  const centres = {
    row: interpolateLineCentres(anchors.row, 'row'),
    column: interpolateLineCentres(anchors.column, 'column'),
  };
  const [cellHeight, cellWidth] = [pitchOf(centres.row), pitchOf(centres.column)];
  const grid = padBox(
    toBoundingBox([
      { x: centres.column[0], y: centres.row[0] },
      { x: Math.max(...centres.column), y: Math.max(...centres.row) },
    ]),
    DIGIT_INSIDE.marginCells * Math.min(cellHeight, cellWidth),
  );
  const digitsInside = confident.filter((digit) => containsPoint(grid, digit)).length;
  const excessAspect = Math.max(
    0,
    Math.abs(Math.log(cellHeight / cellWidth)) - OBLONG_CELLS.tolerance,
  );

  const scoreAxis = (axis: Axis): number => {
    const cluePosition = median(anchors[axis].map((anchor) => positionAlongLine(axis, anchor)));
    const distance =
      Math.min(...centres[otherAxis(axis)].map((centre) => Math.abs(centre - cluePosition))) /
      Math.max(cellHeight, cellWidth, digitHeight);
    return (
      scoreAlignment(anchors[axis], axis) -
      CLUE_DISTANCE.penalty * Math.max(0, distance - CLUE_DISTANCE.freeCells) -
      (sides[axis] === 'after' ? CLUES_AFTER_PENALTY : 0)
    );
  };
  return {
    centres,
    sides,
    anchors,
    tilts: {
      row: estimateTilt(anchors.row, 'row'),
      column: estimateTilt(anchors.column, 'column'),
    },
    score:
      (scoreAxis('row') + scoreAxis('column')) *
        Math.exp(-OBLONG_CELLS.decay * excessAspect) *
        (sides.row === sides.column ? 1 : MIXED_SIDES_FACTOR) -
      DIGIT_INSIDE.penalty * digitsInside,
  };
}

/** Keeps the first few proposals, without those that only repeat a better one. */
function keepBestProposals(ranked: readonly GridProposal[]): GridProposal[] {
  const kept: GridProposal[] = [];
  for (const proposal of ranked.filter(
    ({ score }) => score > MIN_SCORE_SHARE.overall * ranked[0].score,
  )) {
    const samePlacement = kept.filter(({ sides }) =>
      AXES.every((axis) => sides[axis] === proposal.sides[axis]),
    );
    const isDuplicate = ({ centres }: GridProposal): boolean =>
      AXES.every(
        (axis) =>
          centres[axis].length === proposal.centres[axis].length &&
          Math.abs(mean(centres[axis]) - mean(proposal.centres[axis])) <
            DUPLICATE_OFFSET_CELLS * pitchOf(centres[axis]),
      );
    if (
      samePlacement.length < MAX_PROPOSALS_PER_PLACEMENT &&
      !samePlacement.some(isDuplicate) &&
      proposal.score > MIN_SCORE_SHARE.samePlacement * (samePlacement.at(0)?.score ?? 0)
    ) {
      kept.push(proposal);
    }
  }
  return kept;
}
