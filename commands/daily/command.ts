import { ApplicationCommandOptionType } from 'discord.js';
import { puzzleFor } from '../../src/catalogue/catalogue.ts';
import { numberOf, parseDay } from '../../src/daily/calendar.ts';
import { currentDaily } from '../../src/daily/current.ts';
import { USUAL_TRACK } from '../../src/daily/rotation.ts';
import { notePosted } from '../../src/play/posted.ts';
import { type Daily, findDaily } from '../../src/store/dailies.ts';
import { findPost } from '../../src/store/posts.ts';
import { fail, ok, type Result } from '../../src/util/result.ts';
import { type Call, playerOf, type Subcommand } from '../command.ts';
import { dailyMessage } from './post-message.ts';
import { shareResult } from './share.ts';

export const daily: Subcommand = {
  definition: {
    name: 'daily',
    description: 'Show today’s puzzle, or a past one',
    options: [
      {
        type: ApplicationCommandOptionType.String,
        name: 'day',
        description: 'A past one, to play unranked: its number, its date or “yesterday”',
      },
    ],
  },

  async run(context) {
    const { interaction, reply, app } = context;
    const day = interaction.options.getString('day');
    await reply.defer(day !== null);
    const today = await currentDaily(app.db, interaction.guildId, app.now());
    const shown = day === null ? ok(today) : await findRequestedDaily(context, day, today);
    if (!shown.ok) return reply.refuse(shown.error);
    await notePosted(app, playerOf(context), puzzleFor(shown.value), day !== null);
    await reply.show(await dailyMessage(app, shown.value, { isPast: shown.value.day < today.day }));
  },

  components: { share: shareResult },
};

async function findRequestedDaily(
  { interaction, app }: Call,
  text: string,
  today: Daily,
): Promise<Result<Daily>> {
  const { db } = app;
  const day = parseDay(text, today.day);
  if (!day.ok) return day;
  if (day.value > today.day) {
    return fail(`That one is still to come. Today’s is number ${numberOf(today.day)}.`);
  }
  const post = interaction.guildId ? await findPost(db, interaction.guildId, day.value) : undefined;
  const daily =
    (await findDaily(db, day.value, post?.track ?? today.track)) ??
    (await findDaily(db, day.value, USUAL_TRACK));
  return daily
    ? ok(daily)
    : fail(`There was no daily on ${day.value}: none was posted or asked for.`);
}
