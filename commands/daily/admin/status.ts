import { findSchedule } from '../../../src/store/schedules.ts';
import type { AdminSubcommand } from '../../command.ts';
import { describeSchedule } from './schedule-text.ts';

export const dailyStatusCommand: AdminSubcommand = {
  definition: {
    name: 'status',
    description: 'Show how the daily puzzle is set up, and any problem',
  },

  async run({ interaction, reply, app }) {
    await reply.defer(true);
    await reply.show({
      text: await describeSchedule(app, await findSchedule(app.db, interaction.guildId)),
    });
  },
};
