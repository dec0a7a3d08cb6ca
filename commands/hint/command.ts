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

  async run(call) {
    await call.reply.defer(true);
    const work = await workIn(call, 'progress', true);
    if (!work.ok) return call.reply.refuse(work.error);
    const { posted, drawn, marks, picture } = work.value;
    if (picture) return HINT_REVIEW.begin(call, posted.puzzle, picture, { isPrivate: true });
    if (drawn === undefined) return giveHint(call, posted, marks);
    const grid = await readGrid(call, posted.puzzle, drawn, 'progress');
    return grid.ok ? giveHint(call, posted, grid.value) : call.reply.refuse(grid.error);
  },

  components: {
    hint: onPosted(async (call, posted) => {
      await call.reply.defer(true);
      await giveHint(call, posted);
    }),
    more: continueHint,
    progress: onPosted(({ reply }, posted) => reply.open(progressForm(posted))),
    ...HINT_REVIEW.components,
  },

  forms: {
    ...HINT_REVIEW.forms,
    progress: onPosted(async (call, posted) => {
      await call.reply.defer(true);
      const drawn = await drawnIn(call, 'progress', true);
      if (drawn.ok && drawn.value === undefined) return giveHint(call, posted);
      const grid = drawn.ok
        ? await readGrid(call, posted.puzzle, drawn.value ?? '', 'progress')
        : drawn;
      if (grid.ok) return giveHint(call, posted, grid.value);
      return refuseWithForm(
        call,
        grid.error,
        'Edit my progress',
        progressForm(posted, entered(call.interaction, 'progress')),
      );
    }),
  },
};
