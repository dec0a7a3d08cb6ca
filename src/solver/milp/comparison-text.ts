/** Explains a puzzle's models, for Discord, the terminal and the picture of their relaxations. */

import { joinSentences, listOf, type Message, msg } from '../../i18n/message.ts';
import { toLineValues } from '../../puzzle/names.ts';
import { countFilledCells, isColoured, type Puzzle } from '../../puzzle/puzzle.ts';
import type { ProgramSize } from './binary-program.ts';
import type { LpRelaxation, ModelComparison, ModelSummary } from './comparison.ts';
import type { ModelName } from './names.ts';

export const MODEL_TITLES: Record<ModelName, Message> = {
  // Translators: A mathematical model, in which some constraints have been added together.
  aggregated: msg('Aggregated', undefined, 'model'),
  // Translators: The mathematical model that a research paper gives.
  paper: msg('Paper', undefined, 'model'),
  // Translators: A mathematical model whose relaxation is close to the true problem.
  milp: msg('Tight', undefined, 'model'),
};

export const listSizeFigures = ({ variables, constraints }: ProgramSize): Message[] => [
  msg('{count, plural, one {{count, number} variable} other {{count, number} variables}}', {
    count: variables,
  }),
  msg('{count, plural, one {{count, number} constraint} other {{count, number} constraints}}', {
    count: constraints,
  }),
];

const listRelaxationFigures = ({ bound, fractionalCells }: LpRelaxation): Message[] => [
  // Translators: The lower bound that a relaxation gives, such as 47.41.
  msg('bound {bound, number}', { bound }),
  // Translators: A fractional cell has a value between 0 and 1.
  msg(
    '{count, plural, one {{count, number} fractional cell} other {{count, number} fractional cells}}',
    { count: fractionalCells },
  ),
];

/** The variables and constraints of the tight model. Names and formulas are in backticks. */
export function explainTightModel(puzzle: Puzzle, { example }: ModelComparison): Message {
  return joinSentences([
    isColoured(puzzle)
      ? msg('Each cell has a variable `x` for each colour, which is 1 if it has that colour.')
      : msg('Each cell has a variable `x`, which is 1 if it is filled.'),
    msg('Each block has variables `S`, which turn from 0 to 1 where it starts.'),
    msg(
      'Constraints keep the blocks in order and tie them to the cells, and HiGHS looks for values that meet them all.',
    ),
    example &&
      // Translators: {formula} is an inequality, such as “S_r1_1_2 ≤ x_1_2”.
      msg(
        'For example, `{formula}` fills cell {position} of {axis} {number} if block {block} covers it.',
        {
          formula: example.formula,
          position: example.position + 1,
          block: example.block + 1,
          ...toLineValues(example.line),
        },
      ),
  ]);
}

/** What a relaxation is, and the paper's claim about it. Undefined if no model was relaxed. */
export function explainRelaxations(
  puzzle: Puzzle,
  { models }: ModelComparison,
): Message | undefined {
  const relaxed = models.filter(({ relaxation }) => relaxation);
  if (relaxed.length === 0) return undefined;
  return joinSentences([
    // Translators: It follows a description of the model, which other text calls “Tight”.
    msg('That is the tight model.'),
    // Translators: This is the LP relaxation of an integer program.
    msg('A relaxation lets variables lie between 0 and 1.'),
    msg(
      'The nearer its bound is to the {count, plural, one {{count, number} filled cell} other {{count, number} filled cells}}, the stronger the model.',
      { count: countFilledCells(puzzle.rows) },
    ),
    relaxed.some(({ method }) => method !== 'milp') &&
      // Translators: The paper is a research paper. To aggregate constraints is to add them together.
      msg(
        'Pinheiro and Santana’s paper says that its model gets weaker if its length constraints are aggregated, or added together.',
      ),
  ]);
}

/** One line for each model, with its figures and the reason for any that it lacks. */
export function describeModels({ models }: ModelComparison): Message[] {
  return models.flatMap((model, i) => {
    // Models that could not be built for the same reason share a line.
    const alike = models.filter((other) => other === model || haveSameFault(model, other));
    if (alike[0] !== models[i]) return [];
    const figures = listFigures(model);
    // Translators: {models} is a model's name or a list of them. {details} is whole sentences.
    return msg('{models}: {details}', {
      models: listOf(
        alike.map(({ method }) => MODEL_TITLES[method]),
        Infinity,
        'commas',
      ),
      details: joinSentences([
        // Translators: A sentence that is only a list, such as “4 variables, 6 constraints”.
        figures.length > 0 && msg('{figures}.', { figures: listOf(figures, Infinity, 'commas') }),
        model.message,
      ]),
    });
  });
}

export const listFigures = ({ size, relaxation }: ModelSummary): Message[] => [
  ...(size ? listSizeFigures(size) : []),
  ...(relaxation ? listRelaxationFigures(relaxation) : []),
];

const haveSameFault = (a: ModelSummary, b: ModelSummary): boolean =>
  !a.size && !b.size && JSON.stringify(a.message) === JSON.stringify(b.message);

// Translators: Small print under a picture. The terms are those of linear programming.
export const RELAXATION_PICTURE_NOTE = msg(
  'Each cell is as dark as its value, at an interior point of the relaxation’s optima. A vertex could look sharper.',
);
