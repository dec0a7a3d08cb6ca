import { ApplicationCommandOptionType } from 'discord.js';
import {
  CLUE_OPTIONS,
  type ClueInput,
  clueFields,
  cluesFromForm,
  cluesFromOptions,
  isEmpty,
  readClues,
} from '../src/discord/clue-input.ts';
import { type Call, customId, type Subcommand } from '../src/discord/feature.ts';
import { type Form, form } from '../src/discord/form.ts';
import { outcomeMessage } from '../src/discord/outcome-message.ts';
import { refuseWithForm, reopenForm } from '../src/discord/second-try.ts';
import { cancelSolve, solveInView } from '../src/discord/solving.ts';
import type { Reading } from '../src/formats/reading.ts';
import { outcomeScene } from '../src/render/outcome-scene.ts';
import { admit } from '../src/solver/admit.ts';
import { METHODS, type Method } from '../src/solver/outcome.ts';

interface Choices {
  readonly method: Method;
  readonly isPrivate: boolean;
  readonly spoiler: boolean;
}

export const solve: Subcommand = {
  definition: {
    name: 'solve',
    description: 'Solve a nonogram from its clues. Give none to get a form',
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
    ],
  },

  async run(call) {
    const { options } = call.interaction;
    const input = cluesFromOptions(call.interaction);
    const choices = {
      method: methodNamed(options.getString('method')),
      isPrivate: options.getBoolean('private') ?? false,
      spoiler: options.getBoolean('spoiler') ?? false,
    };
    if (isEmpty(input)) await call.interaction.showModal(clueForm(input, choices));
    else await solveInput(call, input, choices);
  },

  forms: {
    solve: (call, method, isPrivate, spoiler) =>
      solveInput(call, cluesFromForm(call.interaction), {
        method: methodNamed(method),
        isPrivate: isPrivate === '1',
        spoiler: spoiler === '1',
      }),
  },

  components: { cancel: cancelSolve, reopen: reopenForm },
};

const methodNamed = (name: string | null): Method =>
  METHODS.find((method) => method === name) ?? 'auto';

function clueForm(input: ClueInput, { method, isPrivate, spoiler }: Choices): Form {
  return form(
    customId('solve', method, +isPrivate, +spoiler),
    'Solve a nonogram',
    clueFields(input),
  );
}

async function solveInput(call: Call, input: ClueInput, choices: Choices): Promise<void> {
  const reading = await readClues(call, input, choices.isPrivate);
  if (reading.ok) return solveReading(call, reading.value, choices);
  if (input.file) return call.reply.refuse(reading.error);
  return refuseWithForm(call, reading.error, 'Edit the clues', clueForm(input, choices));
}

async function solveReading(call: Call, reading: Reading, choices: Choices): Promise<void> {
  const { reply, app } = call;
  const admitted = admit(reading.puzzle, choices.method);
  if (!admitted.ok) return reply.refuse(admitted.error);

  await reply.defer(choices.isPrivate);
  const outcome = await solveInView(call, reading.puzzle, choices.method);
  if (!outcome) return reply.show({ text: 'Cancelled.' });
  const png = await app.jobs.chore('draw', outcomeScene(reading.puzzle, outcome));
  await reply.show(outcomeMessage(reading, outcome, png, choices.spoiler));
}
