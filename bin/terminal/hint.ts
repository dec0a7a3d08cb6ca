import { describeHint } from '../../src/coach/hint-text.ts';
import { restoreGivenCells } from '../../src/puzzle/given.ts';
import { applyMarks, createGrid, formatGridRows, toRowAndColumn } from '../../src/puzzle/grid.ts';
import { formatLineName } from '../../src/puzzle/line.ts';
import { buildHintScene } from '../../src/render/scene-builders.ts';
import { EXIT_CODES } from './exit.ts';
import { writeOutputFile } from './files.ts';
import { readPuzzleAndGrid, terminalJobs } from './local-jobs.ts';
import type { OutputAndTimeoutFlags } from './output.ts';
import { formatTerminalGrid, printReport } from './output.ts';

const RESULTS_BY_HINT_KIND = {
  deduction: { status: 'hint', exit: EXIT_CODES.success },
  mistake: { status: 'mistake', exit: EXIT_CODES.failure },
  finished: { status: 'solved', exit: EXIT_CODES.success },
  impossible: { status: 'none', exit: EXIT_CODES.failure },
  'out of time': { status: 'timeout', exit: EXIT_CODES.timeout },
};

export async function runHint(
  puzzleFile: string,
  progressFile: string | undefined,
  flags: OutputAndTimeoutFlags,
): Promise<number> {
  const {
    puzzle,
    grid = createGrid(puzzle),
    doubts,
  } = await readPuzzleAndGrid(puzzleFile, progressFile, 'progress');
  const hint = await terminalJobs.search('hint', { puzzle, grid }, flags.timeout);
  if (flags.png)
    await writeOutputFile(
      flags.png,
      await terminalJobs.run('draw', buildHintScene(puzzle, grid, hint, 3)),
    );

  const { status, exit } = RESULTS_BY_HINT_KIND[hint.kind];
  const message = describeHint(puzzle, hint).join(flags.json ? ' ' : '\n');
  if (!('line' in hint)) {
    printReport({ status, message, doubts }, flags.json);
    return exit;
  }
  const after = restoreGivenCells(puzzle, applyMarks(grid, hint.marks));
  const progress = formatGridRows(after, puzzle.colours);
  const cells = hint.marks.map(({ cell }) => {
    const { row, column } = toRowAndColumn(cell, grid.width);
    return { row, column, value: progress[row - 1][column - 1] };
  });
  const report = {
    status,
    message,
    line: formatLineName(hint.line),
    technique: hint.technique,
    cells,
    progress,
    doubts,
  };
  printReport(report, flags.json, formatTerminalGrid(puzzle, after));
  return exit;
}
