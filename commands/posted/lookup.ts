import type { Reading } from '../../src/formats/reading.ts';
import type { Posted } from '../../src/play/posted.ts';
import { findPuzzle, latestPuzzleIds, savePuzzle } from '../../src/store/puzzles.ts';
import { fail, ok, type Result } from '../../src/util/result.ts';
import type { Call, Handler } from '../command.ts';
import { type ClueInput, isEmpty, readClues } from '../input/clues.ts';

/** Works out which puzzle a command or a button refers to. */

export async function postedById({ app }: Call, id: string): Promise<Result<Posted>> {
  const puzzle = await findPuzzle(app.db, id);
  return puzzle ? ok({ id, puzzle }) : fail('I do not have that puzzle any more.');
}

/** Wraps a handler so that it gets the puzzle whose id is the custom id's first argument. */
export function onPosted<Kind extends Call['interaction']>(
  handler: (context: Call<Kind>, posted: Posted, ...args: string[]) => Promise<void>,
): Handler<Kind> {
  return async (context, id, ...args) => {
    const posted = await postedById(context, id);
    return posted.ok ? handler(context, posted.value, ...args) : context.reply.refuse(posted.error);
  };
}

export type ResolvedPuzzle = Posted & Pick<Reading, 'picture'>;

/** The puzzle in the input, or the channel's latest puzzle if the input is empty. */
export async function puzzleMeant(
  context: Call,
  input: ClueInput,
  isPrivate: boolean,
): Promise<Result<ResolvedPuzzle>> {
  const { interaction, app } = context;
  if (isEmpty(input)) {
    const [id] = await latestPuzzleIds(app.db, interaction.channelId ?? '', interaction.user.id);
    return id
      ? postedById(context, id)
      : fail(
          'No puzzle has been posted here yet. Attach a screenshot as “file”, or give its clues, or its id as “puzzle”.',
        );
  }
  const reading = await readClues(context, input, isPrivate);
  return reading.ok ? ok(await withId(context, reading.value)) : reading;
}

export async function withId(
  { app }: Call,
  { puzzle, picture }: Pick<Reading, 'puzzle' | 'picture'>,
): Promise<ResolvedPuzzle> {
  return { puzzle, picture, id: await savePuzzle(app.db, puzzle, app.now()) };
}
