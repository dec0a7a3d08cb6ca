import { expect, test } from 'vitest';
import { t } from '../../src/i18n/translate.ts';
import { drawEmoji } from '../../src/maker/emoji.ts';
import { pixelatePicture } from '../../src/maker/pixelate.ts';
import { decodePixels } from '../../src/maker/pixels.ts';
import { analysePicture } from '../../src/maker/treatments/analyse.ts';
import { clusterLabColours } from '../../src/maker/treatments/clusters.ts';
import { spreadColours } from '../../src/maker/treatments/inks.ts';
import { sketchPicture } from '../../src/maker/treatments/offer.ts';
import { samplePicture } from '../../src/maker/treatments/samples.ts';
import { colourDistance, hexToChannels } from '../../src/util/colour.ts';
import { findConnectedRegions, listNeighbours } from '../../src/util/regions.ts';
import { image, pixelArt, ring } from '../support/images.ts';
import { must } from '../support/puzzles.ts';

async function sketch(source, options = {}) {
  const result = await sketchPicture({ source, treatment: 'best', ...options });
  if (!result.ok) throw new Error(t(result.error));
  return result.value;
}

test.each(['🦆', '👍🏽', '🇧🇷', '#️⃣', '👩‍🚀', '❤️', '🏳️‍🌈', '⬛'])(
  '%s makes a picture',
  async (emoji) => {
    expect((await sketch({ emoji })).picture.grid.cells).toContain(1);
  },
);

test.each(['', 'duck', '🦆🦆'])('“%s” is refused as an emoji', async (text) => {
  expect((await drawEmoji(text)).ok).toBe(false);
});

test('a face keeps its small eyes and thin mouth', async () => {
  const face = await image(301, 301, (context) => {
    context.fillStyle = '#77b255';
    context.arc(150, 150, 150, 0, 2 * Math.PI);
    context.fill();
    context.fillStyle = '#292f33';
    for (const x of [85, 205]) context.fillRect(x, 100, 11, 11);
    context.fillRect(90, 200, 120, 7);
  });
  const { picture, offer } = await sketch(face);
  expect(offer?.chosen).toBe('silhouette');
  // The four corners, two eyes and a mouth.
  expect(findConnectedRegions(picture.grid, 0)).toHaveLength(7);
});

test.each([
  [15, 90],
  [50, 300],
  [100, 300],
  [250, 500],
])('size %i takes %i samples along its side', async (size, side) => {
  const pixels = must(await decodePixels(must(await drawEmoji('🐙'))));
  const { width, colours } = samplePicture(analysePicture(pixels), size);
  expect(Math.max(width, colours.length / width)).toBe(side);
});

test('the largest size keeps a line that is one pixel wide', async () => {
  const badge = await image(256, 256, (context) => {
    context.fillStyle = '#77b255';
    context.arc(128, 128, 128, 0, 2 * Math.PI);
    context.fill();
    context.fillStyle = '#292f33';
    context.fillRect(101, 50, 20, 20);
    context.fillRect(60, 150, 136, 1);
  });
  const { grid } = (await sketch(badge, { size: 250, colours: 8 })).picture;
  expect([grid.width, grid.height]).toEqual([250, 250]);
  expect(findConnectedRegions(grid, 2)).toHaveLength(2);
}, 30_000);

test('among many colours, a rare one keeps its cluster and weights still count', () => {
  const colours = [...Array.from({ length: 5000 }, (_, i) => [60 + (i % 2), 0, 0]), [10, 40, -40]];
  const weights = colours.map((_, i) => (i % 2 ? 3 : 1));
  expect(clusterLabColours(colours, weights, 4)).toEqual([
    [60.75, 0, 0],
    [10, 40, -40],
  ]);
});

test('a photo in similar browns gets inks that are easy to tell apart', async () => {
  const photo = await image(200, 150, (context) => {
    for (let i = 0; i < 200 * 150; i++) {
      const [x, y] = [i % 200, Math.floor(i / 200)];
      const shade = 35 * Math.sin(x / 17) * Math.cos(y / 13) + ((i * 7919) % 17) + x / 4;
      context.fillStyle = `rgb(${[130, 90, 55].map((base) => Math.round(base + shade))})`;
      context.fillRect(x, y, 1, 1);
    }
  });
  const { picture, offer } = await sketch(photo);
  expect(offer?.chosen).toBe('flat');
  const inks = [picture.background ?? '#ffffff', ...picture.colours.map(({ rgb }) => rgb)];
  const distances = inks.flatMap((a, i) => inks.slice(0, i).map((b) => colourDistance(a, b)));
  expect(inks.length).toBeGreaterThan(2);
  expect(Math.min(...distances)).toBeGreaterThan(0.16);
});

test('pixel art, drawings and requests with no treatment are only pixelated', async () => {
  for (const source of ['.#.\n###', await pixelArt(['.#.', '###'], 8, { '#': 'red' })]) {
    expect(await sketchPicture({ source, treatment: 'outline' })).toEqual(
      await pixelatePicture({ source }),
    );
  }
  const source = await ring('black', 'white');
  expect(await sketchPicture({ source })).toEqual(await pixelatePicture({ source }));
});

/** A grainy orange disc with two dark dots, on a smooth grey background. */
const smallHead = (shading) =>
  image(256, 256, (context) => {
    for (let i = 0; i < 256 * 256; i++) {
      const [x, y] = [i % 256, Math.floor(i / 256)];
      const isHead = Math.hypot(x - 140, y - 120) < 40;
      const isEye = [125, 155].some((eye) => Math.hypot(x - eye, y - 112) < 3);
      const grain = isHead ? 1.5 * ((i * 7919) % 23) : 0;
      const shade = isHead ? 0 : shading * Math.cos(x / 40) * Math.cos(y / 31);
      const base = isEye ? [20, 15, 10] : isHead ? [210, 130, 50] : [140, 150, 160];
      context.fillStyle = `rgb(${base.map((channel) => Math.round(channel + grain + shade))})`;
      context.fillRect(x, y, 1, 1);
    }
  });

test('a photo is cropped to its subject, which keeps eyes that are smaller than a cell', async () => {
  const { picture } = await sketch(await smallHead(80));
  const { grid, colours, background = '#ffffff' } = picture;
  const inks = [background, ...colours.map(({ rgb }) => rgb)].map(hexToChannels);
  const isOrange = (value) => inks[value][0] > inks[value][2] + 60;
  // The disc is 8% of the whole photo.
  expect(grid.cells.filter(isOrange).length / grid.cells.length).toBeGreaterThan(0.15);
  const holes = findConnectedRegions({ ...grid, cells: grid.cells.map((v) => +isOrange(v)) }, 0);
  // The background and two eyes.
  expect(holes).toHaveLength(3);
});

test('a small object on a plain background is a photo, and not a line drawing', async () => {
  expect((await sketch(await smallHead(0))).offer?.chosen).toBe('flat');
});

test('similar greys are spread into lighter and darker greys, and gain no hue', () => {
  const spread = spreadColours([40, 48, 56, 64].map((lightness) => [lightness, 0, 0]));
  for (const [i, [lightness, a, b]] of spread.entries()) {
    expect(Math.hypot(a, b)).toBeLessThan(3);
    if (i > 0) expect(lightness - spread[i - 1][0]).toBeGreaterThan(16);
  }
});

/** A grainy photo whose colour at each point is given by `colourAt`. */
const grainyPhoto = (colourAt) =>
  image(200, 200, (context) => {
    for (let i = 0; i < 200 * 200; i++) {
      const [x, y] = [i % 200, Math.floor(i / 200)];
      const shade = ((i * 7919) % 23) + 25 * Math.cos(x / 19) * Math.cos(y / 23);
      context.fillStyle = `rgb(${colourAt(x, y).map((channel) => Math.round(channel + shade))})`;
      context.fillRect(x, y, 1, 1);
    }
  });

test('a grey subject is shown in colour only if its background has colour', async () => {
  const chooseFor = async (background) => {
    const colourAt = (x, y) => (Math.hypot(x - 100, y - 100) < 60 ? [40, 40, 40] : background);
    return (await sketch(await grainyPhoto(colourAt))).offer?.chosen;
  };
  expect(await chooseFor([110, 180, 60])).toBe('flat');
  expect(await chooseFor([170, 170, 170])).toBe('tones');
});

test('a solid block is not offered beside styles that show something', async () => {
  const { offer } = await sketch({ emoji: '🇩🇪' }, { size: 10 });
  const counts = offer?.choices.map(({ picture }) => new Set(picture.grid.cells).size);
  expect(counts).not.toContain(1);
});

test('an object on a plain background keeps its thin parts, and a scrap in a corner is cropped', async () => {
  const key = await image(256, 256, (context) => {
    for (let i = 0; i < 256 * 256; i++) {
      const [x, y] = [i % 256, Math.floor(i / 256)];
      const isLoop = Math.abs(Math.hypot(x - 80, y - 160) - 35) < 1.5;
      const isBody = x > 114 && x < 230 && Math.abs(y - 160) < 25;
      const grain = isLoop || isBody || x + y < 14 ? 150 + 4 * ((i * 7919) % 23) : undefined;
      context.fillStyle = grain ? `rgb(${grain},${grain},${grain})` : '#108890';
      context.fillRect(x, y, 1, 1);
    }
  });
  const { grid } = (await sketch(key, { treatment: 'flat' })).picture;
  expect(grid.height).toBeLessThan(grid.width / 2);
  // The four corners are open to the edge of the grid, and the loop's hole is not.
  const holes = findConnectedRegions(grid, 0).filter((region) =>
    region.every((cell) => listNeighbours(grid, cell).length === 4),
  );
  expect(holes).toHaveLength(1);
});
