import { ApplicationCommandOptionType } from 'discord.js';
import { entered } from '../../src/discord/form.ts';
import type { Subcommand } from '../command.ts';
import { CLUE_OPTIONS, cluesFromOptions, isEmpty } from '../input/clues.ts';
import { drawnIn, gridOptions } from '../input/grid.ts';
import { refuseWithForm } from '../input/reopen-form.ts';
import { workIn } from '../posted/attempt.ts';
import { onPosted } from '../posted/lookup.ts';
import { checkBoard, gameInHand, gameUnder } from './board.ts';
import { answerForm, CHECK_REVIEW, checkAnswer, checkMarks, showWrongCells } from './handlers.ts';

export const check: Subcommand = {
  definition: {
    name: 'check',
    description: 'Check your board, or your answer to the latest puzzle here or one that you name',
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
    const isGuess = isEmpty(cluesFromOptions(interaction));
    const isBare =
      isGuess &&
      !interaction.options.data[0].options?.some(({ name }) => name.startsWith('answer'));
    const saved = isBare && (await gameInHand(call));
    if (saved) return checkBoard(call, saved);

    const work = await workIn(call, 'answer', isPrivate);
    if (!work.ok) return reply.refuse(work.error);
    const { posted, drawn, marks, picture } = work.value;
    if (picture) return CHECK_REVIEW.begin(call, posted.puzzle, picture, { isPrivate });
    if (marks) return checkMarks(call, posted, marks, isPrivate);
    if (drawn !== undefined) return checkAnswer(call, posted, drawn, isPrivate, isGuess);

    // A form can only be the first response, and reading a file has already used that.
    const form = answerForm(posted, isPrivate, '', isGuess);
    if (interaction.deferred) {
      return refuseWithForm(call, 'I have the puzzle.', 'Enter my answer', form);
    }
    return reply.open(form);
  },

  components: {
    ...CHECK_REVIEW.components,
    check: onPosted(async (call, posted) => {
      const saved = await gameUnder(call);
      if (!saved) return call.reply.open(answerForm(posted, true));
      return saved.ok ? checkBoard(call, saved.value) : call.reply.refuse(saved.error);
    }),
    wrong: showWrongCells,
  },

  forms: {
    ...CHECK_REVIEW.forms,
    answer: onPosted(async (call, posted, privacy, guess) => {
      const isPrivate = privacy === '1';
      const drawn = await drawnIn(call, 'answer', isPrivate);
      if (drawn.ok && drawn.value) {
        return checkAnswer(call, posted, drawn.value, isPrivate, guess === '1');
      }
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
