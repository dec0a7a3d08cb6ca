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

  async run(context) {
    const { interaction, reply } = context;
    const isPrivate = interaction.options.getBoolean('private') ?? true;
    const isPuzzleInferred = isEmpty(cluesFromOptions(interaction));
    const hasNoInput =
      isPuzzleInferred &&
      !interaction.options.data[0].options?.some(({ name }) => name.startsWith('answer'));
    const saved = hasNoInput && (await gameInHand(context));
    if (saved) return checkBoard(context, saved);

    const attempt = await workIn(context, 'answer', isPrivate);
    if (!attempt.ok) return reply.refuse(attempt.error);
    const { posted, drawn, marks, picture } = attempt.value;
    if (picture) return CHECK_REVIEW.begin(context, posted.puzzle, picture, { isPrivate });
    if (marks) return checkMarks(context, posted, marks, isPrivate);
    if (drawn !== undefined)
      return checkAnswer(context, posted, drawn, isPrivate, isPuzzleInferred);

    // A form can only be the first response, and reading a file has already used that response.
    const form = answerForm(posted, isPrivate, '', isPuzzleInferred);
    if (interaction.deferred) {
      return refuseWithForm(context, 'I have the puzzle.', 'Enter my answer', form);
    }
    return reply.open(form);
  },

  components: {
    ...CHECK_REVIEW.components,
    check: onPosted(async (context, posted) => {
      const saved = await gameUnder(context);
      if (!saved) return context.reply.open(answerForm(posted, true));
      return saved.ok ? checkBoard(context, saved.value) : context.reply.refuse(saved.error);
    }),
    wrong: showWrongCells,
  },

  forms: {
    ...CHECK_REVIEW.forms,
    answer: onPosted(async (context, posted, privacy, inferred) => {
      const isPrivate = privacy === '1';
      const drawn = await drawnIn(context, 'answer', isPrivate);
      if (drawn.ok && drawn.value) {
        return checkAnswer(context, posted, drawn.value, isPrivate, inferred === '1');
      }
      const reason = drawn.ok ? 'Type your grid, or attach a screenshot of it.' : drawn.error;
      return refuseWithForm(
        context,
        reason,
        'Edit my answer',
        answerForm(posted, isPrivate, entered(context.interaction, 'answer')),
      );
    }),
  },
};
