import { unpackPuzzle } from '../../src/catalogue/catalogue.ts';
import { findBrokenLines } from '../../src/coach/completion.ts';
import { findDailyRound } from '../../src/daily/current.ts';
import type { DrawingInput } from '../../src/formats/answer/parse-answer.ts';
import type { StoredPuzzle } from '../../src/play/stored-puzzle.ts';
import { listLines } from '../../src/puzzle/line.ts';
import { findDaily } from '../../src/store/dailies.ts';
import type { CommandContext } from '../command.ts';
import { readGridInput } from '../input/grid.ts';

/** An answer that names no puzzle is for the latest one, unless it fits today's daily better. */
export async function inferAnsweredPuzzle(
  context: CommandContext,
  latest: StoredPuzzle,
  drawn: DrawingInput,
): Promise<StoredPuzzle> {
  const { interaction, app } = context;
  const { day, track } = await findDailyRound(app.db, interaction.guildId, app.now());
  const stored = await findDaily(app.db, day, track);
  if (!stored || stored.puzzle_id === latest.id) return latest;

  const measureBrokenRatio = async ({ puzzle }: StoredPuzzle): Promise<number> => {
    const grid = await readGridInput(context, puzzle, drawn);
    return grid.ok
      ? findBrokenLines(puzzle, grid.value).length / listLines(puzzle).length
      : Infinity;
  };
  const daily = { id: stored.puzzle_id, puzzle: unpackPuzzle(stored) };
  const dailyRatio = await measureBrokenRatio(daily);
  return dailyRatio < Infinity && dailyRatio < (await measureBrokenRatio(latest)) ? daily : latest;
}
