import { expect, test } from 'vitest';
import { THEME } from '../../../src/render/theme.ts';
import { snowflake } from '../../loopback/wire.ts';
import { ring } from '../../support/images.ts';
import { gridsIn, pixelsOf } from '../../support/pixels.ts';
import { finishes, puzzleIn } from '../../support/player.ts';
import { read } from '../../support/puzzles.ts';
import { world } from '../../support/world.ts';

test('a picture gets a private preview and a file, and can then be posted and played', async () => {
  const { asker, other, discord } = await world();
  const picture = discord.host('ring.png', await ring('black', 'white'));
  const { reply: preview } = await asker.types('/nonogram create', {
    picture,
    size: 12,
    title: '*Ring* @here',
  });
  expect(preview).toMatchObject({
    isPrivate: true,
    text: expect.stringMatching(/A 12×12 puzzle, (easy|medium|hard)/),
  });
  const puzzle = read({ bytes: preview.files[1].bytes });
  expect(puzzle.about.title).toBe('*Ring* @here');

  const { reply: post } = await asker.presses(preview, 'Post it for the channel');
  expect(post).toMatchObject({
    isPrivate: false,
    text: expect.stringContaining('\\*Ring\\* @\u200bhere'),
  });
  expect(puzzleIn(post).rows).toEqual(puzzle.rows);
  expect((await gridsIn(post.png, puzzle)).flat().join('')).not.toContain('#');

  const { reply: board } = await other.presses(post, 'Play');
  await finishes(other, board);
  expect(board.text).toContain('Solved');
});

test('a server emoji is fetched by its id, and a standard one is explained', async () => {
  const { asker, discord } = await world();
  const id = snowflake();
  discord.host(`${id}.png`, await ring('orange', 'transparent'), 'emojis');
  expect((await asker.types('/nonogram create', { emoji: `<:ring:${id}>` })).reply.text).toContain(
    'A 20×20 puzzle',
  );
  expect((await asker.types('/nonogram create', { emoji: '🦆' })).reply.text).toContain(
    'server’s own emoji',
  );
});

test('a drawn grid that needs a change shows which cell it was', async () => {
  const { asker } = await world();
  const { reply } = await asker.submits(await asker.types('/nonogram create'), { grid: '#.\n.#' });
  expect(reply.text).toMatch(/I changed 1 cell.*row \d column \d/);
  expect((await pixelsOf(reply.png)).has(THEME.ring)).toBe(true);
});
