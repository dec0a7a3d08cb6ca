import type { MessageComponentInteraction } from 'discord.js';
import {
  findDailiesByClues,
  findDailiesByPicture,
  findMatchingDailies,
  hasOpenDaily,
  type RecentDaily,
} from '../../src/daily/recent.ts';
import { unrankDailies } from '../../src/daily/scoring.ts';
import { type ActionRow, buildActionRow, getSelectedValues } from '../../src/discord/components.ts';
import { buildCustomId } from '../../src/discord/custom-id.ts';
import { buildModal, type ModalDefinition } from '../../src/discord/modal.ts';
import type { PuzzleReading } from '../../src/formats/reading.ts';
import { t } from '../../src/i18n/translate.ts';
import { saveShownPuzzle } from '../../src/play/stored-puzzle.ts';
import { createStartingGrid } from '../../src/puzzle/given.ts';
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import { buildOutcomeScene } from '../../src/render/scene-builders.ts';
import { checkMethodSupports, METHODS, type Method } from '../../src/solver/method.ts';
import type { SolveOutcome } from '../../src/solver/outcome.ts';
import { applyPuzzleFix, type PuzzleFix } from '../../src/solver/repair/fix.ts';
import { findTextDoubt } from '../../src/solver/text-doubt.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { savePuzzle } from '../../src/store/puzzles.ts';
import { type CommandContext, getPlayer } from '../command.ts';
import { ClueReview, toTextFindings } from '../input/clue-review.ts';
import {
  buildClueFields,
  type ClueInput,
  isClueInputEmpty,
  readClueInput,
} from '../input/clues.ts';
import { buildFixMenu, describeAppliedFix } from '../input/fix-menu.ts';
import { type ReadingSummary, withReadingSummary } from '../input/reading-summary.ts';
import { refuseWithFormButton } from '../input/reopen-form.ts';
import { buildCheckButton } from '../posted/buttons.ts';
import { postOnce } from '../posted/post-once.ts';
import { solveWithProgress } from '../progress/progress.ts';
import { createMakeUniqueButton } from './make-unique.ts';
import { buildOutcomeMessage } from './outcome-message.ts';
import { buildModelButton } from './show-model.ts';
import { DAILY_NOTE } from './verdict-text.ts';

/** Solves the clues that a user sent, and replies with the result and its follow-up buttons. */

/** How the user wants the puzzle solved and shown. */
export interface SolveSettings {
  readonly method: Method;
  readonly isPrivate: boolean;
  readonly spoiler: boolean;
}

interface FixDraft {
  readonly puzzle: Puzzle;
  readonly fixes: readonly PuzzleFix[];
  /** The settings of the original solve, which apply to the corrected one too. */
  readonly choices: SolveSettings;
}

export const resolveMethod = ({ app }: CommandContext, name: string | null): Method =>
  METHODS.find((method) => method === name) ?? app.defaultMethod;

export function buildClueForm(
  input: ClueInput,
  { method, isPrivate, spoiler }: SolveSettings,
): ModalDefinition {
  return buildModal(
    buildCustomId('solve', method, +isPrivate, +spoiler),
    t('Solve a nonogram'),
    [
      ...buildClueFields(input),
      ...(input.given ? [{ id: 'given', label: t('Given cells'), value: input.given }] : []),
    ],
    t('Or attach a screenshot, a photo or a file'),
  );
}

export const SOLVE_REVIEW = new ClueReview<SolveSettings>(
  'solve',
  (context, { puzzle, marks }, settings, summary) =>
    solveReading(context, { puzzle, notes: [], picture: { marks, doubts: [] } }, settings, summary),
  'button',
);

/**
 * Reads the clues and solves them. If they cannot be read, the error has a button that reopens what
 * was typed.
 */
export async function solveClueInput(
  context: CommandContext,
  input: ClueInput,
  settings: SolveSettings,
): Promise<void> {
  const reading = await readClueInput(context, input, settings.isPrivate);
  if (reading.ok && reading.value.picture) {
    return SOLVE_REVIEW.begin(context, reading.value.puzzle, reading.value.picture, settings);
  }
  if (reading.ok) return solveReading(context, reading.value, settings);
  if (input.file && isClueInputEmpty({ ...input, file: undefined })) {
    return context.reply.refuse(reading.error);
  }
  return refuseWithFormButton(
    context,
    reading.error,
    t('Edit the clues'),
    buildClueForm(input, settings),
  );
}

/** Solves again with the correction that was picked, in a new message. */
export async function applyFix(
  context: CommandContext<MessageComponentInteraction>,
  key: string,
): Promise<void> {
  const draft = await findDraft<FixDraft>(context.app.db, key, context.app.now());
  const fix = draft?.content.fixes.at(Number(getSelectedValues(context.interaction)[0]));
  if (!draft || !fix) {
    return context.reply.refuse(t('I keep corrections for a day. Please send the clues again.'));
  }
  const { puzzle, choices } = draft.content;
  const reading = { puzzle: applyPuzzleFix(puzzle, fix), notes: [describeAppliedFix(fix)] };
  const solve = (): Promise<void> => solveReading(context, reading, choices);
  return choices.isPrivate ? solve() : postOnce(context, solve);
}

async function solveReading(
  context: CommandContext,
  original: PuzzleReading,
  requested: SolveSettings,
  summary?: ReadingSummary,
): Promise<void> {
  const { reply, app } = context;
  const { puzzle } = original;
  const supported = checkMethodSupports(puzzle, requested.method);
  if (!supported.ok) return reply.refuse(supported.error);

  // A daily's exact clues are recognised before anything is shown. An altered copy is recognised
  // after solving, by its picture.
  const findOrEmpty = async (search: Promise<RecentDaily[]>): Promise<RecentDaily[]> =>
    (await app.background.runOptional('Could not look for the daily', search)) ?? [];
  const exactMatches = await findOrEmpty(findDailiesByClues(app, getPlayer(context), puzzle));
  await reply.defer(requested.isPrivate || hasOpenDaily(exactMatches));
  const outcome = await solveWithProgress(context, {
    puzzle,
    method: requested.method,
    marks: original.picture?.marks,
  });
  if (!outcome) return reply.show({ text: t('Cancelled.') });
  const dailies =
    exactMatches.length > 0
      ? exactMatches
      : await findOrEmpty(findRevealedDailies(context, puzzle, outcome));
  const settings = { ...requested, isPrivate: requested.isPrivate || hasOpenDaily(dailies) };
  const reading = hasOpenDaily(dailies)
    ? { ...original, notes: [...original.notes, DAILY_NOTE] }
    : original;
  await reply.defer(settings.isPrivate);
  await unrankDailies(app, getPlayer(context), dailies);
  const doubt = findTextDoubt(reading, outcome);
  if (doubt) return SOLVE_REVIEW.begin(context, puzzle, toTextFindings(puzzle, doubt), settings);
  const png = await app.jobs.run('draw', buildOutcomeScene(puzzle, outcome));
  // If the store is down, the answer is still sent, without its follow-up buttons.
  const followUp = await app.background.runOptional(
    'Could not store a solve',
    buildFollowUp(context, puzzle, outcome, settings),
  );
  const message = buildOutcomeMessage(reading, outcome, {
    png,
    id: followUp?.id,
    spoiler: settings.spoiler,
  });
  await reply.show(withReadingSummary({ ...message, rows: followUp?.rows }, summary));
}

/**
 * The dailies that the reply would give away, whether through a solution, the given cells or a
 * verdict on those cells.
 */
async function findRevealedDailies(
  context: CommandContext,
  puzzle: Puzzle,
  { proved, solutions }: SolveOutcome,
): Promise<RecentDaily[]> {
  const grids = [...(proved ? [proved] : []), ...solutions, createStartingGrid(puzzle)];
  const shown = await findDailiesByPicture(context.app, getPlayer(context), grids);
  return shown.length === 0 && puzzle.given
    ? findMatchingDailies(context.app, getPlayer(context), puzzle)
    : shown;
}

/**
 * The puzzle's id and the buttons for it. Clues with no solution show no id, and get a menu of
 * corrections.
 */
async function buildFollowUp(
  context: CommandContext,
  puzzle: Puzzle,
  { status, solutions, diagnosis }: SolveOutcome,
  choices: SolveSettings,
): Promise<{ id?: string; rows: ActionRow[] }> {
  if (status !== 'none') {
    const id = await saveShownPuzzle(context.app, getPlayer(context), puzzle, choices.isPrivate);
    const unique =
      status === 'multiple' ? [await createMakeUniqueButton(context, puzzle, solutions[0])] : [];
    return {
      id,
      rows: [
        buildActionRow(buildCheckButton(id), ...unique, buildModelButton(id, choices.spoiler)),
      ],
    };
  }
  const { interaction, app } = context;
  const id = await savePuzzle(app.db, puzzle, app.now());
  const modelRow = buildActionRow(buildModelButton(id, choices.spoiler));
  const fixes = diagnosis?.fixes ?? [];
  if (fixes.length === 0) return { rows: [modelRow] };
  const draft: FixDraft = { puzzle, fixes, choices };
  const key = await saveDraft(app.db, interaction.user.id, draft, app.now());
  return { rows: [buildFixMenu(buildCustomId('fix', key), fixes), modelRow] };
}
