import { expect, test } from 'vitest';
import { ring } from '../support/images.ts';
import { scratchFolder } from '../support/scratch.ts';
import { nonogram } from '../support/terminal.ts';

test('create writes a puzzle whose one solution is the picture that it printed', async () => {
  const cwd = scratchFolder();
  const made = await nonogram(
    ['create', '-', '--size', '14', '--out', 'a.non', '--png', 'a.png', '--json'],
    { cwd, input: await ring('black', 'white') },
  );
  const solved = await nonogram(['solve', 'a.non', '--json'], { cwd });
  expect(made.json[0].solutions[0]).toHaveLength(14);
  expect(solved.json).toMatchObject([
    { status: 'unique', lineSolvable: true, solutions: made.json[0].solutions },
  ]);
});
