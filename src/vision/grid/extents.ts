import { type Channels, channelDistance } from '../../puzzle/colour.ts';
import { type Axis, across } from '../../puzzle/line.ts';
import { mean, median, percentile, range } from '../../util/numbers.ts';
import { medianColour, pixelsOf } from '../image/colours.ts';
import { centreOf, contains, padded } from '../image/geometry.ts';
import type { View } from '../image/view.ts';
import { certaintyOf, type Digit } from '../networks/digits.ts';
import { edgesOf } from './edges.ts';
import { LEAST_LINES } from './frames.ts';
import { cellBoxes, gridBox, type Layout } from './layout.ts';
import { pitchOf } from './rails.ts';

/** The lines of one axis. */
interface Extent extends Pick<Layout, 'unruled'> {
  readonly bounds: readonly number[];
}

/** How many lines without a clue may lie at each end of a grid. */
const MOST_ADDED = 6;
/** A band is ruled if its lines have this share of the usual strength. */
const RULED = 0.35;

/** Where the lines of one axis may begin and end: as the ruling has it, and as the digits do. */
export function extentsOf(
  layout: Pick<Layout, 'view' | 'bounds'>,
  axis: Axis,
  digits: readonly Digit[],
): Extent[] {
  const {
    view,
    bounds: { [axis]: known, [across(axis)]: others },
  } = layout;
  const [first, last] = [known[0], known[known.length - 1]];
  const [before, after] = [pitchOf(known.slice(0, 6)), pitchOf(known.slice(-6))];
  const bounds = [
    ...range(MOST_ADDED).map((i) => first - (MOST_ADDED - i) * before),
    ...known,
    ...range(MOST_ADDED).map((i) => last + (i + 1) * after),
  ];
  const [from, to] = [MOST_ADDED, MOST_ADDED + known.length - 1];

  const ruling = rulingOf(view, axis, bounds, others, from, to);
  if (!ruling) return [{ bounds: known, unruled: [] }];

  const inside = coloursIn(layout, axis, known);
  const isEmptyLine = (band: number): boolean => {
    if (ruling[band] !== 'throughout') return false;
    const edges = bounds.slice(band, band + 2);
    const box = gridBox({ ...layout.bounds, [axis]: edges });
    const alike = coloursIn(layout, axis, edges).filter((colour) =>
      inside.some((other) => channelDistance(colour, other) < 0.06),
    );
    return (
      view.inset(centreOf(box)) > 0 &&
      !digits.some((digit) => certaintyOf(digit) > 0.9 && contains(box, digit)) &&
      alike.length > others.length / 2
    );
  };

  const ruled = range(to)
    .slice(from)
    .filter((band) => ruling[band] !== 'not');
  let [start, end] = [ruled.at(0) ?? from, (ruled.at(-1) ?? to - 1) + 1];
  while (start <= from && isEmptyLine(start - 1)) start--;
  while (end >= to && isEmptyLine(end)) end++;
  return [...new Set([Math.min(start, from), start])]
    .flatMap((a) =>
      [...new Set([Math.max(end, to), end])].map((b) => ({
        bounds: bounds.slice(a, b + 1),
        unruled: range(b - a)
          .filter((index) => a + index < start || a + index >= end)
          .map((index) => ({ axis, index })),
      })),
    )
    .filter((extent) => extent.bounds.length > LEAST_LINES);
}

/** The colours of the cells between these boundaries of one axis. */
function coloursIn(
  { view, bounds }: Pick<Layout, 'view' | 'bounds'>,
  axis: Axis,
  between: readonly number[],
): Channels[] {
  return cellBoxes({ ...bounds, [axis]: between }).map((box) =>
    medianColour(pixelsOf(view.render(padded(box, -0.2 * box.height), 5 / box.height))),
  );
}

/**
 * How well each band is ruled, beside the usual for the bands from `from` to `to`. A band of the
 * grid is crossed by the other axis's lines, and has one of its own on each side. Fills may hide
 * some of them, but an empty line has no fills. A grid with no lines gives nothing.
 */
function rulingOf(
  view: View,
  axis: Axis,
  bounds: readonly number[],
  others: readonly number[],
  from: number,
  to: number,
): ('not' | 'partly' | 'throughout')[] | undefined {
  const contrasts = contrastsIn(view, across(axis), others, bounds);
  const usualContrast = median(contrasts.slice(from, to).map(mean));
  if (usualContrast < 0.3) return undefined;

  const own = edgesOf(view, axis, bounds, others);
  const sides = bounds.map((bound) =>
    Math.max(...[-0.1, 0, 0.1].map((shift) => own.at(bound + shift * pitchOf(bounds)))),
  );
  const usualSide = percentile(sides.slice(from, to + 1), 0.2);
  return contrasts.map((each, band) => {
    if (
      mean(each) <= RULED * usualContrast ||
      Math.min(sides[band], sides[band + 1]) <= RULED * usualSide
    )
      return 'not';
    return percentile(each, 0.35) > (RULED / 2) * usualContrast ? 'throughout' : 'partly';
  });
}

/** In each band, how much each of the rules of one axis stands out from the cell beside it. */
function contrastsIn(
  view: View,
  axis: Axis,
  rules: readonly number[],
  bands: readonly number[],
): number[][] {
  const edges = edgesOf(view, axis, rules, bands);
  return range(bands.length - 1).map((band) =>
    rules
      .slice(1)
      .map((rule, i) => edges.within(band, rule) - edges.within(band, (rule + rules[i]) / 2)),
  );
}

/**
 * A view repeats the picture's outermost pixels, so rules that reach its edge are still there
 * beyond it.
 */
export function rulesRunOff(
  { view, bounds, sides }: Pick<Layout, 'view' | 'bounds' | 'sides'>,
  axis: Axis,
): boolean {
  const others =
    sides[axis] === 'before' ? bounds[across(axis)] : bounds[across(axis)].toReversed();
  const beyond = range(5).map((i) => others[others.length - 1] + (i - 1) * pitchOf(others));
  const outermost = gridBox({ ...bounds, [across(axis)]: beyond.slice(-2).sort((a, b) => a - b) });
  if (view.inset(centreOf(outermost)) > 0) return false;
  const [inside, ...past] = contrastsIn(view, axis, bounds[axis], beyond).map(median);
  return inside > 0.5 && past.every((contrast) => contrast > RULED * inside);
}
