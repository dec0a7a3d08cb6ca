import { isDeepStrictEqual } from 'node:util';
import type { ChatInputCommandInteraction } from 'discord.js';
import type { AnswerIntent, DrawingInput } from '../../src/formats/answer/parse-answer.ts';
import { isPicture } from '../../src/formats/file-signature.ts';
import { type GridReading, toGridReading, toPlainGrid } from '../../src/formats/grid-reading.ts';
import type { StoredPuzzle } from '../../src/play/stored-puzzle.ts';
import { ok, type Result } from '../../src/util/result.ts';
import type { CommandContext } from '../command.ts';
import type { ReviewFindings } from '../input/clue-review.ts';
import { getClueOptions, isClueInputEmpty } from '../input/clues.ts';
import { getGridInput, readGridInput } from '../input/grid.ts';
import { runWithQueueStatus } from '../progress/progress.ts';
import { resolvePuzzle, storePuzzle } from './lookup.ts';

/** A puzzle, with any answer or progress that the user sent for it. */
export interface AttemptInput {
  /** The puzzle, with the id that it is posted under. */
  readonly posted: StoredPuzzle;
  /** A grid that has yet to be parsed: typed text, or a file's bytes. */
  readonly drawn?: DrawingInput;
  /** The marks read from a picture of the channel's latest puzzle. */
  readonly marks?: GridReading;
  /**
   * Set if the puzzle was read from a picture, or from a text that may have been misread. If a grid
   * was sent too, this has its marks.
   */
  readonly review?: ReviewFindings;
}

/** Reads a command's clue options, and its pair of grid options named after `intent`. */
export async function readAttemptInput(
  context: CommandContext<ChatInputCommandInteraction>,
  intent: AnswerIntent,
  isPrivate: boolean,
): Promise<Result<AttemptInput>> {
  const input = getClueOptions(context.interaction);
  const resolved = await resolvePuzzle(context, input, isPrivate);
  if (!resolved.ok && !isClueInputEmpty(input)) return resolved;
  const gridInput = await getGridInput(context, intent, isPrivate);
  if (!gridInput.ok) return gridInput;
  const drawn = gridInput.value;
  if (isClueInputEmpty(input) && drawn instanceof Uint8Array && isPicture(drawn)) {
    return readAttemptPicture(context, drawn, resolved.ok ? resolved.value : undefined);
  }
  if (!resolved.ok) return resolved;

  const { review, ...posted } = resolved.value;
  if (!review || drawn === undefined) return ok({ posted, drawn, review });
  const marks = await readGridInput(context, posted.puzzle, drawn, intent);
  // If the clues were misread, the grid may be right not to fit them.
  if (!marks.ok) return review.textDoubt ? ok({ posted, review }) : marks;
  const { doubtfulMarks, remarks = [] } = marks.value;
  const earlier = review.remarks ?? [];
  const added = remarks.filter((remark) => !earlier.some((one) => isDeepStrictEqual(one, remark)));
  return ok({
    posted,
    review: {
      ...review,
      marks: toPlainGrid(marks.value),
      doubtfulMarks,
      remarks: [...earlier, ...added],
    },
  });
}

/** When no puzzle is named, a picture may show the channel's latest puzzle or a different one. */
async function readAttemptPicture(
  context: CommandContext,
  bytes: Uint8Array,
  latest: StoredPuzzle | undefined,
): Promise<Result<AttemptInput>> {
  const reading = await runWithQueueStatus(context, (hooks) =>
    context.app.jobs.run('readPicture', { bytes, expected: latest?.puzzle }, hooks),
  );
  if (!reading.ok) return reading;
  const { picture } = reading.value;
  const posted = await storePuzzle(context, reading.value);
  return ok(
    posted.id === latest?.id
      ? { posted, marks: picture && toGridReading(picture) }
      : { posted, review: picture },
  );
}
