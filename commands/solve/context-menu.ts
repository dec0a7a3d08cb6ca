import { ApplicationCommandType } from 'discord.js';
import { EVERYWHERE } from '../../src/discord/registration.ts';
import type { ContextMenuCommand } from '../../src/discord/routes.ts';
import type { App } from '../app.ts';
import { solveInput } from './handlers.ts';

/** Mentions, custom emoji and timestamps, whose long numbers are no part of a puzzle. */
const DISCORD_MARKUP = /<(?:@[!&]?|#|t:|a?:\w+:)\d+(?::\w)?>/g;

export const solveMessage: ContextMenuCommand<App> = {
  definition: { name: 'Solve nonogram', type: ApplicationCommandType.Message, ...EVERYWHERE },

  run(call) {
    const target = call.interaction.targetMessage;
    const { content, attachments } = target.messageSnapshots.first() ?? target;
    const puzzle = content.replace(DISCORD_MARKUP, '');
    const file = attachments.find(
      ({ contentType }) => !/^(image|video|audio)\//.test(contentType ?? ''),
    );
    if (!file && !/\d/.test(puzzle)) {
      return call.reply.refuse(
        'That message has no clues and no puzzle file. I cannot read clues from a picture.',
      );
    }
    const input = { rows: '', columns: '', puzzle: file ? '' : puzzle, file };
    return solveInput(call, input, { method: 'auto', isPrivate: false, spoiler: false });
  },
};
