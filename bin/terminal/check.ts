import { listWrongLines } from '../../src/coach/check.ts';
import { buildCheckScene } from '../../src/render/scene-builders.ts';
import { EXIT_CODES, UsageError } from './exit.ts';
import { writeOutputFile } from './files.ts';
import { readPuzzleAndGrid, terminalJobs } from './local-jobs.ts';
import type { OutputAndTimeoutFlags } from './output.ts';
import { printReport } from './output.ts';

export async function runCheck(
  puzzleFile: string,
  answerFile: string | undefined,
  flags: OutputAndTimeoutFlags,
): Promise<number> {
  const { puzzle, grid, doubts } = await readPuzzleAndGrid(puzzleFile, answerFile);
  if (!grid)
    throw new UsageError(
      'Give the answer as a second file, or one picture of the puzzle with its marks.',
    );
  const judgement = await terminalJobs.search('check', { puzzle, grid }, flags.timeout);
  if (flags.png) {
    await writeOutputFile(
      flags.png,
      await terminalJobs.run('draw', buildCheckScene(puzzle, grid, judgement)),
    );
  }
  const { status, headline, details, completable } = judgement;
  printReport(
    {
      status,
      message: [headline, ...details].join(flags.json ? ' ' : '\n'),
      ...listWrongLines(judgement),
      completable,
      doubts,
    },
    flags.json,
  );
  return status === 'correct' ? EXIT_CODES.success : EXIT_CODES.failure;
}
