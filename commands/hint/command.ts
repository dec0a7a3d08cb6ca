import { entered } from '../../src/discord/form.ts';
import type { Subcommand } from '../command.ts';
import { CLUE_OPTIONS } from '../input/clues.ts';
import { drawnIn, gridOptions, readGrid } from '../input/grid.ts';
import { refuseWithForm } from '../input/reopen-form.ts';
import { workIn } from '../posted/attempt.ts';
import { onPosted } from '../posted/lookup.ts';
import { continueHint, giveHint, HINT_REVIEW, progressForm } from './handlers.ts';

export const hint: Subcommand = {
  definition: {
    name: 'hint',
    description: 'Get the easiest next step in the latest puzzle here, or in one that you name',
    options: [
      ...gridOptions('progress', 'Your grid so far: # filled, . blank, ? undecided'),
      ...CLUE_OPTIONS,
    ],
  },

  async run(context) {
    await context.reply.defer(true);
    const attempt = await workIn(context, 'progress', true);
    if (!attempt.ok) return context.reply.refuse(attempt.error);
    const { posted, drawn, marks, picture } = attempt.value;
    if (picture) return HINT_REVIEW.begin(context, posted.puzzle, picture, { isPrivate: true });
    if (drawn === undefined) return giveHint(context, posted, marks);
    const grid = await readGrid(context, posted.puzzle, drawn, 'progress');
    return grid.ok ? giveHint(context, posted, grid.value) : context.reply.refuse(grid.error);
  },

  components: {
    hint: onPosted(async (context, posted) => {
      await context.reply.defer(true);
      await giveHint(context, posted);
    }),
    more: continueHint,
    progress: onPosted(({ reply }, posted) => reply.open(progressForm(posted))),
    ...HINT_REVIEW.components,
  },

  forms: {
    ...HINT_REVIEW.forms,
    progress: onPosted(async (context, posted) => {
      await context.reply.defer(true);
      const drawn = await drawnIn(context, 'progress', true);
      if (drawn.ok && drawn.value === undefined) return giveHint(context, posted);
      const grid = drawn.ok
        ? await readGrid(context, posted.puzzle, drawn.value ?? '', 'progress')
        : drawn;
      if (grid.ok) return giveHint(context, posted, grid.value);
      return refuseWithForm(
        context,
        grid.error,
        'Edit my progress',
        progressForm(posted, entered(context.interaction, 'progress')),
      );
    }),
  },
};
