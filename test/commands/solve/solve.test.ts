import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../../src/solver/milp/names.ts';
import { Guild } from '../../loopback/guild.ts';
import { Person, until } from '../../loopback/person.ts';
import { gridsIn } from '../../support/pixels.ts';
import { PAPER, PAPER_SOLUTION, read, TOO_HARD, typed } from '../../support/puzzles.ts';
import { EXAMPLE } from '../../support/terminal.ts';
import { world } from '../../support/world.ts';

const showsThePaper = async ({ reply }) => {
  expect(reply.text).toContain('Exactly one solution');
  expect(await gridsIn(reply.png, read(PAPER))).toEqual([PAPER_SOLUTION]);
};

test.each(['auto', ...MODEL_NAMES])(
  "the paper's example comes back as its picture by %s",
  async (method) => {
    const { asker } = await world();
    const { reply } = await asker.types('/nonogram solve', { ...PAPER, method });

    await showsThePaper({ reply });
    expect(reply.text).toMatch(
      method === 'auto'
        ? /^-# .*by line logic in \d+ ms/m
        : /^-# .*by HiGHS in \d.* · \d+ variables and [\d,]+ constraints/m,
    );
    expect(reply.isPrivate).toBe(false);
    expect(reply.files[0].description).toContain(PAPER_SOLUTION.join(' '));
  },
);

test('NONOGRAM_METHOD=auto builds no model, and the help does not say that it does', async () => {
  const { asker } = await world({ NONOGRAM_METHOD: 'auto' });
  expect((await asker.types('/nonogram solve', PAPER)).reply.text).toMatch(
    /by line logic in \d+ ms · id/,
  );
  expect((await asker.types('/nonogram help')).reply.text).toContain('`method` chooses');
});

test('clues may come as one text, a .non file or a JSON file', async () => {
  const { asker, discord } = await world();
  const lists = (side) => side.split(', ').map((clue) => clue.split(' ').map(Number));
  const json = JSON.stringify({ rows: lists(PAPER.rows), columns: lists(PAPER.columns) });

  await showsThePaper(
    await asker.types('/nonogram solve', {
      puzzle: `rows: ${PAPER.rows} columns: ${PAPER.columns}`,
    }),
  );
  await showsThePaper(await asker.types('/nonogram solve', { file: discord.host('a.json', json) }));
  const fromFile = await asker.types('/nonogram solve', {
    file: discord.host('a.non', readFileSync(EXAMPLE)),
  });
  await showsThePaper(fromFile);
  expect(fromFile.reply.text).toContain('by Éder Pinheiro and Aster Santana');
});

test('it works in a direct message, and as a user app in a server without the bot', async () => {
  const { discord, join } = await world();
  await showsThePaper(await new Person(discord).types('/nonogram solve', PAPER));
  await showsThePaper(await join(new Guild().channel).types('/nonogram solve', PAPER));
  expect(discord.commands[0]).toMatchObject({ integration_types: [0, 1], contexts: [0, 1, 2] });
});

test('with no clues a form opens, and the choices made before it still hold', async () => {
  const { asker } = await world();
  const opened = await asker.types('/nonogram solve', { private: true, spoiler: true });
  const { reply } = await asker.submits(opened, {
    rows: PAPER.rows.replaceAll(', ', '\n'),
    columns: PAPER.columns.replaceAll(', ', '\n'),
  });

  await showsThePaper({ reply });
  expect(reply.isPrivate).toBe(true);
  expect(reply.files[0].name).toMatch(/^SPOILER_/);
  expect(reply.files[0].description).not.toContain('###');
});

test('unreadable clues are named in private, and the form reopens with them, even after a restart', async () => {
  const { asker, restart } = await world();
  const rows = PAPER.rows.replace('2 1 2 2', '2 ! 2 2');
  const { reply } = await asker.types('/nonogram solve', { ...PAPER, rows });
  expect(reply.isPrivate).toBe(true);
  expect(reply.text).toMatch(/^Row 5: I cannot read “!”/);

  await restart();
  const reopened = await asker.presses(reply, 'Edit the clues');
  expect(reopened.fields).toMatchObject({ rows, columns: PAPER.columns });
  await showsThePaper(await asker.submits(reopened, { rows: PAPER.rows }));
});

test('text longer than a form field comes back whole', async () => {
  const { asker } = await world();
  const rows = `${`${'10 '.repeat(20)}1, `.repeat(90)}oops`;
  const refused = await asker.types('/nonogram solve', { rows, columns: '1' });
  const reopened = await asker.presses(refused.reply, 'Edit the clues');
  const again = await asker.presses((await asker.submits(reopened)).reply, 'Edit the clues');
  expect(Object.values(again.fields)).toEqual([expect.any(String), expect.any(String), '1', '']);
  expect(Object.values(again.fields).slice(0, 2).join('')).toBe(rows);
});

test('a bad file is refused in private, leaving nothing in the channel', async () => {
  const { asker, discord } = await world();
  const file = discord.host('a.non', 'width 1\nheight 2\nrows\n1\n1?\ncolumns\n2');
  const { messages } = await asker.types('/nonogram solve', { file });
  expect(messages.filter((message) => !message.deleted)).toMatchObject([
    { isPrivate: true, text: expect.stringMatching(/^Row 2/) },
  ]);
});

test('several solutions are shown side by side', async () => {
  const { asker } = await world();
  const clues = { rows: '1, 1', columns: '1, 1' };
  const { reply } = await asker.types('/nonogram solve', clues);
  expect(reply.text).toMatch(/Several solutions.*differ in 4 cells/s);
  expect((await gridsIn(reply.png, read(clues), 2)).map((grid) => grid.join('/')).sort()).toEqual([
    '#./.#',
    '.#/#.',
  ]);
});

test('impossible clues are told so', async () => {
  const { asker } = await world();
  const { reply } = await asker.types('/nonogram solve', { rows: '2; 0; 0', columns: '1; 0; 1' });
  expect(reply.text).toContain('No solution');
  expect(reply.files).toHaveLength(1);
});

test('when time runs out, the cells proved so far are shown', async () => {
  const { asker } = await world({ NONOGRAM_TIMEOUT_SECONDS: '1' });
  const padded = { ...TOO_HARD, rows: [[], ...TOO_HARD.rows] };
  const { reply } = await asker.types('/nonogram solve', typed(padded));
  expect(reply.text).toMatch(/Out of time.*worked out \d+ of 8190 cells/s);
  const [[first, ...rest]] = await gridsIn(reply.png, padded);
  expect(first).toBe('.'.repeat(90));
  expect(rest.join('')).toContain('?');
});

test('a long solve shows progress, and only the person who asked can cancel it', async () => {
  const { asker, other, discord } = await world();
  const { exchange } = asker.types('/nonogram solve', { ...typed(TOO_HARD), method: 'milp' });
  await until(() => exchange.messages[0]?.buttons.includes('Cancel'));
  expect(exchange.reply.text).toMatch(/^Solving 90×90/);

  const meddling = other.presses(exchange.reply, 'Cancel').exchange;
  await until(() => meddling.isAnswered);
  expect(meddling.reply).toMatchObject({
    isPrivate: true,
    text: expect.stringContaining('Only the person'),
  });

  asker.presses(exchange.reply, 'Cancel');
  await discord.quiet();
  expect(exchange.reply).toMatchObject({ text: 'Cancelled.', buttons: [] });
  await showsThePaper(await asker.types('/nonogram solve', { ...PAPER, method: 'milp' }));
});

test("a file's title stays text", async () => {
  const { asker, discord } = await world();
  const file = discord.host(
    'a.json',
    '{"title": "@everyone **look**", "rows": [[1]], "columns": [[1]]}',
  );
  const { reply } = await asker.types('/nonogram solve', { file });
  expect(reply.text).toContain('@\u200beveryone \\*\\*look\\*\\*');
});

test('a picture too large for the channel is left out, and the verdict still comes', async () => {
  const { asker } = await world();
  asker.attachmentSizeLimit = 100;
  const { reply } = await asker.types('/nonogram solve', PAPER);
  expect(reply).toMatchObject({
    files: [],
    text: expect.stringMatching(/one solution.*left it out/s),
  });
});

test('the example in the help can be pasted', async () => {
  const { asker } = await world();
  const help = await asker.types('/nonogram help');
  const [, rows, columns] = /solve rows: (.*) columns: (.*)/.exec(help.reply.text);
  const { reply } = await asker.types('/nonogram solve', { rows, columns });
  expect(reply.text).toContain('Exactly one solution');
});

test('a message’s typed clues, however small, come before a picture beside them', async () => {
  const { asker, discord } = await world();
  const picture = { ...discord.host('cat.png', 'not read'), content_type: 'image/png' };
  const { reply } = await asker.rightClicks('Solve nonogram', 'rows 2, 1 columns 2, 1', [picture]);
  expect(reply.text).toContain('Exactly one solution');
});
