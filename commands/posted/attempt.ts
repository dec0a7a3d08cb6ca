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

/** A puzzle, and whatever came of the person's work on it. */
export interface Work {
  readonly posted: Posted;
  /** Typed, or in a file that has yet to be read. */
  readonly drawn?: Drawn;
  /** Read from a picture of the latest puzzle. */
  readonly marks?: Grid;
  /**
   * If the puzzle itself comes from a picture. Its marks are those of `drawn`, if that was given.
   */
  readonly picture?: PictureFindings;
}

/** What a command's clue options and its pair of grid options give between them. */
export async function workIn(
  call: Call<ChatInputCommandInteraction>,
  name: string,
  isPrivate: boolean,
): Promise<Result<Work>> {
  const input = cluesFromOptions(call.interaction);
  const meant = await puzzleMeant(call, input, isPrivate);
  if (!meant.ok && !isEmpty(input)) return meant;
  const given = await drawnIn(call, name, isPrivate);
  if (!given.ok) return given;
  const drawn = given.value;
  if (isEmpty(input) && drawn instanceof Uint8Array && isPicture(drawn)) {
    return workShown(call, drawn, meant.ok ? meant.value : undefined);
  }
  if (!meant.ok) return meant;

  const { picture, ...posted } = meant.value;
  if (!picture || drawn === undefined) return ok({ posted, drawn, picture });
  const marks = await readGrid(call, posted.puzzle, drawn);
  return marks.ok ? ok({ posted, picture: { ...picture, marks: marks.value } }) : marks;
}

/** With no puzzle named, a picture may show the latest one here, or bring its own. */
async function workShown(
  call: Call,
  bytes: Uint8Array,
  latest: Posted | undefined,
): Promise<Result<Work>> {
  const reading = await inQueue(call, (asker, hooks) =>
    call.app.jobs.look('readPicture', { bytes, expected: latest?.puzzle }, asker, hooks),
  );
  if (!reading.ok) return reading;
  const { picture, ...posted } = await withId(call, reading.value);
  return ok(posted.id === latest?.id ? { posted, marks: picture?.marks } : { posted, picture });
}
