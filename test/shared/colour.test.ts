import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatGridRows } from '../../src/puzzle/grid.ts';
import { solvePuzzle } from '../../src/solver/solve.ts';
import { gridsIn } from '../support/pixels.ts';
import { read } from '../support/puzzles.ts';
import { world } from '../support/world.ts';
import { EXPECTED, inBlack, sharedPath } from './expected.ts';

test.each(Object.keys(EXPECTED).filter((name) => name.startsWith('colour/')))(
  '%s is posted as its picture',
  async (name) => {
    const { asker, discord } = await world();
    const bytes = readFileSync(sharedPath(name));
    const { reply } = await asker.types('/nonogram solve', {
      file: discord.host(name.split('/')[1], bytes),
    });

    const puzzle = read({ bytes });
    const [shown] = await gridsIn(reply.png, puzzle);
    expect(inBlack(shown)).toEqual(EXPECTED[name].filled);
    expect(shown).toEqual(formatGridRows((await solvePuzzle(puzzle)).solutions[0], puzzle.colours));
  },
);
