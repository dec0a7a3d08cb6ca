import type { Posted } from '../../src/play/posted.ts';
import { fail, ok, type Result } from '../../src/puzzle/result.ts';
import { findPuzzle, latestPuzzleId, savePuzzle } from '../../src/store/puzzles.ts';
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

/** The puzzle that the input gives; with no input, the latest in the channel. */
export async function puzzleMeant(
  call: Call,
  input: ClueInput,
  isPrivate: boolean,
): Promise<Result<Posted>> {
  const { interaction, app } = call;
  if (isEmpty(input)) {
    const id = await latestPuzzleId(app.db, interaction.channelId ?? '', interaction.user.id);
    return id
      ? postedById(call, id)
      : fail(
          'No puzzle has been posted here yet. Give its clues, or its id as the option “puzzle”.',
        );
  }
  const reading = await readClues(call, input, isPrivate);
  if (!reading.ok) return reading;
  const { puzzle } = reading.value;
  return ok({ puzzle, id: await savePuzzle(app.db, puzzle, app.now()) });
}
