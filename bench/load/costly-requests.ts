import sharp from 'sharp';
import { loadAlbums } from '../../src/catalogue/albums.ts';
import { formatJson } from '../../src/formats/files/json.ts';
import { derivePuzzle, type Grid } from '../../src/puzzle/grid.ts';
import { LIMITS } from '../../src/puzzle/limits.ts';
import type { Colour } from '../../src/puzzle/puzzle.ts';
import { range } from '../../src/util/numbers.ts';
import type { LoopbackDiscord } from '../../test/loopback/discord.ts';
import type { Exchange } from '../../test/loopback/exchange.ts';
import { type Asked, type Person, until } from '../../test/loopback/person.ts';
import { OPEN_EDITOR, openEditor } from '../../test/support/editor.ts';
import { generateNoise } from '../pictures.ts';
import { makeLargePictures } from './contention.ts';
import { makeHardPuzzle } from './puzzles.ts';

/** Each kind of costly request at its largest. */

/** Sends its `n`th request, and resolves with the answer's text. */
export type CostlyRequest = (
  person: Person,
  discord: LoopbackDiscord,
  n: number,
) => Promise<string>;

export const REQUESTS_OF_EACH_KIND = 10;

const PALETTE = range(LIMITS.colours).map(
  (i): Colour => ({
    letter: 'abcdefghijklmnop'[i],
    rgb: `#${((0x204060 + i * 0x9e3779) & 0xffffff).toString(16).padStart(6, '0')}`,
  }),
);

const makeColourGrid = (side: number, seed: number): Grid =>
  generateNoise(side, side, 0.95, seed, LIMITS.colours);

const makeColourFile = (count: number, side: number, seed: number): string =>
  formatJson(
    range(count).map((i) => derivePuzzle(makeColourGrid(side, count * seed + i), PALETTE)),
  );

const makeStrip = (width: number, height: number): Promise<Buffer> =>
  sharp(Buffer.alloc(width * height, Buffer.from(range(64).map((i) => (i < 32 ? 0 : 255)))), {
    raw: { width, height, channels: 1 },
    limitInputPixels: false,
  })
    .png()
    .toBuffer();

/** Unlike awaiting a request, this does not wait for everyone else's too. */
async function waitForAnswer({ exchange }: Asked): Promise<Exchange> {
  await until(() => exchange.isAnswered, 300_000);
  return exchange;
}

const textOf = async (asked: Asked): Promise<string> => (await waitForAnswer(asked)).reply.text;

/** The inputs are made here, so that making them takes no time from the bot. */
export async function prepareCostlyRequests(): Promise<Record<string, CostlyRequest>> {
  const each = <T>(make: (n: number) => T): T[] => range(REQUESTS_OF_EACH_KIND).map(make);
  const sendFiles =
    (
      command: string,
      option: string,
      files: readonly (string | Buffer)[],
      options = {},
    ): CostlyRequest =>
    (person, discord, n) => {
      const content = files[n % files.length];
      const file = discord.host(typeof content === 'string' ? 'a.json' : 'a.png', content);
      return textOf(person.types(`/nonogram ${command}`, { [option]: file, ...options }));
    };
  const largest = each((n) => makeColourFile(1, LIMITS.side, n));
  const photos = await makeLargePictures();
  const strips = await Promise.all([makeStrip(60_000, 400), makeStrip(9_000_000, 2)]);
  const noiseFiles = (side: number, density: number): string[] =>
    each((n) => formatJson([derivePuzzle(generateNoise(side, side, density, n))]));
  const hard = each(() => makeHardPuzzle());
  const modelled = noiseFiles(28, 0.7);

  return {
    'Album prints': (person, _, n) =>
      textOf(person.types('/nonogram print', { album: loadAlbums()[n].id, solutions: true })),
    'Prints of 50 puzzles in 16 colours': sendFiles(
      'print',
      'file',
      each((n) => makeColourFile(50, 20, n)),
      { solutions: true },
    ),
    'Prints over the clue limit': sendFiles('print', 'file', [makeColourFile(50, 60, 0)]),
    'Solves of 250×250 in 16 colours': sendFiles('solve', 'file', largest),
    'Hints for it': sendFiles('hint', 'file', largest),
    'Solves that are hard for HiGHS': sendFiles('solve', 'file', noiseFiles(25, 0.4)),
    'Solves that reach the deadline': (person, _, n) =>
      textOf(person.types('/nonogram solve', hard[n])),
    'Solves with the paper’s model': sendFiles('solve', 'file', noiseFiles(34, 0.6), {
      method: 'paper',
    }),
    '“Show the model”': async (person, discord, n) => {
      const { reply } = await waitForAnswer(
        person.types('/nonogram solve', { file: discord.host('a.json', modelled[n]) }),
      );
      return textOf(person.presses(reply, 'Show the model'));
    },
    'Creates from an emoji at size 250': (person) =>
      textOf(person.types('/nonogram create', { emoji: '🐙', size: LIMITS.side, colors: 8 })),
    'Creates from 25 MP at size 250': sendFiles('create', 'picture', photos, {
      size: LIMITS.side,
      colors: LIMITS.colours,
    }),
    'Creates from very wide pictures': sendFiles('create', 'picture', strips),
    'Solves of 25 MP pictures': sendFiles('solve', 'file', photos),
    'Solves of very wide pictures': sendFiles('solve', 'file', strips),
    'Saves and test-plays at 50×50': async (person, _, n) => {
      const { reply } = await waitForAnswer(person.types('/nonogram create'));
      const editor = openEditor(reply.link(OPEN_EDITOR));
      const drawing = {
        grid: makeColourGrid(50, n),
        palette: PALETTE.map(({ rgb }) => rgb),
        given: [],
        title: '',
      };
      await editor.save(`drawing${n}`, drawing);
      const { ok, error } = await editor.ask({ kind: 'test', drawing });
      return ok ? 'Started' : error;
    },
    Forgets: async (person) => {
      const { reply } = await waitForAnswer(person.types('/nonogram forget'));
      person.presses(reply, 'Delete my data');
      await until(() => reply.buttons.length === 0);
      return reply.text;
    },
  };
}
