import type { ChatInputCommandInteraction } from 'discord.js';
import type { Drawn } from '../../src/formats/answer.ts';
import type { PictureFindings } from '../../src/formats/reading.ts';
import { isPicture } from '../../src/formats/signature.ts';
import type { Posted } from '../../src/play/posted.ts';
import type { Grid } from '../../src/puzzle/grid.ts';
import { ok, type Result } from '../../src/util/result.ts';
import type { Call } from '../command.ts';
import { cluesFromOptions, isEmpty } from '../input/clues.ts';
import { drawnIn, readGrid } from '../input/grid.ts';
import { inQueue } from '../progress/progress.ts';
import { puzzleMeant, withId } from './lookup.ts';

/** A puzzle, with any answer or progress that the user sent for it. */
export interface Work {
  /** The puzzle, with the id that it is posted under. */
  readonly posted: Posted;
  /** A grid that has yet to be parsed: typed text, or a file's bytes. */
  readonly drawn?: Drawn;
  /** The marks read from a picture of the channel's latest puzzle. */
  readonly marks?: Grid;
  /**
   * Set if the puzzle itself was read from a picture. If a grid was sent too, its marks replace the
   * picture's.
   */
  readonly picture?: PictureFindings;
}

/** Reads a command's clue options, and its pair of grid options called `name`. */
export async function workIn(
  context: Call<ChatInputCommandInteraction>,
  name: string,
  isPrivate: boolean,
): Promise<Result<Work>> {
  const input = cluesFromOptions(context.interaction);
  const resolved = await puzzleMeant(context, input, isPrivate);
  if (!resolved.ok && !isEmpty(input)) return resolved;
  const gridInput = await drawnIn(context, name, isPrivate);
  if (!gridInput.ok) return gridInput;
  const drawn = gridInput.value;
  if (isEmpty(input) && drawn instanceof Uint8Array && isPicture(drawn)) {
    return readAttemptPicture(context, drawn, resolved.ok ? resolved.value : undefined);
  }
  if (!resolved.ok) return resolved;

  const { picture, ...posted } = resolved.value;
  if (!picture || drawn === undefined) return ok({ posted, drawn, picture });
  const marks = await readGrid(context, posted.puzzle, drawn);
  return marks.ok ? ok({ posted, picture: { ...picture, marks: marks.value } }) : marks;
}

/** When no puzzle is named, a picture may show the channel's latest puzzle or a different one. */
async function readAttemptPicture(
  context: Call,
  bytes: Uint8Array,
  latest: Posted | undefined,
): Promise<Result<Work>> {
  const reading = await inQueue(context, (asker, hooks) =>
    context.app.jobs.look('readPicture', { bytes, expected: latest?.puzzle }, asker, hooks),
  );
  if (!reading.ok) return reading;
  const { picture, ...posted } = await withId(context, reading.value);
  return ok(posted.id === latest?.id ? { posted, marks: picture?.marks } : { posted, picture });
}
