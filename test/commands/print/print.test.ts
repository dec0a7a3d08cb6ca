import { expect, test, vi } from 'vitest';
import { loadAlbums } from '../../../src/catalogue/albums.ts';
import { formatJson } from '../../../src/formats/files/json.ts';
import { derivePuzzle, formatGridRows, getGridRows } from '../../../src/puzzle/grid.ts';
import { until } from '../../loopback/person.ts';
import { answers, DAY, manager } from '../../support/daily.ts';
import { pageSizes } from '../../support/pdf.ts';
import { idIn, puzzleIn, solutionTo } from '../../support/player.ts';
import { inks, noise, PAPER, read, TWO_WAYS, typed } from '../../support/puzzles.ts';
import { threads, world } from '../../support/world.ts';

const pagesIn = ({ files }) => pageSizes(files[0].bytes);
const prints = async (person, options) => (await person.types('/nonogram print', options)).reply;

test('clues, ids and the latest puzzle come back as a private PDF', async () => {
  const { asker } = await world();
  expect((await prints(asker, {})).text).toContain('No puzzle has been posted');
  const reply = await prints(asker, { ...PAPER, solutions: true, paper: 'letter' });
  expect(reply).toMatchObject({
    isPrivate: true,
    text: '**1 puzzle and 1 solution, on 2 pages of Letter.**',
  });
  expect(pagesIn(reply)).toEqual(Array(2).fill([216, 279]));

  const id = idIn((await asker.types('/nonogram solve', PAPER)).reply);
  expect(pagesIn(await prints(asker, {}))).toEqual([[210, 297]]);
  expect(pagesIn(await prints(asker, { puzzle: `id ${id}, ${id}` }))).toHaveLength(2);
  expect((await prints(asker, { puzzle: `${id} bbbbbb` })).text).toContain(
    'no puzzle with the id bbbbbb',
  );
});

test('every puzzle in a file is printed, and those without one solution are named', async () => {
  const { asker, discord } = await world();
  const puzzles = [PAPER, { text: TWO_WAYS.text }, { rows: '2, 0', columns: '2, 0' }].map(read);
  const file = discord.host('three.json', Buffer.from(formatJson(puzzles)));
  const reply = await prints(asker, { file, solutions: true });
  expect(reply.text).toMatch(
    /3 puzzles and 2 solutions.*\nPuzzle 2: .*several solutions.\nPuzzle 3: .*no solution/,
  );
  expect(pagesIn(reply)).toHaveLength(5);
});

test('an album is printed whole, within the limits', async () => {
  const { asker, discord } = await world();
  expect(pagesIn(await prints(asker, { album: 'first' }))).toHaveLength(
    loadAlbums()[0].entries.length,
  );
  expect((await prints(asker, { album: 'first', week: 1 })).text).toContain('Choose one thing');
  const file = discord.host('many.json', Buffer.from(formatJson(Array(51).fill(read(PAPER)))));
  expect((await prints(asker, { file })).text).toContain('51 puzzles, and I print at most 50');
  asker.attachmentSizeLimit = 1000;
  expect(await prints(asker, PAPER)).toMatchObject({
    text: expect.stringContaining('larger than the limit'),
    files: [],
  });
});

test('a week holds the past dailies, and not the open one', async () => {
  const scene = await world();
  await manager(scene, scene.guild);
  expect((await prints(scene.asker, { week: 5 })).text).toContain('no dailies in that week');
  for (let day = 0; day < 3; day++) await scene.at(Date.parse('2027-04-10T09:00Z') + day * DAY);
  const reply = await prints(scene.asker, { week: 1, solutions: true });
  expect(reply.text).toMatch(/2 puzzles and 2 solutions.*\n5 days of that week had no daily/);
});

test('an open daily’s solution is left out, however the puzzle is given', async () => {
  const scene = await world();
  const booklets = [];
  const run = (name, input, options) => {
    if (name === 'print') booklets.push(input);
    return threads.run(name, input, options);
  };
  await scene.restart({ runner: { ...threads, run } });
  await manager(scene, scene.guild);
  await scene.at('2027-03-03T09:00Z');
  const [post] = scene.guild.channel.posts;
  const [puzzle, solution] = [puzzleIn(post), await solutionTo(post)];
  const cells = getGridRows(solution).flatMap((row) => row.toReversed());
  const asFile = (content) => ({
    file: scene.discord.host('a.json', Buffer.from(formatJson([content]))),
  });
  const ways = {
    latest: {},
    id: { puzzle: idIn(post) },
    clues: typed(puzzle),
    mirrored: typed(derivePuzzle({ ...solution, cells }, puzzle.colours)),
    file: asFile(puzzle),
    'all cells given': asFile({
      ...puzzle,
      given: solution.cells.map((value, cell) => ({ cell, value })),
    }),
  };
  for (const [way, options] of Object.entries(ways)) {
    const reply = await prints(scene.asker, { ...options, solutions: true });
    expect(reply.text, way).toContain('still be open as a daily');
    expect(pagesIn(reply), way).toHaveLength(1);
    expect(booklets.at(-1).puzzles[0].puzzle.given, way).toBeUndefined();
  }
  const wrongCell = { cell: 0, value: solution.cells[0] ? 0 : 1 };
  expect((await prints(scene.asker, asFile({ ...puzzle, given: [wrongCell] }))).text).not.toContain(
    'no solution',
  );
  expect((await answers(scene.asker, post)).text).not.toContain('unranked');

  await scene.at('2027-03-04T09:00Z');
  expect(pagesIn(await prints(scene.other, { ...ways.id, solutions: true }))).toHaveLength(2);
  expect(formatGridRows(booklets.at(-1).puzzles[0].solution)).toEqual(formatGridRows(solution));
});

test('a long print shows its progress, and Cancel stops it', async () => {
  const { asker, discord, restart } = await world();
  // This print draws its third page for as long as it is left to.
  const run = (name, input, options) =>
    name === 'print'
      ? new Promise((_, reject) => {
          options.onProgress({ page: 3, pages: 8 });
          options.signal.addEventListener('abort', () => reject(options.signal.reason));
        })
      : threads.run(name, input, options);
  await restart({ runner: { ...threads, run } });
  const { exchange } = asker.types('/nonogram print', PAPER);
  await until(() => exchange.messages[0]?.text === 'Drawing page 3 of 8.');
  asker.presses(exchange.reply, 'Cancel');
  await discord.quiet();
  expect(exchange.reply).toMatchObject({ text: 'Cancelled.', buttons: [], files: [] });
});

test('a PDF that is sure to be too large is refused before anything is solved or drawn', async () => {
  const { asker, discord, restart } = await world();
  const run = vi.fn(threads.run);
  await restart({ runner: { ...threads, run } });
  asker.attachmentSizeLimit = 4000;
  const file = discord.host(
    'a.json',
    formatJson([derivePuzzle(noise(20, 20, 0.9, 1, 4), inks(4))]),
  );
  expect((await prints(asker, { file })).text).toContain('larger than the limit');
  expect(run.mock.calls.map(([name]) => name)).toEqual(['read']);
});
