import { ApplicationCommandOptionType } from 'discord.js';
import { row } from '../../src/discord/components.ts';
import { fitsBoard, MOST_SIDE } from '../../src/play/game.ts';
import type { Posted } from '../../src/play/posted.ts';
import { startFreePlay, startOrResume } from '../../src/play/start.ts';
import type { Grid } from '../../src/puzzle/grid.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import { type Call, playerOf, type Subcommand } from '../command.ts';
import { FILE_OPTION, isEmpty } from '../input/clues.ts';
import { DIFFICULTY_OPTION, gradeIn } from '../input/difficulty.ts';
import { PictureReview } from '../input/picture-review.ts';
import { onPosted, puzzleMeant, withId } from '../posted/lookup.ts';
import { boardMessage } from './board-message.ts';
import { GAME_COMPONENTS, GAME_FORMS } from './handlers.ts';

const REVIEW = new PictureReview<{ isPrivate: boolean }>(
  'play',
  async (call, { puzzle, marks }, { isPrivate }, recap) => {
    await playPosted(call, await withId(call, { puzzle }), !isPrivate, marks);
    // A board has no room for more buttons.
    if (recap) await call.reply.addPrivately({ text: recap.text, rows: [row(recap.button)] });
  },
);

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
      { ...FILE_OPTION, description: 'Or a screenshot to go on from, or a puzzle file' },
    ],
  },

  async run(call) {
    const { interaction, reply, app } = call;
    const { options } = interaction;
    const shared = options.getBoolean('together') ?? false;
    const input = {
      rows: '',
      columns: '',
      puzzle: options.getString('puzzle') ?? '',
      file: options.getAttachment('file') ?? undefined,
    };
    if (!isEmpty(input)) {
      const meant = await puzzleMeant(call, input, !shared);
      if (!meant.ok) return reply.refuse(meant.error);
      const { puzzle, picture } = meant.value;
      return picture
        ? REVIEW.begin(call, puzzle, picture, { isPrivate: !shared })
        : playPosted(call, meant.value, shared);
    }
    await reply.defer(!shared);
    const wish = { size: options.getInteger('size') ?? undefined, grade: gradeIn(interaction) };
    return reply.show(
      await boardMessage(app, await startFreePlay(app, playerOf(call), wish, shared)),
    );
  },

  components: {
    ...GAME_COMPONENTS,
    ...REVIEW.components,
    play: onPosted((call, posted) => playPosted(call, posted, false)),
  },
  forms: { ...GAME_FORMS, ...REVIEW.forms },
};

async function playPosted(
  call: Call,
  posted: Posted,
  shared: boolean,
  marks?: Grid,
): Promise<void> {
  const { reply, app } = call;
  if (!fitsBoard(posted.puzzle)) {
    return reply.refuse(
      `That puzzle is ${sizeOf(posted.puzzle)}, and a board holds ${MOST_SIDE}×${MOST_SIDE}. Solve it on paper, then use /nonogram check.`,
    );
  }
  await reply.defer(!shared);
  const saved = await startOrResume(app, playerOf(call), posted, shared, marks);
  return saved.ok ? reply.show(await boardMessage(app, saved.value)) : reply.refuse(saved.error);
}
