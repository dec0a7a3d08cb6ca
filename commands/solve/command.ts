import { ApplicationCommandOptionType } from 'discord.js';
import { CANCEL_HANDLER_NAME } from '../../src/discord/deferred-replies.ts';
import { t } from '../../src/i18n/translate.ts';
import type { Subcommand } from '../command.ts';
import {
  buildClueOptions,
  getClueFormValues,
  getClueOptions,
  isClueInputEmpty,
} from '../input/clues.ts';
import { withStoredPuzzle } from '../posted/lookup.ts';
import { cancelJob } from '../progress/progress.ts';
import {
  applyFix,
  buildClueForm,
  resolveMethod,
  SOLVE_REVIEW,
  solveClueInput,
} from './handlers.ts';
import { showUniquePuzzle } from './make-unique.ts';
import { showModel } from './show-model.ts';

export const solveCommand: Subcommand = {
  definition: () => ({
    name: 'solve',
    description: t('Solve a nonogram from a screenshot or its clues. Give neither to get a form'),
    options: [
      ...buildClueOptions(),
      {
        type: ApplicationCommandOptionType.String,
        name: 'method',
        description: t('How to solve it'),
        choices: [
          // Translators: Keep “milp-first”, the method's name, and “HiGHS”, a solver's name.
          {
            name: t('milp-first: the tight model on HiGHS, unless that is slow'),
            value: 'milp-first',
          },
          // Translators: The word before the colon is the method's name, and stays in English.
          { name: t('auto: the fastest way'), value: 'auto' },
          // Translators: Keep “milp” and “HiGHS”, a solver's name. The model is a mathematical one.
          { name: t('milp: the tight model, on HiGHS alone'), value: 'milp' },
          // Translators: Keep “paper”, “Mip Wise” and “HiGHS”, which are names.
          { name: t('paper: the Mip Wise model, on HiGHS alone'), value: 'paper' },
          // Translators: Keep “aggregated” and “HiGHS”, which are names. “It” is the Mip Wise model.
          {
            name: t('aggregated: a weaker form of that model, on HiGHS alone'),
            value: 'aggregated',
          },
        ],
      },
      {
        type: ApplicationCommandOptionType.Boolean,
        name: 'private',
        description: t('Show the answer to you alone'),
      },
      {
        type: ApplicationCommandOptionType.Boolean,
        name: 'spoiler',
        description: t('Blur the picture until it is tapped'),
      },
      {
        type: ApplicationCommandOptionType.String,
        name: 'given',
        description:
          // Translators: The characters #, x, ? and / are typed, so keep them.
          t('Cells given in advance, row by row: # filled, x crossed, ? open. Such as: #??/??x'),
      },
    ],
  }),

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
    [CANCEL_HANDLER_NAME]: cancelJob,
    fix: applyFix,
    model: withStoredPuzzle(showModel),
    unique: showUniquePuzzle,
  },
};
