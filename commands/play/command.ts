import { ApplicationCommandOptionType } from 'discord.js';
import { buttonRows, row } from '../../src/discord/components.ts';
import type { Posted } from '../../src/play/posted.ts';
import { MOST_SIDE } from '../../src/play/sizes.ts';
import { startFreePlay, startOrResume } from '../../src/play/start.ts';
import type { Grid } from '../../src/puzzle/grid.ts';
import { longerSideOf, sizeOf } from '../../src/puzzle/puzzle.ts';
import type { App } from '../app.ts';
import { type Call, playerOf, type Subcommand } from '../command.ts';
import { FILE_OPTION, isEmpty } from '../input/clues.ts';
import { PictureReview } from '../input/picture-review.ts';
import { COLOUR_OPTION, DIFFICULTY_OPTION, wishIn } from '../input/wish.ts';
import { mostSideIn } from '../posted/buttons.ts';
import { onPosted, puzzleMeant, withId } from '../posted/lookup.ts';
import { GAME_COMPONENTS, GAME_FORMS } from './handlers.ts';
import { puzzLinkButton } from './links.ts';
import { present } from './present.ts';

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
    description: 'Play a nonogram, alone or together',
    options: [
      {
        type: ApplicationCommandOptionType.Integer,
        name: 'size',
        description: 'Cells along a side. 5 is a grid of buttons',
        min_value: 5,
        max_value: MOST_SIDE.page,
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
      COLOUR_OPTION,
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
    const wish = { ...wishIn(interaction), mostSize: mostSideIn(app) };
    if ((wish.size ?? 0) > wish.mostSize) return reply.refuse(`Here, ${limitText(app)}.`);
    return present(call, shared, () => startFreePlay(app, playerOf(call), wish, shared));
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
  const { puzzle } = posted;
  if (longerSideOf(puzzle) > mostSideIn(app)) {
    const elsewhere = puzzLinkButton(puzzle);
    return reply.refuse(
      `That puzzle is ${sizeOf(puzzle)}, and ${limitText(app)}. Solve it ${elsewhere ? 'elsewhere' : 'on paper'}, then use /nonogram check.`,
      ...buttonRows(elsewhere ? [elsewhere] : []),
    );
  }
  return present(call, shared, () => startOrResume(app, playerOf(call), posted, shared, marks));
}

const limitText = (app: App): string => `a board holds ${mostSideIn(app)}×${mostSideIn(app)}`;
