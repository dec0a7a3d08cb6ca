import { createRequire } from 'node:module';
import sharp from 'sharp';
import { CLEAR, type Pixels } from '../../src/maker/pixels.ts';

/** The sets of pictures, each from its package of @iconify-json. */
const SETS = {
  twemoji: { name: 'twemoji', hasColour: true },
  fluent: { name: 'fluent-emoji-flat', hasColour: true },
  game: { name: 'game-icons', hasColour: false },
  mdi: { name: 'mdi', hasColour: false },
  pinhead: { name: 'pinhead', hasColour: false },
} as const;

interface Box {
  readonly width: number;
  readonly height: number;
}

interface IconSet extends Box {
  readonly icons: Readonly<Record<string, Partial<Box> & { readonly body: string }>>;
}

const PIXELS = 288;

/** An icon's set, from a name such as "twemoji:fox". */
export const setOf = (icon: string): (typeof SETS)[keyof typeof SETS] =>
  SETS[icon.split(':')[0] as keyof typeof SETS];

export async function rasterise(icon: string): Promise<Pixels> {
  const { name } = setOf(icon);
  const set: IconSet = createRequire(import.meta.url)(`@iconify-json/${name}/icons.json`);
  const { body, ...box } = { ...set, ...set.icons[icon.split(':')[1]] };
  const scale = PIXELS / Math.max(box.width, box.height);
  const [width, height] = [box.width, box.height].map((side) => Math.round(side * scale));
  // Without smoothing, every pixel has one of the artist's own colours.
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${box.width} ${box.height}" shape-rendering="crispEdges">${body}</svg>`;
  const data = await sharp(Buffer.from(svg)).ensureAlpha().raw().toBuffer();
  const rgb = new Int32Array(width * height).map((_, i) =>
    data[4 * i + 3] < 128 ? CLEAR : data.readUIntBE(4 * i, 3),
  );
  return { width, height, rgb };
}
