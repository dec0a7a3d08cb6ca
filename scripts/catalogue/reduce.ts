import { lettered } from '../../src/formats/palette.ts';
import { CLEAR, type Pixels } from '../../src/maker/pixels.ts';
import { cropped } from '../../src/maker/resample.ts';
import { regionsOf } from '../../src/maker/subject.ts';
import {
  channelDistance,
  channelsIn,
  colourDistance,
  rgbOf,
  WHITE,
} from '../../src/puzzle/colour.ts';
import { BLANK, type Grid } from '../../src/puzzle/grid.ts';
import type { Inked } from '../../src/puzzle/inked.ts';
import { maxBy, mean, range, sum } from '../../src/util/numbers.ts';

/** Flat artwork to a small grid in a few of its own colours, with its eyes and buttons kept. */

export interface Palette {
  readonly most: number;
  /** Inks are at least this far apart. */
  readonly distinct: number;
}

/** White, unless the picture has an ink that would be lost on it. */
const PAPERS = [WHITE, '#a5d4f3', '#b5e0a0', '#f6d9a8', '#56657f'];
const CLEAR_OF_PAPER = 0.13;
/** A spot that covers this much of a cell, and stands out this much, is given a cell of its own. */
const SPOT = { least: 0.22, most: 2.5, contrast: 0.28 };
/** A cell is inked if this share of it is. It is under half, so that legs and stems stay. */
const COVER = 0.42;
/** A picture is symmetric if this share of it matches its mirror image. */
const SYMMETRIC = 0.96;

export function reduce(pixels: Pixels, size: number, palette: Palette): Inked {
  const inks = inksOf(pixels, palette);
  const nearest = new Map<number, number>([[CLEAR, BLANK]]);
  const cells = Array.from(pixels.rgb, (rgb) => {
    const value = nearest.get(rgb) ?? 1 + inks.indexOf(maxBy(inks, (ink) => -distance(ink, rgb)));
    nearest.set(rgb, value);
    return value;
  });
  const small = cropped(shrunk(cropped({ ...pixels, cells }), size, inks));
  const used = inks.filter((_, i) => small.cells.includes(i + 1));
  const rgbs = used.map((ink) => rgbOf(channelsIn(ink)));
  const clearance = (paper: string): number =>
    Math.min(CLEAR_OF_PAPER, ...rgbs.map((rgb) => colourDistance(rgb, paper)));
  const paper = maxBy(PAPERS, clearance);
  return {
    grid: { ...small, cells: small.cells.map((value) => used.indexOf(inks[value - 1]) + 1) },
    colours: lettered(rgbs),
    background: paper === WHITE ? undefined : paper,
  };
}

const distance = (a: number, b: number): number => channelDistance(channelsIn(a), channelsIn(b));

/** The commonest colour, then each time the one that is most missed. Contrast outweighs area. */
function inksOf({ rgb }: Pixels, { most, distinct }: Palette): number[] {
  const areas = new Map<number, number>();
  for (const colour of rgb) if (colour !== CLEAR) areas.set(colour, (areas.get(colour) ?? 0) + 1);
  const colours = [...areas].filter(([, area]) => area > rgb.length / 2000);
  const inks: number[] = [];
  const gap = (colour: number): number => Math.min(1, ...inks.map((ink) => distance(ink, colour)));
  while (inks.length < most) {
    const left = colours.filter(([colour]) => gap(colour) >= distinct);
    if (left.length === 0) break;
    inks.push(maxBy(left, ([colour, area]) => gap(colour) * Math.sqrt(area))[0]);
  }
  return inks;
}

function shrunk(fine: Grid, size: number, inks: readonly number[]): Grid {
  const scale = size / Math.max(fine.width, fine.height);
  const [width, height] = [fine.width, fine.height].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  const cellOf = (pixel: number): number =>
    Math.floor((((pixel % fine.width) + 0.5) * width) / fine.width) +
    width * Math.floor(((Math.floor(pixel / fine.width) + 0.5) * height) / fine.height);

  const votes = range(width * height).map(() => Array<number>(inks.length + 1).fill(0));
  for (const [pixel, value] of fine.cells.entries()) votes[cellOf(pixel)][value]++;
  const cells = votes.map(([blank, ...inked]) =>
    sum(inked) < COVER * (blank + sum(inked)) ? BLANK : 1 + inked.indexOf(Math.max(...inked)),
  );

  const area = fine.cells.length / cells.length;
  for (const patch of inks.flatMap((_, i) => regionsOf(fine, i + 1))) {
    const value = fine.cells[patch[0]];
    if (patch.length < SPOT.least * area || patch.length > SPOT.most * area) continue;
    const shares = new Map<number, number>();
    for (const cell of patch.map(cellOf)) shares.set(cell, (shares.get(cell) ?? 0) + 1);
    if ([...shares.keys()].some((cell) => cells[cell] === value)) continue;
    const [cell, share] = maxBy([...shares], ([, pixels]) => pixels);
    const isCompact = share > patch.length / 4;
    const standsOut =
      cells[cell] > BLANK && distance(inks[value - 1], inks[cells[cell] - 1]) > SPOT.contrast;
    if (isCompact && standsOut) cells[cell] = value;
  }
  const grid = { width, height, cells };
  const isSymmetric =
    mean(fine.cells.map((value, i) => +(value === fine.cells[mirror(fine, i)]))) > SYMMETRIC;
  // Ties would otherwise give a face two different eyes.
  return isSymmetric
    ? { ...grid, cells: cells.map((_, i) => cells[Math.min(i, mirror(grid, i))]) }
    : grid;
}

const mirror = ({ width }: Grid, cell: number): number => cell + width - 1 - 2 * (cell % width);
