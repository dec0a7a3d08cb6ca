import { wrongLines } from '../../src/coach/check.ts';
import { attemptScene } from '../../src/render/coach-scenes.ts';
import { EXIT, Refusal } from './exit.ts';
import { save } from './files.ts';
import { jobs, readPuzzleAndGrid } from './local-jobs.ts';
import type { TimedFlags } from './output.ts';
import { print } from './output.ts';

export async function runCheck(
  puzzleFile: string,
  answerFile: string | undefined,
  flags: TimedFlags,
): Promise<number> {
  const { puzzle, grid, doubts } = await readPuzzleAndGrid(puzzleFile, answerFile);
  if (!grid)
    throw new Refusal(
      'Give the answer as a second file, or one picture of the puzzle with its marks.',
    );
  const judgement = await jobs.search('check', { puzzle, grid }, flags.timeout);
  if (flags.png) {
    await save(flags.png, await jobs.run('draw', attemptScene(puzzle, grid, judgement)));
  }
  const { status, headline, details, completable } = judgement;
  print(
    {
      status,
      message: [headline, ...details].join(flags.json ? ' ' : '\n'),
      ...wrongLines(judgement),
      completable,
      doubts,
    },
    flags.json,
  );
  return status === 'correct' ? EXIT.done : EXIT.no;
}
