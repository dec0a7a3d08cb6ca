import { hintSteps } from '../../src/coach/hint-words.ts';
import { onStart } from '../../src/puzzle/given.ts';
import { gridFor, gridText, marked, placeOf } from '../../src/puzzle/grid.ts';
import { lineName } from '../../src/puzzle/line.ts';
import { hintScene } from '../../src/render/coach-scenes.ts';
import { EXIT } from './exit.ts';
import { save } from './files.ts';
import { jobs, readPuzzleAndGrid } from './local-jobs.ts';
import type { TimedFlags } from './output.ts';
import { gridPicture, print } from './output.ts';

const RESULTS_BY_HINT_KIND = {
  deduction: { status: 'hint', exit: EXIT.done },
  mistake: { status: 'mistake', exit: EXIT.no },
  finished: { status: 'solved', exit: EXIT.done },
  impossible: { status: 'none', exit: EXIT.no },
  'out of time': { status: 'timeout', exit: EXIT.timeout },
};

export async function runHint(
  puzzleFile: string,
  progressFile: string | undefined,
  flags: TimedFlags,
): Promise<number> {
  const {
    puzzle,
    grid = gridFor(puzzle),
    doubts,
  } = await readPuzzleAndGrid(puzzleFile, progressFile, 'progress');
  const hint = await jobs.search('hint', { puzzle, grid }, flags.timeout);
  if (flags.png) await save(flags.png, await jobs.run('draw', hintScene(puzzle, grid, hint, 3)));

  const { status, exit } = RESULTS_BY_HINT_KIND[hint.kind];
  const message = hintSteps(puzzle, hint).join(flags.json ? ' ' : '\n');
  if (!('line' in hint)) {
    print({ status, message, doubts }, flags.json);
    return exit;
  }
  const after = onStart(puzzle, marked(grid, hint.marks));
  const progress = gridText(after, puzzle.colours);
  const cells = hint.marks.map(({ cell }) => {
    const { row, column } = placeOf(cell, grid.width);
    return { row, column, value: progress[row - 1][column - 1] };
  });
  const report = {
    status,
    message,
    line: lineName(hint.line),
    technique: hint.technique,
    cells,
    progress,
    doubts,
  };
  print(report, flags.json, gridPicture(puzzle, after));
  return exit;
}
