import { ApplicationCommandOptionType } from 'discord.js';
import { CANCEL_HANDLER_NAME } from '../../src/discord/deferred-replies.ts';
import type { Subcommand } from '../command.ts';
import {
  CLUE_OPTIONS,
  getClueFormValues,
  getClueOptions,
  isClueInputEmpty,
} from '../input/clues.ts';
import { cancelSolve } from '../progress/progress.ts';
import {
  applyFix,
  buildClueForm,
  resolveMethod,
  SOLVE_REVIEW,
  solveClueInput,
} from './handlers.ts';
import { showUniquePuzzle } from './make-unique.ts';

export const solveCommand: Subcommand = {
  definition: {
    name: 'solve',
    description: 'Solve a nonogram from a screenshot or its clues. Give neither to get a form',
    options: [
      ...CLUE_OPTIONS,
      {
        type: ApplicationCommandOptionType.String,
        name: 'method',
        description: 'How to solve it',
        choices: [
          { name: 'auto: the fastest way', value: 'auto' },
          { name: 'milp: the tight model, on HiGHS alone', value: 'milp' },
          { name: 'paper: the Mip Wise model, on HiGHS alone', value: 'paper' },
        ],
      },
      {
        type: ApplicationCommandOptionType.Boolean,
        name: 'private',
        description: 'Show the answer to you alone',
      },
      {
        type: ApplicationCommandOptionType.Boolean,
        name: 'spoiler',
        description: 'Blur the picture until it is tapped',
      },
      {
        type: ApplicationCommandOptionType.String,
        name: 'given',
        description:
          'Cells given in advance, row by row: # filled, x crossed, ? open. Such as: #??/??x',
      },
    ],
  },

  async run(context) {
    const { options } = context.interaction;
    const input = getClueOptions(context.interaction);
    const settings = {
      method: resolveMethod(context, options.getString('method')),
      isPrivate: options.getBoolean('private') ?? false,
      spoiler: options.getBoolean('spoiler') ?? false,
    };
    if (isClueInputEmpty(input)) await context.reply.showModal(buildClueForm(input, settings));
    else await solveClueInput(context, input, settings);
  },

  forms: {
    ...SOLVE_REVIEW.forms,
    solve: (context, method, isPrivate, spoiler) =>
      solveClueInput(context, getClueFormValues(context.interaction), {
        method: resolveMethod(context, method),
        isPrivate: isPrivate === '1',
        spoiler: spoiler === '1',
      }),
  },

  components: {
    ...SOLVE_REVIEW.components,
    [CANCEL_HANDLER_NAME]: cancelSolve,
    fix: applyFix,
    unique: showUniquePuzzle,
  },
};
