import { ApplicationCommandOptionType } from 'discord.js';
import { buttonRows, row } from '../../src/discord/components.ts';
import type { Posted } from '../../src/play/posted.ts';
import { MOST_SIDE } from '../../src/play/sizes.ts';
import { type PlayWish, startFreePlay, startOrResume } from '../../src/play/start.ts';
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

const PLAY_REVIEW = new PictureReview<{ isPrivate: boolean }>(
  'play',
  async (context, { puzzle, marks }, { isPrivate }, summary) => {
    await playStoredPuzzle(context, await withId(context, { puzzle }), !isPrivate, marks);
    // A board has no room for more buttons.
    if (summary)
      await context.reply.addPrivately({ text: summary.text, rows: [row(summary.button)] });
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

  async run(context) {
    const { interaction, reply, app } = context;
    const { options } = interaction;
    const shared = options.getBoolean('together') ?? false;
    const input = {
      rows: '',
      columns: '',
      puzzle: options.getString('puzzle') ?? '',
      file: options.getAttachment('file') ?? undefined,
    };
    if (!isEmpty(input)) {
      const resolved = await puzzleMeant(context, input, !shared);
      if (!resolved.ok) return reply.refuse(resolved.error);
      const { puzzle, picture } = resolved.value;
      return picture
        ? PLAY_REVIEW.begin(context, puzzle, picture, { isPrivate: !shared })
        : playStoredPuzzle(context, resolved.value, shared);
    }
    const filter: PlayWish = { ...wishIn(interaction), mostSize: mostSideIn(app) };
    if ((filter.size ?? 0) > filter.mostSize)
      return reply.refuse(`Here, ${describeSizeLimit(app)}.`);
    return present(context, shared, () => startFreePlay(app, playerOf(context), filter, shared));
  },

  components: {
    ...GAME_COMPONENTS,
    ...PLAY_REVIEW.components,
    play: onPosted((context, posted) => playStoredPuzzle(context, posted, false)),
  },
  forms: { ...GAME_FORMS, ...PLAY_REVIEW.forms },
};

async function playStoredPuzzle(
  context: Call,
  posted: Posted,
  shared: boolean,
  marks?: Grid,
): Promise<void> {
  const { reply, app } = context;
  const { puzzle } = posted;
  if (longerSideOf(puzzle) > mostSideIn(app)) {
    const externalLink = puzzLinkButton(puzzle);
    return reply.refuse(
      `That puzzle is ${sizeOf(puzzle)}, and ${describeSizeLimit(app)}. Solve it ${externalLink ? 'elsewhere' : 'on paper'}, then use /nonogram check.`,
      ...buttonRows(externalLink ? [externalLink] : []),
    );
  }
  return present(context, shared, () =>
    startOrResume(app, playerOf(context), posted, shared, marks),
  );
}

const describeSizeLimit = (app: App): string =>
  `a board holds ${mostSideIn(app)}×${mostSideIn(app)}`;
