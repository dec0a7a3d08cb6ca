import type { Axis } from '../../puzzle/line.ts';
import { mean, range } from '../../util/numbers.ts';
import type { Image, View, Warp } from '../image/view.ts';
import { pitchOf } from './rails.ts';

/** Pixels to a cell, when lines are looked for. */
const CELL = 20;
/** Places along each stretch at which they are looked for. */
const SAMPLES = 9;
/** A line's two sides are this near, in those pixels, and count as one edge. */
const BLUR = 2;

/** How strongly the picture shows the boundaries between the lines of one axis. */
export class Edges {
  /** For each stretch, about a cell long, the strength at each place across the lines. */
  private readonly stretches: Float32Array[];
  private readonly start: number;
  private readonly scale: number;

  /** It looks from `from` to `to` across the lines, and in each stretch between `others`. */
  constructor(
    view: View,
    axis: Axis,
    from: number,
    to: number,
    pitch: number,
    others: readonly number[],
  ) {
    this.start = from;
    this.scale = CELL / pitch;
    this.stretches = others.slice(1).map((end, i) => {
      const warp: Warp = (x, y) => {
        const [place, along] = [
          from + x / this.scale,
          others[i] + (0.1 + (0.8 * y) / SAMPLES) * (end - others[i]),
        ];
        return axis === 'column' ? { x: place, y: along } : { x: along, y: place };
      };
      return strengthsIn(
        view
          .warped(warp)
          .render({ x: 0, y: 0, width: (to - from) * this.scale, height: SAMPLES }, 1),
      );
    });
  }

  /** The strength at a place, in one stretch. */
  within(stretch: number, place: number): number {
    return this.stretches[stretch][Math.round((place - this.start) * this.scale)] ?? 0;
  }

  /** Its mean over all the stretches. */
  at(place: number): number {
    return mean(this.stretches.map((_, stretch) => this.within(stretch, place)));
  }
}

/**
 * The change of colour from each column of pixels to the next. It must be there in each third of
 * the height, as a line is and a cross is not. The root keeps a faint line from being lost beside a
 * bold one.
 */
function strengthsIn({ width, height, rgb }: Image): Float32Array {
  const thirds = range(3).map(() => new Float32Array(3 * width));
  for (let y = 0; y < height; y++) {
    const third = thirds[Math.floor((3 * y) / height)];
    for (let i = 0; i < third.length; i++) third[i] += rgb[3 * y * width + i] / height;
  }
  const strengths = new Float32Array(width);
  for (let x = 1; x < width; x++) {
    let change = Infinity;
    for (const third of thirds) {
      let own = 0;
      for (let i = 3 * x; i < 3 * x + 3; i++) own += Math.abs(third[i] - third[i - 3]);
      change = Math.min(change, own);
    }
    const strength = Math.sqrt(1 + change) - 1;
    for (let d = -BLUR; d <= BLUR; d++) {
      if (x + d >= 0 && x + d < width) {
        strengths[x + d] += (strength * (BLUR + 1 - Math.abs(d))) / (BLUR + 1);
      }
    }
  }
  return strengths;
}

/** The edges at and around these boundaries, in the stretches between the others. */
export function edgesOf(
  view: View,
  axis: Axis,
  bounds: readonly number[],
  others: readonly number[],
): Edges {
  const pitch = pitchOf(bounds);
  return new Edges(view, axis, bounds[0] - pitch, Math.max(...bounds) + pitch, pitch, others);
}
