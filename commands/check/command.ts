import { ApplicationCommandOptionType } from 'discord.js';
import { entered } from '../../src/discord/form.ts';
import type { Subcommand } from '../command.ts';
import { CLUE_OPTIONS } from '../input/clues.ts';
import { drawnIn, gridOptions } from '../input/grid.ts';
import { refuseWithForm } from '../input/reopen-form.ts';
import { workIn } from '../posted/attempt.ts';
import { onPosted } from '../posted/lookup.ts';
import { answerForm, CHECK_REVIEW, checkAnswer, checkMarks, showWrongCells } from './handlers.ts';

export const check: Subcommand = {
  definition: {
    name: 'check',
    description: 'Check your answer to the latest puzzle here, or to one that you name',
    options: [
      ...gridOptions('answer', 'Your grid, such as: #.# / .#. / #.# (leave it out to get a form)'),
      ...CLUE_OPTIONS,
      {
        type: ApplicationCommandOptionType.Boolean,
        name: 'private',
        description: 'Show the verdict to you alone (the default)',
      },
    ],
  },

  async run(call) {
    const { interaction, reply } = call;
    const isPrivate = interaction.options.getBoolean('private') ?? true;
    const work = await workIn(call, 'answer', isPrivate);
    if (!work.ok) return reply.refuse(work.error);
    const { posted, drawn, marks, picture } = work.value;
    if (picture) return CHECK_REVIEW.begin(call, posted.puzzle, picture, { isPrivate });
    if (marks) return checkMarks(call, posted, marks, isPrivate);
    if (drawn !== undefined) return checkAnswer(call, posted, drawn, isPrivate);

    // A form can only be the first response, and reading a file has already used that.
    const form = answerForm(posted, isPrivate);
    if (interaction.deferred) {
      return refuseWithForm(call, 'I have the puzzle.', 'Enter my answer', form);
    }
    return reply.open(form);
  },

  components: {
    ...CHECK_REVIEW.components,
    check: onPosted(({ reply }, posted) => reply.open(answerForm(posted, true))),
    wrong: showWrongCells,
  },

  forms: {
    ...CHECK_REVIEW.forms,
    answer: onPosted(async (call, posted, privacy) => {
      const isPrivate = privacy === '1';
      const drawn = await drawnIn(call, 'answer', isPrivate);
      if (drawn.ok && drawn.value) return checkAnswer(call, posted, drawn.value, isPrivate);
      const reason = drawn.ok ? 'Type your grid, or attach a screenshot of it.' : drawn.error;
      return refuseWithForm(
        call,
        reason,
        'Edit my answer',
        answerForm(posted, isPrivate, entered(call.interaction, 'answer')),
      );
    }),
  },
};
