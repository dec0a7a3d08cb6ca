import type { Subcommand } from '../command.ts';
import { CLUE_OPTIONS, cluesFromOptions } from '../input/clues.ts';
import { drawnIn, gridOptions } from '../input/grid.ts';
import { onPosted, puzzleMeant } from '../posted/lookup.ts';
import { continueHint, giveHint } from './handlers.ts';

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
    const { interaction, reply, app } = call;
    await reply.defer(true);
    const posted = await puzzleMeant(call, cluesFromOptions(interaction), true);
    if (!posted.ok) return reply.refuse(posted.error);
    const drawn = await drawnIn(call, 'progress', true);
    if (!drawn.ok) return reply.refuse(drawn.error);
    if (drawn.value === undefined) return giveHint(call, posted.value);
    const grid = await app.jobs.run('answer', {
      puzzle: posted.value.puzzle,
      drawn: drawn.value,
    });
    return grid.ok ? giveHint(call, posted.value, grid.value) : reply.refuse(grid.error);
  },

  components: {
    hint: onPosted(async (call, posted) => {
      await call.reply.defer(true);
      await giveHint(call, posted);
    }),
    more: continueHint,
  },
};
