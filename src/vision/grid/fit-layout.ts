import { AXES, type Axis, type Line, otherAxis } from '../../puzzle/line.ts';
import { mean } from '../../util/numbers.ts';
import type { DetectedDigit } from '../digits/digit-detector.ts';
import { pitchOf, positionAcrossLines } from '../image/geometry.ts';
import type { ImageView } from '../image/view.ts';
import type { LineAnchor } from './aligned-numbers.ts';
import { estimateBoundaries, snapToEdges } from './boundaries.ts';
import { type EdgeProfile, measureEdgeProfile } from './edge-profile.ts';
import { doRulesReachEdge, findGridExtents } from './extents.ts';
import type { DetectedLayout } from './layout.ts';
import type { GridProposal } from './proposals.ts';

/**
 * Fits a proposed grid to the picture's rules. The digits locate a grid even when it has no rules,
 * and the rules show where it ends even when its outer lines have no digits.
 */

/** Where to look for a rule inside a cell, as shares of the cell's size. */
const MID_CELL_POSITIONS = [0.35, 0.5, 0.65];
/**
 * A fit is rejected if edges inside cells exceed this share of those between them, plus a margin.
 */
const MAX_MID_CELL_STRENGTH = { share: 0.8, margin: 1 };
/** A number belongs to a line if it is within this many cells of the line's centre. */
const MAX_ANCHOR_OFFSET_CELLS = 0.3;

/** Returns the layouts that fit a proposal, both with and without any stray numbers at its ends. */
export function fitLayouts(
  view: ImageView,
  proposal: GridProposal,
  digits: readonly DetectedDigit[],
): DetectedLayout[] {
  const { centres, sides } = proposal;
  const estimated = {
    row: estimateBoundaries(centres.row),
    column: estimateBoundaries(centres.column),
  };
  const [row, column] = AXES.map((axis) => {
    const edges = measureEdgeProfile(view, axis, estimated[axis], estimated[otherAxis(axis)]);
    const positions = snapToEdges(estimated[axis], edges);
    return cutsThroughCells(positions, edges) ? undefined : positions;
  });
  if (!row || !column) return [];

  const bounds = { row, column };
  const [rowExtents, columnExtents] = AXES.map((axis) =>
    findGridExtents({ view, bounds }, axis, digits),
  );
  const rulesReachEdge = {
    row: doRulesReachEdge({ view, bounds, sides }, 'row'),
    column: doRulesReachEdge({ view, bounds, sides }, 'column'),
  };
  return rowExtents.flatMap((rowExtent) =>
    columnExtents.map(
      (columnExtent): DetectedLayout => ({
        view,
        sides,
        bounds: { row: rowExtent.bounds, column: columnExtent.bounds },
        rulesReachEdge,
        trimmedEnds: [
          ...findTrimmedEnds(proposal.anchors.row, 'row', rowExtent.bounds),
          ...findTrimmedEnds(proposal.anchors.column, 'column', columnExtent.bounds),
        ],
        unruledEnds: [...rowExtent.unruledEnds, ...columnExtent.unruledEnds],
      }),
    ),
  );
}

/** Whether the picture has stronger edges through the middles of these cells than between them. */
function cutsThroughCells(bounds: readonly number[], edges: EdgeProfile): boolean {
  const pitch = pitchOf(bounds);
  const midCell = mean(
    bounds
      .slice(1)
      .map((bound) =>
        Math.max(...MID_CELL_POSITIONS.map((share) => edges.meanStrengthAt(bound - share * pitch))),
      ),
  );
  return (
    midCell >
    MAX_MID_CELL_STRENGTH.margin +
      MAX_MID_CELL_STRENGTH.share * mean(bounds.map((bound) => edges.meanStrengthAt(bound)))
  );
}

/** The first and last lines, each if an anchor lies where the next line outside it would be. */
function findTrimmedEnds(
  anchors: readonly LineAnchor[],
  axis: Axis,
  bounds: readonly number[],
): Line[] {
  const pitch = pitchOf(bounds);
  const hasAnchorAt = (centre: number): boolean =>
    anchors.some(
      (anchor) =>
        Math.abs(positionAcrossLines(axis, anchor) - centre) < MAX_ANCHOR_OFFSET_CELLS * pitch,
    );
  return [
    ...(hasAnchorAt(bounds[0] - pitch / 2) ? [0] : []),
    ...(hasAnchorAt(bounds[bounds.length - 1] + pitch / 2) ? [bounds.length - 2] : []),
  ].map((index) => ({ axis, index }));
}
