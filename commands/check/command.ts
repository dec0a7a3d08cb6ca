import { ApplicationCommandOptionType } from 'discord.js';
import { entered } from '../../src/discord/form.ts';
import type { Subcommand } from '../command.ts';
import { CLUE_OPTIONS, cluesFromOptions } from '../input/clues.ts';
import { drawnIn, gridOptions } from '../input/grid.ts';
import { refuseWithForm } from '../input/reopen-form.ts';
import { onPosted, puzzleMeant } from '../posted/lookup.ts';
import { answerForm, checkAnswer, showWrongCells } from './handlers.ts';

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
    const posted = await puzzleMeant(call, cluesFromOptions(interaction), isPrivate);
    if (!posted.ok) return reply.refuse(posted.error);
    const drawn = await drawnIn(call, 'answer', isPrivate);
    if (!drawn.ok) return reply.refuse(drawn.error);
    if (drawn.value !== undefined) return checkAnswer(call, posted.value, drawn.value, isPrivate);

    // A form can only be the first response, and reading a file has already used that.
    const form = answerForm(posted.value, isPrivate);
    if (interaction.deferred) {
      return refuseWithForm(call, 'I have the puzzle.', 'Enter my answer', form);
    }
    return reply.open(form);
  },

  components: {
    check: onPosted(({ reply }, posted) => reply.open(answerForm(posted, true))),
    wrong: showWrongCells,
  },

  forms: {
    answer: onPosted((call, posted, isPrivate) =>
      checkAnswer(call, posted, entered(call.interaction, 'answer'), isPrivate === '1'),
    ),
  },
};
