import type { MessageComponentInteraction } from 'discord.js';
import {
  anyLive,
  dailiesLike,
  dailiesShownBy,
  dailiesWithClues,
  type RecentDaily,
} from '../../src/daily/live.ts';
import { noteSpoiled } from '../../src/daily/scoring.ts';
import { chosen, menu, type Row, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { type Form, form } from '../../src/discord/form.ts';
import type { Reading } from '../../src/formats/reading.ts';
import { notePosted } from '../../src/play/posted.ts';
import { startOf } from '../../src/puzzle/given.ts';
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import { outcomeScene } from '../../src/render/outcome-scene.ts';
import { checkMethod, METHODS, type Method } from '../../src/solver/method.ts';
import type { SolveOutcome } from '../../src/solver/outcome.ts';
import { type Fix, fixed } from '../../src/solver/repair/fix.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { type Call, playerOf } from '../command.ts';
import { type ClueInput, clueFields, isEmpty, readClues } from '../input/clues.ts';
import { PictureReview, type Recap, withRecap } from '../input/picture-review.ts';
import { refuseWithForm } from '../input/reopen-form.ts';
import { checkButton } from '../posted/buttons.ts';
import { postOnce } from '../posted/once.ts';
import { solveInView } from '../progress/progress.ts';
import { uniqueButton } from './make-unique.ts';
import { outcomeMessage } from './outcome-message.ts';

/** Solves the clues that a user sent, and replies with the result and its follow-up buttons. */

/** How the user wants the puzzle solved and shown. */
export interface Choices {
  readonly method: Method;
  readonly isPrivate: boolean;
  readonly spoiler: boolean;
}

interface FixDraft {
  readonly puzzle: Puzzle;
  readonly fixes: readonly Fix[];
  /** The settings of the original solve, which apply to the corrected one too. */
  readonly choices: Choices;
}

const DAILY_NOTE =
  'This is a daily puzzle, so only you can see this. Unless you had already solved it, your day is unranked.';

export const methodNamed = ({ app }: Call, name: string | null): Method =>
  METHODS.find((method) => method === name) ?? app.method;

export function clueForm(input: ClueInput, { method, isPrivate, spoiler }: Choices): Form {
  return form(
    customId('solve', method, +isPrivate, +spoiler),
    'Solve a nonogram',
    [
      ...clueFields(input),
      ...(input.given ? [{ id: 'given', label: 'Given cells', value: input.given }] : []),
    ],
    'Or attach a screenshot, a photo or a file',
  );
}

export const SOLVE_REVIEW = new PictureReview<Choices>(
  'solve',
  (context, { puzzle, marks }, settings, summary) =>
    solveReading(context, { puzzle, notes: [], picture: { marks, doubts: [] } }, settings, summary),
);

/**
 * Reads the clues and solves them. If they cannot be read, the error has a button that reopens what
 * was typed.
 */
export async function solveInput(
  context: Call,
  input: ClueInput,
  settings: Choices,
): Promise<void> {
  const reading = await readClues(context, input, settings.isPrivate);
  if (reading.ok && reading.value.picture) {
    return SOLVE_REVIEW.begin(context, reading.value.puzzle, reading.value.picture, settings);
  }
  if (reading.ok) return solveReading(context, reading.value, settings);
  if (input.file && isEmpty({ ...input, file: undefined })) {
    return context.reply.refuse(reading.error);
  }
  return refuseWithForm(context, reading.error, 'Edit the clues', clueForm(input, settings));
}

/** Solves again with the correction that was picked, in a new message. */
export async function applyFix(
  context: Call<MessageComponentInteraction>,
  key: string,
): Promise<void> {
  const draft = await findDraft<FixDraft>(context.app.db, key, context.app.now());
  const fix = draft?.content.fixes.at(Number(chosen(context.interaction)[0]));
  if (!draft || !fix) {
    return context.reply.refuse('I keep corrections for a day. Please send the clues again.');
  }
  const { puzzle, choices } = draft.content;
  const reading = { puzzle: fixed(puzzle, fix), notes: [`Corrected. ${fix.label}`] };
  const solve = (): Promise<void> => solveReading(context, reading, choices);
  return choices.isPrivate ? solve() : postOnce(context, solve);
}

async function solveReading(
  context: Call,
  original: Reading,
  requested: Choices,
  summary?: Recap,
): Promise<void> {
  const { reply, app } = context;
  const { puzzle } = original;
  const supported = checkMethod(puzzle, requested.method);
  if (!supported.ok) return reply.refuse(supported.error);

  // A daily's exact clues are recognised before anything is shown. An altered copy is recognised
  // after solving, by its picture.
  const findOrEmpty = async (search: Promise<RecentDaily[]>): Promise<RecentDaily[]> =>
    (await app.background.optional('Could not look for the daily', search)) ?? [];
  const exactMatches = await findOrEmpty(dailiesWithClues(app, playerOf(context), puzzle));
  await reply.defer(requested.isPrivate || anyLive(exactMatches));
  const outcome = await solveInView(context, {
    puzzle,
    method: requested.method,
    marks: original.picture?.marks,
  });
  if (!outcome) return reply.show({ text: 'Cancelled.' });
  const dailies =
    exactMatches.length > 0
      ? exactMatches
      : await findOrEmpty(findRevealedDailies(context, puzzle, outcome));
  const settings = { ...requested, isPrivate: requested.isPrivate || anyLive(dailies) };
  const reading = anyLive(dailies)
    ? { ...original, notes: [...original.notes, DAILY_NOTE] }
    : original;
  await reply.defer(settings.isPrivate);
  await noteSpoiled(app, playerOf(context), dailies);
  const png = await app.jobs.run('draw', outcomeScene(puzzle, outcome));
  // If the store is down, the answer is still sent, without its follow-up buttons.
  const followUp = await app.background.optional(
    'Could not store a solve',
    buildFollowUp(context, puzzle, outcome, settings),
  );
  const message = outcomeMessage(reading, outcome, {
    png,
    id: followUp?.id,
    spoiler: settings.spoiler,
  });
  await reply.show(withRecap({ ...message, rows: followUp?.rows }, summary));
}

/**
 * The dailies that the reply would give away, whether through a solution, the given cells or a
 * verdict on those cells.
 */
async function findRevealedDailies(
  context: Call,
  puzzle: Puzzle,
  { proved, solutions }: SolveOutcome,
): Promise<RecentDaily[]> {
  const grids = [...(proved ? [proved] : []), ...solutions, startOf(puzzle)];
  const shown = await dailiesShownBy(context.app, playerOf(context), grids);
  return shown.length === 0 && puzzle.given
    ? dailiesLike(context.app, playerOf(context), puzzle)
    : shown;
}

/**
 * The puzzle's id and the buttons for it, or a menu of corrections if the clues have no solution.
 */
async function buildFollowUp(
  context: Call,
  puzzle: Puzzle,
  { status, solutions, diagnosis }: SolveOutcome,
  choices: Choices,
): Promise<{ id?: string; rows: Row[] }> {
  if (status !== 'none') {
    const id = await notePosted(context.app, playerOf(context), puzzle, choices.isPrivate);
    const unique = status === 'multiple' ? [await uniqueButton(context, puzzle, solutions[0])] : [];
    return { id, rows: [row(checkButton(id), ...unique)] };
  }
  const fixes = diagnosis?.fixes ?? [];
  return {
    rows: fixes.length > 0 ? [await buildFixMenu(context, { puzzle, fixes, choices })] : [],
  };
}

async function buildFixMenu({ interaction, app }: Call, draft: FixDraft): Promise<Row> {
  const key = await saveDraft(app.db, interaction.user.id, draft, app.now());
  const options = draft.fixes.map(({ label, unique }, i) => ({
    label,
    value: `${i}`,
    description: unique ? 'Gives exactly one solution' : 'Gives at least one solution',
  }));
  return row(menu('Apply a correction and solve again', customId('fix', key), options));
}
