import type { Reading } from '../../src/formats/reading.ts';
import type { Posted } from '../../src/play/posted.ts';
import { findPuzzle, latestPuzzleIds, savePuzzle } from '../../src/store/puzzles.ts';
import { fail, ok, type Result } from '../../src/util/result.ts';
import type { Call, Handler } from '../command.ts';
import { type ClueInput, isEmpty, readClues } from '../input/clues.ts';

export async function postedById({ app }: Call, id: string): Promise<Result<Posted>> {
  const puzzle = await findPuzzle(app.db, id);
  return puzzle ? ok({ id, puzzle }) : fail('I do not have that puzzle any more.');
}

/** A handler for a custom id whose first argument is a puzzle's id. */
export function onPosted<Kind extends Call['interaction']>(
  handler: (call: Call<Kind>, posted: Posted, ...args: string[]) => Promise<void>,
): Handler<Kind> {
  return async (call, id, ...args) => {
    const posted = await postedById(call, id);
    return posted.ok ? handler(call, posted.value, ...args) : call.reply.refuse(posted.error);
  };
}

export type ResolvedPuzzle = Posted & Pick<Reading, 'picture'>;

/** The puzzle that the input gives; with no input, the latest in the channel. */
export async function puzzleMeant(
  call: Call,
  input: ClueInput,
  isPrivate: boolean,
): Promise<Result<ResolvedPuzzle>> {
  const { interaction, app } = call;
  if (isEmpty(input)) {
    const [id] = await latestPuzzleIds(app.db, interaction.channelId ?? '', interaction.user.id);
    return id
      ? postedById(call, id)
      : fail(
          'No puzzle has been posted here yet. Attach a screenshot as “file”, or give its clues, or its id as “puzzle”.',
        );
  }
  const reading = await readClues(call, input, isPrivate);
  return reading.ok ? ok(await withId(call, reading.value)) : reading;
}

export async function withId(
  { app }: Call,
  { puzzle, picture }: Pick<Reading, 'puzzle' | 'picture'>,
): Promise<ResolvedPuzzle> {
  return { puzzle, picture, id: await savePuzzle(app.db, puzzle, app.now()) };
}
