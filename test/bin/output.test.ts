import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatTypedClues } from '../../src/formats/typed/text.ts';
import { createGrid, formatGridRows } from '../../src/puzzle/grid.ts';
import { TOO_HARD } from '../support/puzzles.ts';
import { scratchFolder } from '../support/scratch.ts';
import { BIN, EXAMPLE, nonogram } from '../support/terminal.ts';

test.runIf(existsSync('/dev/full'))(
  'output to a full disk is said plainly, and is not "no solution"',
  async () => {
    const stdout = openSync('/dev/full', 'w');
    const result = await nonogram(['solve', EXAMPLE], { stdout });
    closeSync(stdout);
    expect(result).toMatchObject({
      status: 2,
      stderr: 'I cannot write the output: the disk is full.\n',
    });
  },
);

/** A puzzle that is too hard, and progress in which nothing is decided. */
function hardFiles() {
  const [puzzle, progress] = ['a.txt', 'b.txt'].map((name) => join(scratchFolder(), name));
  writeFileSync(puzzle, formatTypedClues(TOO_HARD));
  writeFileSync(progress, formatGridRows(createGrid(TOO_HARD)).join('\n').replace('?', '#'));
  return [puzzle, progress];
}

test.each([
  ['hint', 3, 'timeout'],
  ['check', 1, 'incomplete'],
])('%s keeps to --timeout', async (command, exit, status) => {
  const result = await nonogram([command, ...hardFiles(), '--timeout', '0.4', '--json']);
  expect([result.status, result.json[0].status, result.json[0].completable]).toEqual([
    exit,
    status,
    undefined,
  ]);
});

test('long work shows its progress to someone who is watching', () => {
  const watched = 'data:text/javascript,process.stderr.isTTY=true';
  const { stderr } = spawnSync(process.execPath, [
    '--import',
    watched,
    BIN,
    'check',
    ...hardFiles(),
    '--timeout',
    '1',
  ]);
  expect(`${stderr}`).toMatch(/\d\.\d s {2}Seeing whether the marks can be completed/);
});
