import { ApplicationCommandOptionType } from 'discord.js';
import { fitsBoard, MOST_SIDE } from '../../src/play/game.ts';
import type { Posted } from '../../src/play/posted.ts';
import { startFreePlay, startOrResume } from '../../src/play/start.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import type { Call, Subcommand } from '../command.ts';
import { playerOf } from '../command.ts';
import { DIFFICULTY_OPTION, gradeIn } from '../input/difficulty.ts';
import { onPosted, puzzleMeant } from '../posted/lookup.ts';
import { boardMessage } from './board-message.ts';
import { GAME_COMPONENTS, GAME_FORMS } from './handlers.ts';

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
    return reply.show(
      await boardMessage(app, await startFreePlay(app, playerOf(call), wish, shared)),
    );
  },

  components: {
    ...GAME_COMPONENTS,
    play: onPosted((call, posted) => playPosted(call, posted, false)),
  },
  forms: GAME_FORMS,
};

async function playPosted(call: Call, posted: Posted, shared: boolean): Promise<void> {
  const { reply, app } = call;
  if (!fitsBoard(posted.puzzle)) {
    return reply.refuse(
      `That puzzle is ${sizeOf(posted.puzzle)}, and a board holds ${MOST_SIDE}×${MOST_SIDE}. Solve it on paper, then use /nonogram check.`,
    );
  }
  await reply.defer(!shared);
  const saved = await startOrResume(app, playerOf(call), posted, shared);
  return saved.ok ? reply.show(await boardMessage(app, saved.value)) : reply.refuse(saved.error);
}
