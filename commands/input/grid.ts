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

/** The command options and form fields through which a user gives an answer or their progress. */

/** A pair of options for a grid: one to type it into, and one to attach it to. */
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

/** The text or the file given for the pair of grid options, or in a form, if there is either. */
export async function drawnIn(
  context: Call<ChatInputCommandInteraction | ModalSubmitInteraction>,
  name: string,
  isPrivate: boolean,
): Promise<Result<Drawn | undefined>> {
  const { interaction } = context;
  const [text, file] = interaction.isModalSubmit()
    ? [entered(interaction, name), uploaded(interaction)]
    : [interaction.options.getString(name), interaction.options.getAttachment(`${name}_file`)];
  if (!file) return ok(text || undefined);
  if (text) return fail(`Give the ${name} as text or as a file, but not both.`);
  return bytesOf(context, file, isPrivate);
}

export function readGrid(
  context: Call,
  puzzle: Puzzle,
  drawn: Drawn,
  intent: Intent = 'answer',
): Promise<Result<Grid>> {
  return inQueue(context, (asker, hooks) =>
    context.app.jobs.readGrid(puzzle, drawn, intent, asker, hooks),
  );
}
