import { pictureOf } from '../../src/daily/catalogue.ts';
import { currentDaily } from '../../src/daily/current.ts';
import { notePosted } from '../../src/play/posted.ts';
import { puzzleFrom } from '../../src/puzzle/grid.ts';
import { playerOf, type Subcommand } from '../command.ts';
import { dailyMessage } from './post-message.ts';

export const daily: Subcommand = {
  definition: { name: 'daily', description: 'Show today’s puzzle' },

  async run(call) {
    const { interaction, reply, app } = call;
    await reply.defer(false);
    const today = await currentDaily(app.db, interaction.guildId, app.now());
    await notePosted(app, playerOf(call), puzzleFrom(pictureOf(today)), false);
    await reply.show(await dailyMessage(app, today));
  },
};
