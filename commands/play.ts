import { randomInt } from 'node:crypto';
import { ApplicationCommandOptionType } from 'discord.js';
import type { Subcommand } from '../src/discord/feature.ts';
import { GAME_COMPONENTS, GAME_FORMS } from '../src/discord/game-flow.ts';
import { DIFFICULTY_OPTION, gradeIn } from '../src/discord/grade-option.ts';
import { playPosted, startGame } from '../src/discord/new-game.ts';
import { onPosted, puzzleMeant } from '../src/discord/posted.ts';
import { MOST_SIDE } from '../src/play/game.ts';
import { pickPicture } from '../src/play/pick.ts';

const USUAL_SIZE = 10;

export const play: Subcommand = {
  definition: {
    name: 'play',
    description: 'Play a nonogram right here',
    options: [
      {
        type: ApplicationCommandOptionType.Integer,
        name: 'size',
        description: 'Cells along a side. 5 is a grid of buttons',
        min_value: 5,
        max_value: MOST_SIDE,
      },
      DIFFICULTY_OPTION,
      {
        type: ApplicationCommandOptionType.String,
        name: 'puzzle',
        description: "Or a posted puzzle's id, or its clues",
      },
      {
        type: ApplicationCommandOptionType.Boolean,
        name: 'together',
        description: 'Let everyone in the channel play on one board',
      },
    ],
  },

  async run(call) {
    const { interaction, reply, app } = call;
    const { options } = interaction;
    const shared = options.getBoolean('together') ?? false;
    const named = options.getString('puzzle');
    if (named) {
      const posted = await puzzleMeant(call, { rows: '', columns: '', puzzle: named }, !shared);
      return posted.ok ? playPosted(call, posted.value, shared) : reply.refuse(posted.error);
    }
    await reply.defer(!shared);
    const wish = { size: options.getInteger('size') ?? undefined, grade: gradeIn(interaction) };
    const picture = await pickPicture(app.db, interaction.user.id, wish, Math.random, app.now());
    const order = { size: wish.size ?? USUAL_SIZE, grade: wish.grade, seed: randomInt(2 ** 31) };
    return startGame(call, picture ?? (await app.jobs.chore('generate', order)), shared);
  },

  components: {
    ...GAME_COMPONENTS,
    play: onPosted((call, posted) => playPosted(call, posted, false)),
  },
  forms: GAME_FORMS,
};
