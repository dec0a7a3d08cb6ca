import type { MessageComponentInteraction } from 'discord.js';
import { findDailiesByPicture, findMatchingDailies, hasOpenDaily } from '../../src/daily/recent.ts';
import { unrankDailies } from '../../src/daily/scoring.ts';
import { buildButton, type CustomIdButton } from '../../src/discord/components.ts';
import { buildCustomId } from '../../src/discord/custom-id.ts';
import {
  formatBold,
  formatPlainText,
  formatSubtext,
  joinLines,
} from '../../src/discord/markdown.ts';
import type { BotMessage } from '../../src/discord/message.ts';
import { joinSentences, listOf, type Message, msg } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import type { StoredPuzzle } from '../../src/play/stored-puzzle.ts';
import { BLANK, createGrid, type Grid } from '../../src/puzzle/grid.ts';
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import type { LpRelaxation, ModelComparison } from '../../src/solver/milp/comparison.ts';
import {
  describeModels,
  explainRelaxations,
  explainTightModel,
  MODEL_TITLES,
  RELAXATION_PICTURE_NOTE,
} from '../../src/solver/milp/comparison-text.ts';
import type { ModelName } from '../../src/solver/milp/names.ts';
import { MEGABYTE } from '../../src/util/numbers.ts';
import { type CommandContext, getPlayer } from '../command.ts';
import { runWithProgress } from '../progress/progress.ts';
import { DAILY_NOTE } from './verdict-text.ts';

/** "Show the model", which explains the integer program behind a solve. */

/** A message's files together stay within this, even where Discord allows more. */
const MAX_UPLOAD_BYTES = 10 * MEGABYTE;
/** The part of the upload that is kept for the picture. */
const PICTURE_BYTES = MEGABYTE / 2;

const nameFile = (method: ModelName): string => `${method === 'milp' ? 'tight' : method}.lp`;

export const buildModelButton = (id: string, spoiler: boolean): CustomIdButton =>
  // Translators: A button under a solved puzzle. The model is a mathematical one.
  buildButton(t('Show the model'), buildCustomId('model', id, +spoiler));

export async function showModel(
  context: CommandContext<MessageComponentInteraction>,
  { puzzle }: StoredPuzzle,
  spoiler: string,
): Promise<void> {
  const { interaction, reply, app } = context;
  const player = getPlayer(context);
  await reply.defer(true);
  const maxFileBytes = Math.min(interaction.attachmentSizeLimit, MAX_UPLOAD_BYTES) - PICTURE_BYTES;
  const comparison = await runWithProgress<ModelComparison>(
    context,
    (hooks) => app.jobs.search('compareModels', { puzzle, maxFileBytes }, player, hooks),
    // Translators: “s” is short for seconds.
    (seconds) => msg('Building and relaxing the models, {seconds} s so far.', { seconds }),
  );
  if (!comparison) return reply.show({ text: t('Cancelled.') });

  const relaxations = comparison.models.flatMap(({ relaxation }) => relaxation ?? []);
  // Clues with a typo match no daily, but their relaxation can still show its picture.
  const dailies = [
    ...(await findMatchingDailies(app, player, puzzle)),
    ...(await findDailiesByPicture(
      app,
      player,
      relaxations.map((relaxation) => roundToGrid(puzzle, relaxation)),
    )),
  ];
  const models = comparison.models.map(({ file: _, ...model }) => model);
  const picture = relaxations.length > 0 && {
    png: await app.jobs.run('drawRelaxations', { puzzle, models }),
    description: t(describePicture(comparison)),
    spoiler: spoiler === '1',
  };
  await unrankDailies(app, player, dailies);
  await reply.show({
    text: formatModelText(puzzle, comparison, hasOpenDaily(dailies)),
    ...(picture && { picture }),
    documents: listFiles(comparison),
  });
}

/** Gives each cell its darkest colour, unless it is nearer to blank. */
const roundToGrid = (puzzle: Puzzle, { cells }: LpRelaxation): Grid =>
  createGrid(puzzle, (cell) => cells[cell].findIndex((value) => value >= 0.5) + 1 || BLANK);

function formatModelText(puzzle: Puzzle, comparison: ModelComparison, isDaily: boolean): string {
  const relaxations = explainRelaxations(puzzle, comparison);
  const tooLarge = comparison.models.filter(({ isFileTooLarge }) => isFileTooLarge);
  const smallPrint = [
    ...describeModels(comparison),
    ...(relaxations ? [RELAXATION_PICTURE_NOTE] : []),
    ...(tooLarge.length > 0 ? [describeMissingFiles(tooLarge.map(({ method }) => method))] : []),
  ];
  return joinLines(
    formatBold(t('This puzzle as an integer program')),
    // This has Markdown of its own, and no user's text.
    t(explainTightModel(puzzle, comparison)),
    relaxations && `\n${formatPlainText(relaxations)}`,
    isDaily && formatPlainText(DAILY_NOTE),
    ...smallPrint.map((line) => formatSubtext(t(line))),
  );
}

const describeMissingFiles = (methods: readonly ModelName[]): Message =>
  // Translators: {files} is the name of one file, or a list of them.
  msg('I left out {files}, to stay within the file size limit here.', {
    files: listOf(methods.map(nameFile)),
  });

const describePicture = ({ models }: ModelComparison): Message =>
  joinSentences([
    // Translators: Alt text. {models} is a list such as “Aggregated, Paper, Tight”.
    msg('The relaxation of each of these models, as a grid of shaded cells: {models}.', {
      models: listOf(
        models.flatMap(({ method, relaxation }) => (relaxation ? MODEL_TITLES[method] : [])),
        Infinity,
        'commas',
      ),
    }),
    RELAXATION_PICTURE_NOTE,
  ]);

const listFiles = ({ models }: ModelComparison): BotMessage['documents'] =>
  models.flatMap(({ method, file }) => (file ? { name: nameFile(method), text: file } : []));
