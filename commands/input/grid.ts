import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  type ChatInputCommandInteraction,
  type ModalSubmitInteraction,
} from 'discord.js';
import { getModalAttachment, getModalText } from '../../src/discord/modal.ts';
import type { AnswerIntent, DrawingInput } from '../../src/formats/answer/parse-answer.ts';
import type { GridReading } from '../../src/formats/grid-reading.ts';
import { msg } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../src/util/result.ts';
import type { CommandContext } from '../command.ts';
import { runWithQueueStatus } from '../progress/progress.ts';
import { downloadUpload } from './upload.ts';

/** The command options and form fields through which a user gives an answer or their progress. */

/** A grid of more cells than this does not fit in a form. */
const MAX_EDITABLE_CELLS = 7500;

export const fitsInForm = ({ cells }: GridReading): boolean => cells.length <= MAX_EDITABLE_CELLS;

/** A pair of options for a grid: one to type it into, and one to attach it to. */
export const buildGridOptions = ({
  name,
  description,
}: {
  name: AnswerIntent;
  description: string;
}): APIApplicationCommandBasicOption[] => [
  { type: ApplicationCommandOptionType.String, name, description },
  {
    type: ApplicationCommandOptionType.Attachment,
    name: `${name}_file`,
    // Translators: “It” is the player's grid, which the option before this one takes as text.
    description: t('Or a screenshot of it, or the grid as a text file'),
  },
];

/** The text or the file given for the pair of grid options, or in a form, if there is either. */
export async function getGridInput(
  context: CommandContext<ChatInputCommandInteraction | ModalSubmitInteraction>,
  name: AnswerIntent,
  isPrivate: boolean,
): Promise<Result<DrawingInput | undefined>> {
  const { interaction } = context;
  const [text, file] = interaction.isModalSubmit()
    ? [getModalText(interaction, name), getModalAttachment(interaction)]
    : [interaction.options.getString(name), interaction.options.getAttachment(`${name}_file`)];
  if (!file) return ok(text || undefined);
  if (!text) return downloadUpload(context, file, isPrivate);
  return fail(
    name === 'answer'
      ? msg('Give the answer as text or as a file, but not both.')
      : msg('Give the progress as text or as a file, but not both.'),
  );
}

export function readGridInput(
  context: CommandContext,
  puzzle: Puzzle,
  drawn: DrawingInput,
  intent: AnswerIntent = 'answer',
): Promise<Result<GridReading>> {
  return runWithQueueStatus(context, (hooks) =>
    context.app.jobs.readGrid(puzzle, drawn, intent, hooks),
  );
}
