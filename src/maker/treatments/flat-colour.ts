import { assignColourLetters } from '../../formats/palette.ts';
import { BLANK } from '../../puzzle/grid.ts';
import type { PixelArt } from '../../puzzle/pixel-art.ts';
import { WHITE } from '../../util/colour.ts';
import { findNearestColour, type LabColour, labDistance, labToHex } from '../../util/lab.ts';
import { maxBy, mean, range } from '../../util/numbers.ts';
import { listNeighbours } from '../../util/regions.ts';
import type { AnalysedPicture } from './analyse.ts';
import type { CellPicture } from './cell-picture.ts';
import { clusterLabColours } from './clusters.ts';
import { chooseInkBackground, separateInks, spreadColours } from './inks.ts';

/** The flat colour treatment, which also colours in silhouettes and outlines. */

const LINE_INK: LabColour = [10, 2, -10];
/**
 * In a photo, a cell takes a neighbour's colour if that fits within this much for each such
 * neighbour. The background is smoothed more, so that it has less clutter.
 */
const SMOOTHING = { subject: 1.5, background: 4.5 };
/** Every cell has this much say in the choice of inks, and a photo's subject has up to 1 more. */
const BASE_WEIGHT = 0.15;
/** In a photo, a difference of hue counts extra, so that inks go to different things before shadows. */
const PHOTO_HUE_WEIGHT = 1.5;

const scaleChroma = ([lightness, a, b]: LabColour, factor: number): LabColour => [
  lightness,
  factor * a,
  factor * b,
];

/** `lines` marks cells to draw in a dark ink, which is one of the `colourCount`. */
export function drawFlatColour(
  picture: CellPicture,
  { kind, isCutOut, background }: Pick<AnalysedPicture, 'kind' | 'isCutOut' | 'background'>,
  colourCount: number,
  lines?: readonly number[],
): PixelArt {
  const { width, height, subject, focus } = picture;
  const hueWeight = kind === 'photo' ? PHOTO_HUE_WEIGHT : 1;
  const colours =
    hueWeight === 1
      ? picture.colours
      : picture.colours.map((colour) => scaleChroma(colour, hueWeight));
  const raster = { width, cells: subject };
  const shown = range(subject.length).filter((i) => (subject[i] || !isCutOut) && !lines?.[i]);
  // Details count for more than their area, so that eyes get a colour before shading does.
  const weights = shown.map((cell) => {
    const neighbours = listNeighbours(raster, cell).filter((next) => subject[next] || !isCutOut);
    const contrast = mean([0, ...neighbours.map((i) => labDistance(colours[cell], colours[i]))]);
    return (1 + contrast / 5) * (BASE_WEIGHT + (focus?.[cell] ?? 1));
  });
  const palette = clusterLabColours(
    shown.map((cell) => colours[cell]),
    weights,
    colourCount + Number(!isCutOut) - Number(lines !== undefined),
  );
  const labels = subject.map(() => -1);
  for (const cell of shown) labels[cell] = findNearestColour(palette, colours[cell]);
  if (focus) {
    for (const cell of shown) {
      const around = listNeighbours(raster, cell).map((next) => labels[next]);
      const smoothing = focus[cell] * SMOOTHING.subject + (1 - focus[cell]) * SMOOTHING.background;
      labels[cell] = maxBy(
        range(palette.length),
        (label) =>
          smoothing * around.reduce((count, other) => count + Number(other === label), 0) -
          labDistance(palette[label], colours[cell]),
      );
    }
  }

  // The lightest and darkest inks come first and change least, so the whites of eyes stay white.
  const used = range(palette.length)
    .filter((label) => labels.includes(label))
    .sort((a, b) => Math.abs(palette[b][0] - 50) - Math.abs(palette[a][0] - 50));
  const blank = isCutOut || used.length < 2 ? undefined : maxBy(used, (label) => palette[label][0]);
  const inked = used.filter((label) => label !== blank);
  const shades =
    kind === 'photo'
      ? spreadColours(palette.map((colour) => scaleChroma(colour, 1 / hueWeight)))
      : palette;
  const inks = [...(lines ? [LINE_INK] : []), ...inked.map((label) => shades[label])];
  const paper = blank === undefined ? (background ?? chooseInkBackground(inks)) : shades[blank];
  const cells = labels.map((label, cell) => {
    if (lines?.[cell]) return 1;
    return inked.includes(label) ? inked.indexOf(label) + (lines ? 2 : 1) : BLANK;
  });
  // Inks are numbered in the order that the clues first use them.
  const order = [...new Set([BLANK, ...cells])];
  const separated = separateInks(inks, paper).map(labToHex);
  return {
    grid: { width, height, cells: cells.map((value) => order.indexOf(value)) },
    colours: assignColourLetters(order.slice(1).map((value) => separated[value - 1])),
    ...(labToHex(paper) !== WHITE && { background: labToHex(paper) }),
  };
}
