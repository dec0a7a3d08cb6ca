import { expect, test } from 'vitest';
import { gridText, puzzleFrom, rowsOf } from '../../../src/puzzle/grid.ts';
import { answers, manager, numberIn } from '../../support/daily.ts';
import { finishes, idIn, puzzleIn, solutionTo } from '../../support/player.ts';
import { gridOf, PAPER, typed } from '../../support/puzzles.ts';
import { world } from '../../support/world.ts';

async function posted(day = '2027-03-03') {
  const scene = await world();
  await manager(scene, scene.guild);
  await scene.at(`${day}T09:00Z`);
  const [post] = scene.guild.channel.posts;
  return { ...scene, post, puzzle: puzzleIn(post), solution: await solutionTo(post) };
}

const left = ({ messages }) => messages.filter(({ deleted }) => !deleted);
const withRows = (rows) => ({ width: rows[0].length, height: rows.length, cells: rows.flat() });

const DISGUISES = {
  'with the sides swapped': (rows) => rows[0].map((_, x) => rows.map((row) => row[x])),
  mirrored: (rows) => rows.map((row) => row.toReversed()),
  'upside down, in a margin': (rows) => [...rows, rows[0].map(() => 0)].reverse(),
  'with a cell changed': (rows) => rows.with(3, rows[3].with(3, rows[3][3] ? 0 : 1)),
};

test.each(['2027-03-02', '2027-03-03'])('the daily of %s is known in any disguise', async (day) => {
  const { join, post, puzzle, solution } = await posted(day);
  for (const [name, disguise] of Object.entries(DISGUISES)) {
    const person = join();
    const clues = typed(puzzleFrom(withRows(disguise(rowsOf(solution))), puzzle.colours));
    expect(left(await person.types('/nonogram solve', clues)), name).toMatchObject([
      { isPrivate: true },
    ]);
    expect((await answers(person, post)).text, name).toContain('unranked');
  }
  expect(left(await join().types('/nonogram solve', PAPER))).toMatchObject([{ isPrivate: false }]);
});

test('a slip that a correction mends does not show the daily to the channel', async () => {
  const { asker, post, puzzle } = await posted();
  const { rows, columns } = typed(puzzle);
  const slipped = rows.replace(/\d+/, (length) => `${length > 1 ? length - 1 : 2}`);
  const { reply } = await asker.types('/nonogram solve', { rows: columns, columns: slipped });
  const [{ label }] = reply.menu('Apply a correction').options;
  expect(left(await asker.chooses(reply, 'Apply a correction', label))).toMatchObject([
    { isPrivate: true },
  ]);
  expect((await answers(asker, post)).text).toContain('unranked');
});

test('check, hint and play know the daily in disguise too', async () => {
  const { asker, post, solution } = await posted();
  const mirrored = withRows(DISGUISES.mirrored(rowsOf(solution)).reverse());
  const clues = typed(puzzleFrom(mirrored));
  const answer = gridText(mirrored).join('/');
  expect(
    left(await asker.types('/nonogram check', { ...clues, answer, private: false })),
  ).toMatchObject([{ isPrivate: true }]);
  const puzzle = `rows: ${clues.rows} columns: ${clues.columns}`;
  expect((await asker.types('/nonogram play', { puzzle, together: true })).reply.text).toContain(
    'would spoil',
  );
  await asker.types('/nonogram hint', clues);
  expect((await answers(asker, post)).text).toContain('1 hint');
});

test('an answer sent after pressing Play has no time, and the post says so', async () => {
  const { asker, post, clock } = await posted();
  expect(post.text).toContain('has no time');
  await asker.presses(post, 'Play');
  clock.now += 3000;
  expect((await answers(asker, post)).text).toContain('· solved · no hints · 🔥 1');
  expect((await asker.types('/nonogram stats')).reply.files[0].description).not.toContain(
    'Best at',
  );
});

test('a daily lists no placements, testing a cell is a hint, and the same help is free', async () => {
  const { asker, post, solution } = await posted();
  const { reply: board } = await asker.presses(post, 'Play');
  for (const { label } of board.menu('Pick a row').options.slice(0, 6)) {
    await asker.chooses(board, 'Pick a row', label);
    expect(board.menu('Place all')).toBeUndefined();
  }

  const first = solution.cells.indexOf(1);
  const answer = gridText({
    ...solution,
    cells: solution.cells.map((_, cell) => (cell === first ? 1 : -1)),
  }).join('/');
  for (const _ of [1, 2]) {
    expect((await asker.types('/nonogram check', { answer })).reply.text).toContain(
      'counts as a hint',
    );
    await asker.presses(post, 'Hint');
  }
  await asker.presses(board, 'Hint');
  await finishes(asker, board);
  expect(board.text).toContain('· 2 hints ·');
});

test('a bare answer to the daily is not judged against a puzzle posted since', async () => {
  const { asker, other, solution } = await posted();
  const stripes = gridText(solution).map((row, y) => (y % 2 ? '.' : '#').repeat(row.length));
  await other.types('/nonogram solve', typed(puzzleFrom(gridOf(stripes))));
  const answer = gridText(solution).join('/');
  for (const { reply } of [
    await asker.types('/nonogram check', { answer }),
    await asker.submits(await asker.types('/nonogram check'), { answer }),
  ]) {
    expect(reply.text).toMatch(/Correct.*Daily nonogram/s);
  }
  expect(
    (await asker.types('/nonogram check', { answer: stripes.join('/') })).reply.text,
  ).toContain('Correct');
});

test('Share posts a result with nothing of the picture, once', async () => {
  const { asker, post } = await posted();
  const verdict = await answers(asker, post);
  expect((await asker.presses(verdict, 'Share')).reply).toMatchObject({
    isPrivate: false,
    files: [],
    buttons: ['Play'],
    text: `<@${asker.user.id}> · Daily nonogram #427 · solved · no hints · 🔥 1`,
  });
  expect((await asker.presses(verdict, 'Share')).reply.isPrivate).toBe(true);
});

test('a past daily can be played, and counts for nothing', async () => {
  const { asker, post, at } = await posted();
  await at('2027-03-04T09:00Z');
  const ask = async (day) => (await asker.types('/nonogram daily', { day })).reply;
  for (const day of ['yesterday', `#${numberIn(post)}`, '2027-03-03']) {
    expect(idIn(await ask(day))).toBe(idIn(post));
  }
  const { reply: board } = await asker.presses(await ask('yesterday'), 'Play');
  await finishes(asker, board);
  expect(board.text).toMatch(/^(?!.*To share).*Solved/s);
  expect((await asker.types('/nonogram stats')).reply.text).toContain('0 dailies');
  expect([
    (await ask('2027-03-05')).text,
    (await ask('12')).text,
    (await ask('soon')).text,
  ]).toEqual(
    ['still to come', 'no daily on 2026-01-12', 'cannot read'].map((words) =>
      expect.stringContaining(words),
    ),
  );
});

test('setting up names the zone that was taken, and can ask for colour every day', async () => {
  const scene = await world();
  const { reply } = await manager(scene, scene.guild, { timezone: 'EST', color: true });
  expect(reply.text).toMatch(/all in colour.*as America\/New\\_York, where it is now 07:00/s);
  await scene.at('2027-03-01T14:00Z');
  expect(puzzleIn(scene.guild.channel.posts[0]).colours.length).toBeGreaterThan(1);
});
