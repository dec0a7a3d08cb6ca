import { expect, test } from 'vitest';
import { disguiseText } from '../../src/i18n/pseudo-language.ts';
import { Guild } from '../loopback/guild.ts';
import { until } from '../loopback/person.ts';
import { ring } from '../support/images.ts';
import { findEnglish } from '../support/languages.ts';
import { PAPER, PAPER_SOLUTION, TOO_HARD, typed } from '../support/puzzles.ts';
import { world } from '../support/world.ts';

/** A reply is in the language of the person who asked. */

async function pseudoWorld(environment = {}) {
  const created = await world(environment);
  created.asker.locale = 'en-XA';
  return created;
}

/** Waits for the answer, which must say this and have no English. */
async function expectPseudo(asked, english) {
  const exchange = await asked;
  expect(exchange.form?.title ?? exchange.reply.text).toContain(disguiseText(english));
  expect(findEnglish(exchange)).toEqual([]);
  return exchange;
}

test('a solve and its follow-ups are in the person’s language', async () => {
  const { asker } = await pseudoWorld();
  const solve = (options) => asker.types('/nonogram solve', options);
  await expectPseudo(solve(PAPER), 'Exactly one solution.');
  await expectPseudo(solve({}), 'Solve a nonogram');
  await expectPseudo(solve({ ...PAPER, puzzle: '1' }), 'Give the clues in one way only');

  const several = await expectPseudo(
    solve({ rows: '1, 1', columns: '1, 1' }),
    'Several solutions.',
  );
  const makeUnique = asker.presses(several.reply, disguiseText('Make solution 1 the only one'));
  await expectPseudo(makeUnique, 'Now it has one solution.');

  const mistyped = { ...PAPER, rows: PAPER.rows.replace('3 3', '3 4') };
  const none = await expectPseudo(solve(mistyped), 'No solution.');
  await expectPseudo(
    asker.chooses(none.reply, disguiseText('Apply a correction'), ''),
    'Corrected.',
  );
});

test('a check and a hint are in the person’s language', async () => {
  const { asker } = await pseudoWorld();
  const answer = PAPER_SOLUTION.join('/').replace('#', '.');
  const check = asker.types('/nonogram check', { ...PAPER, answer });
  const { reply: verdict } = await expectPseudo(check, '10×10 · id');
  await expectPseudo(asker.presses(verdict, disguiseText('Edit my answer')), 'Check my answer');
  await expectPseudo(asker.presses(verdict, disguiseText('Show wrong cells')), 'is wrong.');

  const { reply: hint } = await expectPseudo(asker.types('/nonogram hint', PAPER), 'Look at');
  for (const _ of [2, 3]) await expectPseudo(asker.presses(hint, hint.buttons[0]), 'Look at');
  await expectPseudo(asker.presses(hint, disguiseText('Send my progress')), 'My progress');
});

test('a preview and its post are in the person’s language', async () => {
  const { asker, discord } = await pseudoWorld();
  const picture = discord.host('ring.png', await ring('black', 'white'));
  const preview = await expectPseudo(asker.types('/nonogram create', { picture }), 'one solution');
  const publish = asker.presses(preview.reply, disguiseText('Post it for the channel'));
  const post = await expectPseudo(publish, 'A new puzzle');
  await expectPseudo(
    asker.presses(post.reply, disguiseText('Who solved it?')),
    'Nobody has solved',
  );
});

test('the help and forgetting are in the person’s language', async () => {
  const { asker } = await pseudoWorld();
  await expectPseudo(asker.types('/nonogram help'), 'The rules.');
  const { reply } = await expectPseudo(asker.types('/nonogram forget'), 'It cannot be undone.');
  await expectPseudo(asker.presses(reply, disguiseText('Keep my data')), 'Nothing was deleted.');
});

test('the notices that are added to a reply are in its language', async () => {
  const { join } = await world();
  const guild = Object.assign(new Guild(), { allowsExternalApps: false });
  const visitor = Object.assign(join(guild.channel), { locale: 'en-XA', attachmentSizeLimit: 10 });
  const { reply } = await expectPseudo(
    visitor.types('/nonogram solve', PAPER),
    'Use External Apps',
  );
  expect(reply.text).toContain(disguiseText('so I left it out'));
});

test('neither the server’s language nor that of a message decides a reply’s', async () => {
  const { asker, other, discord, guild } = await pseudoWorld();
  discord.setGuildLocale(guild, 'en-XA');
  other.locale = 'th';
  const { reply } = await asker.types('/nonogram solve', PAPER);
  const { form } = await other.presses(reply, disguiseText('Check my answer'));
  expect(form.title).toBe('Check my answer (10×10)');
});

test('a correction that was stored for one person is described in the language of the next', async () => {
  const { asker, other } = await pseudoWorld();
  const mistyped = { ...PAPER, rows: PAPER.rows.replace('3 3', '3 4') };
  const { reply } = await other.types('/nonogram solve', mistyped);
  await expectPseudo(asker.chooses(reply, 'Apply a correction', ''), 'Corrected.');
});

test('two people who ask at once each get their own language', async () => {
  const { asker, other } = await pseudoWorld();
  const [, english] = await Promise.all([
    expectPseudo(asker.types('/nonogram solve', PAPER), 'Exactly one solution.'),
    other.types('/nonogram solve', { ...PAPER, method: 'auto' }),
  ]);
  expect(english.reply.text).toMatch(/^\*\*Exactly one solution.*Solved by line logic/s);
  expect(english.reply.buttons).toEqual(['Check my answer', 'Show the model']);
});

test('a place in the queue and a solve’s progress follow the person who is waiting', async () => {
  const { asker, other } = await pseudoWorld({ NONOGRAM_THREADS: '1' });
  const shows = ({ exchange }, text) => until(() => exchange.messages[0]?.text.includes(text));
  const running = other.types('/nonogram solve', typed(TOO_HARD));
  await shows(running, 'Solving 90×90');
  const waiting = asker.types('/nonogram solve', typed(TOO_HARD));
  await shows(waiting, disguiseText('Yours is number 1 in the queue.'));

  // The second solve is started by the end of the first, which is in English.
  other.presses(running.exchange.reply, 'Cancel');
  await shows(waiting, disguiseText('Solving 90×90'));
  asker.presses(waiting.exchange.reply, disguiseText('Cancel'));
  const [english, pseudo] = await Promise.all([running, waiting]);
  expect([english.reply.text, pseudo.reply.text]).toEqual([
    'Cancelled.',
    disguiseText('Cancelled.'),
  ]);
  expect(findEnglish(pseudo)).toEqual([]);
});
