import { type Channels, channelDistance, channelsOf } from '../../puzzle/colour.ts';
import { BLANK, type Grid, gridFor, marked, placeOf, solves, UNKNOWN } from '../../puzzle/grid.ts';
import { isColoured, type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import { clamp, maxBy } from '../../util/numbers.ts';
import { type Cluster, clustered, medianColour } from '../image/colours.ts';
import type { Shape } from '../networks/shapes.ts';
import type { Look } from './looks.ts';

/**
 * Apps disagree on what each colour means: grey may be filled, crossed or untouched. But players
 * are mostly right, so cells that look alike are judged together, by what the solution has there.
 */

interface Group extends Cluster<Look> {
  readonly isPainted: boolean;
  /** It lies within one row and one column, as a cursor's highlight does. */
  readonly isCrosshair: boolean;
  /** How many of its cells the solution fills, and leaves blank. */
  readonly filled: number;
  readonly blank: number;
}

/** Colours nearer than the first are one; those nearer than the second may be one under a tint. */
const SAME = 0.07;
const TINTED = 0.22;
/** The share of a player's marks that is expected to be wrong. */
const SLIPS = 0.04;

/** The player's marks. `paper` is the colour behind the clues. */
export function marksFrom(
  looks: readonly Look[],
  puzzle: Puzzle,
  solution: Grid | undefined,
  paper: Channels,
): Grid {
  const groupOf = ({ colour, items }: Cluster<Look>): Group => {
    const filled = solution
      ? items.filter(({ cell }) => solution.cells[cell] > BLANK).length
      : items.length / 2;
    return {
      colour,
      items,
      filled,
      blank: items.length - filled,
      isPainted: items[0].shape === 'painted',
      isCrosshair: fitsCrosshair(items.map(({ cell }) => placeOf(cell, widthOf(puzzle)))),
    };
  };
  const groupsOf = (shape: Shape, reach: number): Group[] =>
    clustered(
      looks.filter((look) => look.shape === shape),
      (look) => (shape === 'plain' ? look.ground : look.ink),
      reach,
    ).map(groupOf);
  const crossed = groupsOf('crossed', 0.3);
  const surfaces = [...groupsOf('plain', SAME), ...groupsOf('painted', TINTED)];

  const values = new Map<Group, number>();
  const ground = groundAmong(surfaces, looks, paper);
  const meaningOf = isColoured(puzzle)
    ? inColour(puzzle, ground, solution)
    : inOneInk(surfaces, ground);
  for (const group of surfaces) values.set(group, meaningOf(group));
  // Some people fill a cell with a dab or an X.
  for (const group of crossed) {
    values.set(
      group,
      !isColoured(puzzle) && group.filled >= 5 && group.blank < 0.15 * group.filled ? 1 : BLANK,
    );
  }

  const marks = marked(
    gridFor(puzzle),
    [...values].flatMap(([{ items }, value]) => items.map(({ cell }) => ({ cell, value }))),
  );
  // Nobody crosses the last cells of a finished picture.
  return solves(puzzle, marks)
    ? gridFor(puzzle, (cell) => Math.max(BLANK, marks.cells[cell]))
    : marks;
}

const fitsCrosshair = (places: readonly { row: number; column: number }[]): boolean =>
  places.some(
    ({ row }) =>
      new Set(places.filter((place) => place.row !== row).map(({ column }) => column)).size <= 1,
  );

/** How much better chance explains the group than a player's marks do, as a logarithm. */
function mixedness({ filled, blank }: Group): number {
  const [fewer, more] = [Math.min(filled, blank), Math.max(filled, blank)];
  const share = clamp(fewer / (fewer + more), 0.25, 0.5);
  return fewer * Math.log(share / SLIPS) + more * Math.log((1 - share) / (1 - SLIPS));
}

/** The colour of an untouched cell. */
function groundAmong(
  surfaces: readonly Group[],
  looks: readonly Look[],
  paper: Channels,
): Channels {
  const plain = surfaces.filter(({ isPainted }) => !isPainted);
  const underCrosses = looks.filter(({ shape }) => shape === 'crossed').map(({ ground }) => ground);
  const isCrossing = underCrosses.length > 0.05 * looks.length;
  const expected = isCrossing ? medianColour(underCrosses) : paper;

  const mixed = plain.filter((group) => mixedness(group) > 2);
  const most = Math.max(0, ...mixed.map(({ items }) => items.length));
  const large = mixed.filter(({ items }) => items.length > most / 4);
  if (large.length > 0) {
    return maxBy(large, ({ colour }) => -channelDistance(colour, expected)).colour;
  }
  if (isCrossing || plain.length === 0) return expected;
  return maxBy(plain, ({ blank }) => blank).colour;
}

function inOneInk(surfaces: readonly Group[], ground: Channels): (group: Group) => number {
  const apart = ({ colour }: Group): number => channelDistance(colour, ground);
  const isMostlyBlank = ({ filled, blank }: Group): boolean => blank >= 3 && filled <= 0.15 * blank;
  const isTint = (group: Group): boolean =>
    apart(group) < (group.isCrosshair || mixedness(group) > 0 ? TINTED : 1.5 * SAME);
  const inks = surfaces.filter(
    (group) =>
      !isMostlyBlank(group) && (group.isPainted ? apart(group) > 1.5 * SAME : !isTint(group)),
  );
  const fill =
    inks.length > 0
      ? maxBy(inks, (group) => group.filled - group.blank / 2 + apart(group))
      : undefined;

  return (group) => {
    const fromFill = fill ? channelDistance(group.colour, fill.colour) : Infinity;
    if (group === fill || fromFill < Math.min(1.5 * TINTED, 0.7 * apart(group))) return 1;
    if (group.isPainted && fill?.isPainted && inks.includes(group)) return 1;
    if (
      apart(group) <
      (isMostlyBlank(group) && group.blank >= 6 && !group.isCrosshair ? 1.5 * SAME : TINTED)
    ) {
      return UNKNOWN;
    }
    if (group.filled <= 0.15 * group.blank) return BLANK;
    return group.filled >= 2 && group.blank <= 0.15 * group.filled ? 1 : UNKNOWN;
  };
}

/** A cell has the ink nearest to its colour, or the one that the solution has in cells like it. */
function inColour(
  { colours }: Puzzle,
  ground: Channels,
  solution: Grid | undefined,
): (group: Group) => number {
  const inks = colours.map(({ rgb }, i) => ({ colour: channelsOf(rgb), value: i + 1 }));
  return ({ colour, items, isCrosshair }) => {
    const share = (value: number): number =>
      items.filter(({ cell }) => solution?.cells[cell] === value).length / items.length;
    const mostly = (value: number): boolean =>
      share(value) > 0.8 && channelDistance(colour, ground) > TINTED;
    if (channelDistance(colour, ground) < (isCrosshair ? TINTED : SAME)) return UNKNOWN;
    return maxBy(
      [{ colour: ground, value: UNKNOWN }, ...inks],
      (ink) =>
        (items.length > 2 && mostly(ink.value) ? 1 : 0.1 * share(ink.value)) -
        channelDistance(ink.colour, colour),
    ).value;
  };
}
