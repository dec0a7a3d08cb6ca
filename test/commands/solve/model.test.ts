import { expect, test } from 'vitest';
import { derivePuzzle } from '../../../src/puzzle/grid.ts';
import { until } from '../../loopback/person.ts';
import { answers, manager } from '../../support/daily.ts';
import { puzzleIn } from '../../support/player.ts';
import { noise, PAPER, typed } from '../../support/puzzles.ts';
import { world } from '../../support/world.ts';

const BUTTON = 'Show the model';
const namesOf = ({ files }) => files.map(({ name }) => name);

async function showsModel(person, clues) {
  return (await person.presses((await person.types('/nonogram solve', clues)).reply, BUTTON)).reply;
}

test('anyone can see the models in private, with their picture and files, even after a restart', async () => {
  const { asker, other, restart } = await world();
  const solved = (await asker.types('/nonogram solve', PAPER)).reply;
  await restart();
  const { reply } = await other.presses(solved, BUTTON);

  expect(reply.isPrivate).toBe(true);
  expect(reply.text).toContain('`S_r1_2_5 ≤ x_1_5` fills cell 5 of row 1 if block 2 covers it');
  expect(reply.text).toContain(
    'Paper: 466 variables, 2,416 constraints, bound 47.41, 60 fractional',
  );
  expect(reply.text).toContain('interior point');
  expect(namesOf(reply)).toEqual(['nonogram.png', 'aggregated.lp', 'paper.lp', 'tight.lp']);
  expect(reply.files[3].bytes.toString()).toContain('inside_r1_b2_5: S_r1_2_5 - x_1_5 <= 0');
  expect(solved.text).toContain('Exactly one solution');
});

test('a blurred solve has a blurred relaxation, and a colour puzzle has only the tight model', async () => {
  const { asker } = await world();
  const reply = await showsModel(asker, { rows: '2r, 1b', columns: '1r 1b, 1r', spoiler: true });
  expect(namesOf(reply)).toEqual(['SPOILER_nonogram.png', 'tight.lp']);
  expect(reply.text).toContain('is for one colour, and this puzzle has 2');
});

test('clues with no solution have the button too', async () => {
  const { asker } = await world();
  const impossible = await showsModel(asker, { rows: '2; 0; 0', columns: '1; 0; 1' });
  expect(impossible.text).toContain('Even its relaxation has no solution');
  const tooLong = await showsModel(asker, { rows: '4; 1', columns: '1; 1' });
  expect(tooLong).toMatchObject({ files: [], text: expect.stringContaining('needs 4 cells') });
});

test('files that would pass the size limit together are left out by name', async () => {
  const { asker } = await world();
  asker.attachmentSizeLimit = 600_000;
  const reply = await showsModel(asker, PAPER);
  expect(namesOf(reply)).toEqual(['nonogram.png', 'tight.lp']);
  expect(reply.text).toContain('I left out aggregated.lp and paper.lp');
});

test('it is a long job, with a quota and a Cancel button', async () => {
  const { asker, discord } = await world();
  const solved = [];
  for (const seed of [1, 2, 3]) {
    const clues = typed(derivePuzzle(noise(28, 28, 0.66, seed)));
    solved.push((await asker.types('/nonogram solve', { ...clues, method: 'auto' })).reply);
  }
  const running = solved.slice(1).map((message) => asker.presses(message, BUTTON).exchange);
  await until(() => running.every(({ messages }) => messages[0]?.buttons.includes('Cancel')));
  expect(running[0].reply.text).toMatch(/^Building and relaxing the models/);

  const third = asker.presses(solved[0], BUTTON).exchange;
  await until(() => third.isAnswered);
  expect(third.reply.text).toContain('as one person may');
  for (const { reply } of running) asker.presses(reply, 'Cancel');
  await discord.quiet();
  expect(running.map(({ reply }) => reply.text)).toEqual(['Cancelled.', 'Cancelled.']);
});

test("an open daily's model costs what solving it costs", async () => {
  const scene = await world({ NONOGRAM_TIMEOUT_SECONDS: '1' });
  await manager(scene, scene.guild);
  await scene.at('2027-03-03T09:00Z');
  const [post] = scene.guild.channel.posts;
  // The button is then pressed by someone else, as it could be on a solve from before the daily.
  const solved = (await scene.asker.types('/nonogram solve', typed(puzzleIn(post)))).reply;

  const { reply } = await scene.other.presses(solved, BUTTON);
  expect(reply.text).toContain('your day is unranked');
  expect((await answers(scene.other, post)).text).toContain('unranked');
  expect((await answers(scene.join(), post)).text).not.toContain('unranked');
});
