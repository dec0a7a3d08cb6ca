import { pictureOf } from '../src/daily/catalogue.ts';
import { currentDaily } from '../src/daily/current.ts';
import { dailyMessage } from '../src/discord/daily/post-message.ts';
import type { Subcommand } from '../src/discord/feature.ts';
import { notePosted } from '../src/discord/posted.ts';
import { puzzleFrom } from '../src/puzzle/grid.ts';

export const daily: Subcommand = {
  definition: { name: 'daily', description: 'Show today’s puzzle' },

  async run(call) {
    const { interaction, reply, app } = call;
    await reply.defer(false);
    const today = await currentDaily(app.db, interaction.guildId, app.now());
    await notePosted(call, puzzleFrom(pictureOf(today)), false);
    await reply.show(await dailyMessage(app, today));
  },
};
