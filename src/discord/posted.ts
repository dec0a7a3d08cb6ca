import { ButtonStyle } from 'discord.js';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { findPuzzle, latestPuzzleId, noteLatest, savePuzzle } from '../store/puzzles.ts';
import { type ClueInput, isEmpty, readClues } from './clue-input.ts';
import { type Button, button } from './components.ts';
import { type Call, customId, type Handler } from './feature.ts';

/** A puzzle that has an id. */
export interface Posted {
  readonly id: string;
  readonly puzzle: Puzzle;
}

export const checkButton = (id: string): Button => button('Check my answer', customId('check', id));
export const playButton = (id: string): Button =>
  button('Play', customId('play', id), ButtonStyle.Primary);
export const hintButton = (id: string): Button => button('Hint', customId('hint', id));

/** Records that the reply shows this puzzle, and gives its id. */
export async function notePosted(
  { interaction, app }: Call,
  puzzle: Puzzle,
  isPrivate: boolean,
): Promise<string> {
  const { channelId, guildId, user } = interaction;
  const id = await savePuzzle(app.db, puzzle, app.now());
  if (channelId) {
    await noteLatest(
      app.db,
      { channelId, guildId, viewerId: isPrivate ? user.id : undefined },
      id,
      app.now(),
    );
  }
  return id;
}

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
