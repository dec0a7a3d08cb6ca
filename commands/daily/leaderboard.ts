import { ApplicationCommandOptionType } from 'discord.js';
import { standingsOver } from '../../src/daily/periods.ts';
import { PERIOD_TITLES, PERIODS } from '../../src/daily/standing-words.ts';
import { bold, lines } from '../../src/discord/markdown.ts';
import type { Subcommand } from '../command.ts';
import { standingText } from './standings-text.ts';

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
    const period = PERIODS.find((name) => name === options.getString('period')) ?? 'today';
    const places = (await standingsOver(app, guildId, period, user.id)).map((standing) =>
      standingText(standing, period === 'today'),
    );
    return reply.show({
      text: lines(
        bold(PERIOD_TITLES[period]),
        ...places,
        places.length === 0 && 'Nobody yet. Be the first: `/nonogram daily`',
      ),
    });
  },
};
