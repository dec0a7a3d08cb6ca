import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  type ChatInputCommandInteraction,
} from 'discord.js';
import { download } from '../../src/discord/download.ts';
import type { Drawn } from '../../src/formats/answer.ts';
import { LIMITS } from '../../src/puzzle/limits.ts';
import { fail, ok, type Result } from '../../src/puzzle/result.ts';
import type { Call } from '../command.ts';

/** A grid can be typed into one option, or attached to its twin. */
export const gridOptions = (
  name: string,
  description: string,
): APIApplicationCommandBasicOption[] => [
  { type: ApplicationCommandOptionType.String, name, description },
  {
    type: ApplicationCommandOptionType.Attachment,
    name: `${name}_file`,
    description: 'Or the grid as a text file',
  },
];

/**
 * What was given for the pair of options, if anything. A file is acknowledged before it is fetched.
 */
export async function drawnIn(
  call: Call<ChatInputCommandInteraction>,
  name: string,
  isPrivate: boolean,
): Promise<Result<Drawn | undefined>> {
  const { options } = call.interaction;
  const [text, file] = [options.getString(name), options.getAttachment(`${name}_file`)];
  if (!file) return ok(text ?? undefined);
  if (text) return fail(`Give the ${name} as text or as a file, but not both.`);
  await call.reply.defer(isPrivate);
  return download(file, { apiUrl: call.app.apiUrl, mostBytes: LIMITS.textBytes });
}
