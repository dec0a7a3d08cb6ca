import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  type ChatInputCommandInteraction,
  type ModalSubmitInteraction,
} from 'discord.js';
import { entered, uploaded } from '../../src/discord/form.ts';
import type { Drawn, Intent } from '../../src/formats/answer.ts';
import type { Grid } from '../../src/puzzle/grid.ts';
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../src/util/result.ts';
import type { Call } from '../command.ts';
import { inQueue } from '../progress/progress.ts';
import { bytesOf } from './upload.ts';

/** A grid can be typed into one option, or attached to its twin. */
export const gridOptions = (
  name: string,
  description: string,
): APIApplicationCommandBasicOption[] => [
  { type: ApplicationCommandOptionType.String, name, description },
  {
    type: ApplicationCommandOptionType.Attachment,
    name: `${name}_file`,
    description: 'Or a screenshot of it, or the grid as a text file',
  },
];

/** What was given for the pair of options, or in a form's field and upload, if anything. */
export async function drawnIn(
  call: Call<ChatInputCommandInteraction | ModalSubmitInteraction>,
  name: string,
  isPrivate: boolean,
): Promise<Result<Drawn | undefined>> {
  const { interaction } = call;
  const [text, file] = interaction.isModalSubmit()
    ? [entered(interaction, name), uploaded(interaction)]
    : [interaction.options.getString(name), interaction.options.getAttachment(`${name}_file`)];
  if (!file) return ok(text || undefined);
  if (text) return fail(`Give the ${name} as text or as a file, but not both.`);
  return bytesOf(call, file, isPrivate);
}

export function readGrid(
  call: Call,
  puzzle: Puzzle,
  drawn: Drawn,
  intent: Intent = 'answer',
): Promise<Result<Grid>> {
  return inQueue(call, (asker, hooks) =>
    call.app.jobs.readGrid(puzzle, drawn, intent, asker, hooks),
  );
}
