import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { gridsIn } from '../support/pixels.ts';
import { PAPER, PAPER_SOLUTION, read } from '../support/puzzles.ts';
import { scratchFolder } from '../support/scratch.ts';

const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd })).stdout.trim();

const SOURCES = {
  'npm pack': async (folder) =>
    join(
      folder,
      (await run('.', 'npm', 'pack', '--silent', '--pack-destination', folder)).split('\n').at(-1),
    ),
  'a git URL': async () => `git+${pathToFileURL('.')}`,
};

const PROGRAM = `
import { readFileSync } from 'node:fs';
import { check, parse, render, solve } from 'nonogram-bot';
const { puzzle } = (await parse(${JSON.stringify(PAPER)})).value;
const { status, solutions } = (await solve(puzzle, { method: 'milp' })).value;
console.log(status, (await check(puzzle, '${PAPER_SOLUTION.join('/')}')).value.status, Buffer.from(await render(puzzle, solutions[0])).toString('ascii', 1, 4));
const { marks, doubts } = (await parse(readFileSync('a.png'))).value;
console.log(marks.cells.join() === solutions[0].cells.join(), doubts.length);
`;

test.each(Object.keys(SOURCES))(
  'the package installs from %s and works there',
  { timeout: 600_000 },
  async (source) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'package.json'), '{"private": true}');
    await run(folder, 'npm', 'install', await SOURCES[source](folder));

    const example = 'node_modules/nonogram-bot/assets/examples/paper.non';
    await run(
      folder,
      join(folder, 'node_modules/.bin/nonogram'),
      'solve',
      example,
      '--png',
      'a.png',
    );
    expect(await gridsIn(readFileSync(join(folder, 'a.png')), read(PAPER))).toEqual([
      PAPER_SOLUTION,
    ]);
    expect(await run(folder, 'node', '--input-type=module', '--eval', PROGRAM)).toBe(
      'unique correct PNG\ntrue 0',
    );
    const reading = await run(
      folder,
      join(folder, 'node_modules/.bin/nonogram'),
      'read',
      'a.png',
      '--json',
    );
    expect(JSON.parse(reading)).toMatchObject({ status: 'read', marks: PAPER_SOLUTION });

    const board = spawn(join(folder, 'node_modules/.bin/nonogram'), ['play', '--no-open']);
    onTestFinished(() => void board.kill());
    const [address] = /http\S+/.exec(`${await once(board.stdout, 'data')}`);
    expect(await (await fetch(`${address}main.js`)).text()).toContain('gridcell');
  },
);
