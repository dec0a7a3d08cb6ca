import { scheduleText } from '../../src/discord/daily/schedule-text.ts';
import type { AdminSubcommand } from '../../src/discord/feature.ts';
import { findSchedule } from '../../src/store/schedules.ts';

export const status: AdminSubcommand = {
  definition: {
    name: 'status',
    description: 'Show how the daily puzzle is set up, and any problem',
  },

  async run({ interaction, reply, app }) {
    await reply.defer(true);
    await reply.show({
      text: await scheduleText(app, await findSchedule(app.db, interaction.guildId)),
    });
  },
};
