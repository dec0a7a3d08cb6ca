import { AXES } from '../../puzzle/line.ts';
import { estimateDigitHeight, filterByHeight } from '../digits/heights.ts';
import { detailedPlaces } from '../image/detail.ts';
import { boxAround, contains, padded, pitchOf } from '../image/geometry.ts';
import type { View } from '../image/view.ts';
import { type Digit, isClear } from '../networks/digits.ts';
import { layoutsOf } from './fit.ts';
import { type Frame, framesAmong } from './frames.ts';
import { gridBox, type Layout, LEAST_LINES, lineCount } from './layout.ts';
import { digitsNear } from './scan.ts';
import { flattened, isSquare, levelled } from './straighten.ts';

/** A possible grid, with all the digits that were detected around it. */
export interface DetectedGrid {
  readonly layout: Layout;
  readonly digits: readonly Digit[];
  /** The typical height of its digits. */
  readonly height: number;
  readonly isPhoto: boolean;
}

/** The grids that were found by searching for one size of digit. */
export interface Pass {
  readonly sightings: readonly DetectedGrid[];
  /** The digits were near enough to that size for none to have been overlooked. */
  readonly isThorough: boolean;
}

/** The sizes of digit to search for, in order, as the number that would span the picture's side. */
const DIGITS_PER_SIDE = [18, 42, 95];
/** Smaller digits than this cannot be read. */
const MIN_DIGIT_HEIGHT_PX = 6;
/** The smallest grid has a digit for each of its rows and columns. */
const MIN_DIGITS = 2 * LEAST_LINES;
/**
 * A pass is thorough if the digits have more than this share of the height that it searched for.
 */
const MIN_THOROUGH_HEIGHT_RATIO = 0.62;

/** The second scan starts from the first scan's digits that have more than this presence. */
const MIN_SEED_PRESENCE = 0.3;
/** Those digits may be as far from the grid as its longer side, plus this many cells. */
const SEED_MARGIN_CELLS = 3;
/** The second scan covers this many cells around each digit. */
const RESCAN_RADIUS_CELLS = 1.6;
/** For that radius, a cell is taken to be at least this many digit heights. */
const MIN_RESCAN_CELL_HEIGHTS = 1.5;
/** The second scan grows outwards for at most this many rounds. */
const RESCAN_ROUNDS = 5;
/** Two layouts are the same if their boundaries differ by less than a cell divided by this. */
const SAME_LAYOUT_CELL_DIVISOR = 5;

/**
 * Searches for digits at one size after another, and yields the grids that each size suggests. A
 * quick search leaves out the smallest size, which takes most of the time.
 */
export function* survey(picture: View, deadline: number, isQuick = false): Generator<Pass> {
  const isPhoto = !isSquare(picture);
  const deskewed = isPhoto ? levelled(picture) : picture;
  const side = Math.sqrt(picture.width * picture.height);
  for (const size of DIGITS_PER_SIDE.slice(0, isQuick ? -1 : undefined).map(
    (count) => side / count,
  )) {
    if (size < MIN_DIGIT_HEIGHT_PX || performance.now() > deadline) return;
    const seeds = detailedPlaces(deskewed, size).filter((seed) => deskewed.inset(seed) > -size);
    const digits = digitsNear(deskewed, seeds, size, size);
    const likely = digits.filter(isClear);
    if (likely.length < MIN_DIGITS) continue;
    const digitHeight = estimateDigitHeight(likely);
    const proposal = framesAmong(filterByHeight(likely, digitHeight), digitHeight).at(0);
    if (!proposal) continue;
    yield {
      sightings: refineProposal(
        deskewed,
        filterByHeight(digits, digitHeight),
        proposal,
        digitHeight,
        isPhoto,
      ),
      isThorough: digitHeight > MIN_THOROUGH_HEIGHT_RATIO * size,
    };
  }
}

/** Dewarps the region around a proposed grid, and scans it again at the size of its digits. */
function refineProposal(
  deskewed: View,
  roughDigits: readonly Digit[],
  proposal: Frame,
  roughHeight: number,
  isPhoto: boolean,
): DetectedGrid[] {
  const grid = gridBox(proposal.centres);
  const pitch = Math.max(...AXES.map((axis) => pitchOf(proposal.centres[axis])));
  const surroundings = padded(grid, Math.max(grid.width, grid.height) + SEED_MARGIN_CELLS * pitch);
  const seeds = roughDigits.filter(
    (digit) => digit.presence > MIN_SEED_PRESENCE && contains(surroundings, digit),
  );
  const region = padded(
    boxAround([
      ...seeds.filter(isClear),
      grid,
      { x: grid.x + grid.width, y: grid.y + grid.height },
    ]),
    roughHeight,
  );
  const view = isPhoto ? flattened(deskewed, region, proposal.tilts) : deskewed;

  // Digits that the first scan missed, by using the wrong size, lie next to those that it found.
  const radius = RESCAN_RADIUS_CELLS * Math.max(pitch, MIN_RESCAN_CELL_HEIGHTS * roughHeight);
  const digits = digitsNear(view, seeds, radius, roughHeight, RESCAN_ROUNDS);
  const likely = filterByHeight(digits.filter(isClear), roughHeight);
  if (likely.length < MIN_DIGITS) return [];

  const digitHeight = estimateDigitHeight(likely);
  const layouts = framesAmong(likely, digitHeight).flatMap((each) => layoutsOf(view, each, likely));
  return layouts
    .filter((layout, i) => layouts.findIndex((other) => isSameLayout(layout, other)) === i)
    .map((layout): DetectedGrid => ({ layout, digits, height: digitHeight, isPhoto }));
}

const isSameLayout = (a: Layout, b: Layout): boolean =>
  AXES.every(
    (axis) =>
      a.sides[axis] === b.sides[axis] &&
      lineCount(a, axis) === lineCount(b, axis) &&
      a.bounds[axis].every(
        (bound, i) =>
          Math.abs(bound - b.bounds[axis][i]) < pitchOf(a.bounds[axis]) / SAME_LAYOUT_CELL_DIVISOR,
      ),
  );
