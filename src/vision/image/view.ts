import { range } from '../../util/numbers.ts';
import type { BoundingBox, ImagePoint } from './geometry.ts';

/** A decoded picture: red, green, blue and an unused byte for each pixel, row by row. */
export interface RgbaBitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** Red, green and blue for each pixel, row by row, from 0 to 255. */
export interface RgbImage {
  readonly width: number;
  readonly height: number;
  readonly rgb: Float32Array;
}

/** Maps a point of a warped view to the point of its source that is shown there. */
export type ImageWarp = (x: number, y: number) => ImagePoint;

/** A warp is computed at knots this far apart, and is interpolated linearly between them. */
const KNOT_SPACING_PX = 16;
/** A smaller level of the pyramid is used once the reduction is within this factor of its own. */
const PYRAMID_BIAS = 1.2;

/** A picture seen through a warp. Beyond the picture's edges, its outermost pixels are repeated. */
export class ImageView {
  private constructor(
    /** The picture, and then copies that are each half the size of the last, made on demand. */
    private readonly pyramid: RgbaBitmap[],
    readonly toPicture: ImageWarp,
    readonly width: number,
    readonly height: number,
  ) {}

  static fromBitmap(bitmap: RgbaBitmap): ImageView {
    return new ImageView([bitmap], (x, y) => ({ x, y }), bitmap.width, bitmap.height);
  }

  get bounds(): BoundingBox {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  withWarp(warp: ImageWarp, width = this.width, height = this.height): ImageView {
    const toPicture: ImageWarp = (u, v) => {
      const { x, y } = warp(u, v);
      return this.toPicture(x, y);
    };
    return new ImageView(this.pyramid, toPicture, width, height);
  }

  /** How many of the picture's pixels a point lies inside its nearest edge. Negative outside it. */
  distanceInsidePicture(point: ImagePoint): number {
    const { x, y } = this.toPicture(point.x, point.y);
    const [{ width, height }] = this.pyramid;
    return Math.min(x, y, width - x, height - y);
  }

  /** Renders a part of the view, with `scale` pixels to each of its units. */
  render(box: BoundingBox, scale: number): RgbImage {
    const [width, height] = [box.width, box.height].map((side) =>
      Math.max(1, Math.round(side * scale)),
    );
    const toSource = (x: number, y: number): ImagePoint =>
      this.toPicture(box.x + (x + 0.5) / scale, box.y + (y + 0.5) / scale);
    const [middle, right, below] = [
      toSource(width / 2, height / 2),
      toSource(width / 2 + 1, height / 2),
      toSource(width / 2, height / 2 + 1),
    ];
    const reduction = Math.min(
      ...[right, below].map(({ x, y }) => Math.hypot(x - middle.x, y - middle.y)),
    );
    const depth = Math.max(0, Math.floor(Math.log2(PYRAMID_BIAS * reduction)));
    const level = this.getLevel(depth);

    const rgb = new Float32Array(3 * width * height);
    const levelScale = 2 ** -depth;
    const knotsAt = (y: number): ImagePoint[] =>
      range(Math.ceil(width / KNOT_SPACING_PX) + 1).map((i) => toSource(i * KNOT_SPACING_PX, y));
    for (let top = 0, upper = knotsAt(0); top < height; top += KNOT_SPACING_PX) {
      const lower = knotsAt(top + KNOT_SPACING_PX);
      for (let y = top; y < Math.min(height, top + KNOT_SPACING_PX); y++) {
        const down = (y - top) / KNOT_SPACING_PX;
        for (let knot = 0; knot + 1 < upper.length; knot++) {
          const from = lerp(upper[knot], lower[knot], down);
          const to = lerp(upper[knot + 1], lower[knot + 1], down);
          for (let i = 0, x = knot * KNOT_SPACING_PX; i < KNOT_SPACING_PX && x < width; i++, x++) {
            const atX = levelScale * (from.x + (i * (to.x - from.x)) / KNOT_SPACING_PX);
            const atY = levelScale * (from.y + (i * (to.y - from.y)) / KNOT_SPACING_PX);
            sampleBilinear(level, atX, atY, rgb, 3 * (y * width + x));
          }
        }
      }
      upper = lower;
    }
    return { width, height, rgb };
  }

  private getLevel(depth: number): RgbaBitmap {
    this.pyramid[depth] ??= downsampleByTwo(this.getLevel(depth - 1));
    return this.pyramid[depth];
  }
}

const lerp = (a: ImagePoint, b: ImagePoint, share: number): ImagePoint => ({
  x: a.x + share * (b.x - a.x),
  y: a.y + share * (b.y - a.y),
});

/** Writes the colour at a point, by bilinear interpolation of the four pixels around it. */
function sampleBilinear(
  { width, height, data }: RgbaBitmap,
  atX: number,
  atY: number,
  rgb: Float32Array,
  out: number,
): void {
  const x = Math.max(0, Math.min(width - 1, atX - 0.5));
  const y = Math.max(0, Math.min(height - 1, atY - 0.5));
  const across = x - (x | 0);
  const down = y - (y | 0);
  const right = across > 0 ? 4 : 0;
  const below = down > 0 ? 4 * width : 0;
  for (let c = 0, i = 4 * ((y | 0) * width + (x | 0)); c < 3; c++, i++) {
    const top = data[i] + across * (data[i + right] - data[i]);
    const bottom = data[i + below] + across * (data[i + below + right] - data[i + below]);
    rgb[out + c] = top + down * (bottom - top);
  }
}

function downsampleByTwo(full: RgbaBitmap): RgbaBitmap {
  const [width, height] = [Math.ceil(full.width / 2), Math.ceil(full.height / 2)];
  const data = new Uint8ClampedArray(4 * width * height);
  const from = full.data;
  for (let y = 0; y < height; y++) {
    const below = 2 * y + 1 < full.height ? 4 * full.width : 0;
    for (let x = 0; x < width; x++) {
      const right = 2 * x + 1 < full.width ? 4 : 0;
      for (let c = 0, i = 8 * (y * full.width + x); c < 3; c++, i++) {
        data[4 * (y * width + x) + c] =
          (from[i] + from[i + right] + from[i + below] + from[i + below + right]) / 4;
      }
    }
  }
  return { width, height, data };
}
