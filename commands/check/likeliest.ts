import { puzzleFor } from '../../src/catalogue/catalogue.ts';
import { brokenLines } from '../../src/coach/completion.ts';
import { roundAt } from '../../src/daily/current.ts';
import type { Drawn } from '../../src/formats/answer.ts';
import type { Posted } from '../../src/play/posted.ts';
import { linesOf } from '../../src/puzzle/line.ts';
import { findDaily } from '../../src/store/dailies.ts';
import type { Call } from '../command.ts';
import { readGrid } from '../input/grid.ts';

/** An answer that names no puzzle is for the latest one, unless it fits today's daily better. */
export async function likeliestPuzzle(
  context: Call,
  latest: Posted,
  drawn: Drawn,
): Promise<Posted> {
  const { interaction, app } = context;
  const { day, track } = await roundAt(app.db, interaction.guildId, app.now());
  const stored = await findDaily(app.db, day, track);
  if (!stored || stored.puzzle_id === latest.id) return latest;

  const measureBrokenRatio = async ({ puzzle }: Posted): Promise<number> => {
    const grid = await readGrid(context, puzzle, drawn);
    return grid.ok ? brokenLines(puzzle, grid.value).length / linesOf(puzzle).length : Infinity;
  };
  const daily = { id: stored.puzzle_id, puzzle: puzzleFor(stored) };
  const dailyRatio = await measureBrokenRatio(daily);
  return dailyRatio < Infinity && dailyRatio < (await measureBrokenRatio(latest)) ? daily : latest;
}
