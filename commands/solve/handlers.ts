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

/** How the person wants the puzzle solved and shown. */
export interface Choices {
  readonly method: Method;
  readonly isPrivate: boolean;
  readonly spoiler: boolean;
}

interface FixDraft {
  readonly puzzle: Puzzle;
  readonly fixes: readonly Fix[];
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
  (call, { puzzle, marks }, choices, recap) =>
    solveReading(call, { puzzle, notes: [], picture: { marks, doubts: [] } }, choices, recap),
);

/** From clues as they were given to the picture, or to a refusal that loses nothing typed. */
export async function solveInput(call: Call, input: ClueInput, choices: Choices): Promise<void> {
  const reading = await readClues(call, input, choices.isPrivate);
  if (reading.ok && reading.value.picture) {
    return SOLVE_REVIEW.begin(call, reading.value.puzzle, reading.value.picture, choices);
  }
  if (reading.ok) return solveReading(call, reading.value, choices);
  if (input.file && isEmpty({ ...input, file: undefined })) return call.reply.refuse(reading.error);
  return refuseWithForm(call, reading.error, 'Edit the clues', clueForm(input, choices));
}

/** Solves again with the correction that was picked, in a new message. */
export async function applyFix(
  call: Call<MessageComponentInteraction>,
  key: string,
): Promise<void> {
  const draft = await findDraft<FixDraft>(call.app.db, key, call.app.now());
  const fix = draft?.content.fixes.at(Number(chosen(call.interaction)[0]));
  if (!draft || !fix) {
    return call.reply.refuse('I keep corrections for a day. Please send the clues again.');
  }
  const { puzzle, choices } = draft.content;
  const reading = { puzzle: fixed(puzzle, fix), notes: [`Corrected. ${fix.label}`] };
  const solve = (): Promise<void> => solveReading(call, reading, choices);
  return choices.isPrivate ? solve() : postOnce(call, solve);
}

async function solveReading(
  call: Call,
  given: Reading,
  wished: Choices,
  recap?: Recap,
): Promise<void> {
  const { reply, app } = call;
  const { puzzle } = given;
  const supported = checkMethod(puzzle, wished.method);
  if (!supported.ok) return reply.refuse(supported.error);

  // Clues as they were posted are known before anything is shown, and any others by their picture.
  const lookFor = async (search: Promise<RecentDaily[]>): Promise<RecentDaily[]> =>
    (await app.background.optional('Could not look for the daily', search)) ?? [];
  const posted = await lookFor(dailiesWithClues(app, playerOf(call), puzzle));
  await reply.defer(wished.isPrivate || anyLive(posted));
  const outcome = await solveInView(call, {
    puzzle,
    method: wished.method,
    marks: given.picture?.marks,
  });
  if (!outcome) return reply.show({ text: 'Cancelled.' });
  const dailies =
    posted.length > 0 ? posted : await lookFor(dailiesInDisguise(call, puzzle, outcome));
  const choices = { ...wished, isPrivate: wished.isPrivate || anyLive(dailies) };
  const reading = anyLive(dailies) ? { ...given, notes: [...given.notes, DAILY_NOTE] } : given;
  await reply.defer(choices.isPrivate);
  await noteSpoiled(app, playerOf(call), dailies);
  const png = await app.jobs.run('draw', outcomeScene(puzzle, outcome));
  // The answer is worth having even when the store is down and nothing more can be offered.
  const offer = await app.background.optional(
    'Could not store a solve',
    offerAfter(call, puzzle, outcome, choices),
  );
  const message = outcomeMessage(reading, outcome, {
    png,
    id: offer?.id,
    spoiler: choices.spoiler,
  });
  await reply.show(withRecap({ ...message, rows: offer?.rows }, recap));
}

/** The dailies that the reply would give away: by a solution, by the given cells, or by a verdict on them. */
async function dailiesInDisguise(
  call: Call,
  puzzle: Puzzle,
  { proved, solutions }: SolveOutcome,
): Promise<RecentDaily[]> {
  const grids = [...(proved ? [proved] : []), ...solutions, startOf(puzzle)];
  const shown = await dailiesShownBy(call.app, playerOf(call), grids);
  return shown.length === 0 && puzzle.given ? dailiesLike(call.app, playerOf(call), puzzle) : shown;
}

/** An id and a way to check an answer; or, for clues with no solution, their corrections. */
async function offerAfter(
  call: Call,
  puzzle: Puzzle,
  { status, solutions, diagnosis }: SolveOutcome,
  choices: Choices,
): Promise<{ id?: string; rows: Row[] }> {
  if (status !== 'none') {
    const id = await notePosted(call.app, playerOf(call), puzzle, choices.isPrivate);
    const unique = status === 'multiple' ? [await uniqueButton(call, puzzle, solutions[0])] : [];
    return { id, rows: [row(checkButton(id), ...unique)] };
  }
  const fixes = diagnosis?.fixes ?? [];
  return { rows: fixes.length > 0 ? [await fixMenu(call, { puzzle, fixes, choices })] : [] };
}

async function fixMenu({ interaction, app }: Call, draft: FixDraft): Promise<Row> {
  const key = await saveDraft(app.db, interaction.user.id, draft, app.now());
  const options = draft.fixes.map(({ label, unique }, i) => ({
    label,
    value: `${i}`,
    description: unique ? 'Gives exactly one solution' : 'Gives at least one solution',
  }));
  return row(menu('Apply a correction and solve again', customId('fix', key), options));
}
