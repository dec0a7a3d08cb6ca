import { localDay } from '../../../src/daily/calendar.ts';
import { postDay } from '../../../src/daily/schedule.ts';
import { findSchedule } from '../../../src/store/schedules.ts';
import type { AdminSubcommand } from '../../command.ts';
import { NOT_SET_UP } from './schedule-text.ts';

export const post: AdminSubcommand = {
  definition: { name: 'post', description: 'Post today’s puzzle now, unless it is already up' },

  async run({ interaction, reply, app }) {
    await reply.defer(true);
    const schedule = await findSchedule(app.db, interaction.guildId);
    if (!schedule) return reply.show({ text: NOT_SET_UP });
    const result = await postDay(
      app.db,
      app.courier,
      schedule,
      localDay(app.now(), schedule.zone),
      app.now(),
    );
    if (typeof result === 'object') return reply.refuse(`I could not post. ${result.blocked}`);
    const texts = {
      posted: `Posted in <#${schedule.channel_id}>.`,
      'already up': 'Today’s puzzle is already up.',
      'under way': 'Today’s puzzle is being posted right now.',
    };
    return reply.show({ text: texts[result] });
  },
};
