import { ApplicationCommandOptionType } from 'discord.js';
import { addDays, weekdayOf } from '../../src/daily/calendar.ts';
import { roundAt } from '../../src/daily/current.ts';
import { bold, lines } from '../../src/discord/markdown.ts';
import { standingsIn } from '../../src/store/standings.ts';
import type { Subcommand } from '../command.ts';
import { standingText } from './standings-text.ts';

const SHOWN = 10;

export const leaderboard: Subcommand = {
  definition: {
    name: 'leaderboard',
    description: 'This server’s standings in the daily puzzle',
    options: [
      {
        type: ApplicationCommandOptionType.String,
        name: 'period',
        description: 'Which days to count (default: today)',
        choices: [
          { name: 'today', value: 'today' },
          { name: 'week', value: 'week' },
          { name: 'all time', value: 'all' },
        ],
      },
    ],
  },

  async run({ interaction, reply, app }) {
    const { guildId, options, user } = interaction;
    if (!guildId) {
      return reply.refuse('Leaderboards belong to servers. Your own record is in /nonogram stats.');
    }
    await reply.defer(false);
    const { day } = await roundAt(app.db, guildId, app.now());
    const period = options.getString('period') ?? 'today';
    const [title, from] =
      period === 'week'
        ? ['This week', addDays(day, -weekdayOf(day))]
        : period === 'all'
          ? ['All time', undefined]
          : ['Today', day];

    const days = from === undefined ? undefined : { from, to: day };
    const places = (await standingsIn(app.db, guildId, days, SHOWN, user.id)).map((standing) =>
      standingText(standing, period === 'today'),
    );
    return reply.show({
      text: lines(
        bold(title),
        ...places,
        places.length === 0 && 'Nobody yet. Be the first: `/nonogram daily`',
      ),
    });
  },
};
