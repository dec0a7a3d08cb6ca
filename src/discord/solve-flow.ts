import type { MessageComponentInteraction } from 'discord.js';
import type { Reading } from '../formats/reading.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { outcomeScene } from '../render/outcome-scene.ts';
import { admit } from '../solver/admit.ts';
import { METHODS, type Method, type Outcome } from '../solver/outcome.ts';
import { type Fix, spliced } from '../solver/repair/fix.ts';
import { findDraft, saveDraft } from '../store/drafts.ts';
import { type ClueInput, clueFields, readClues } from './clue-input.ts';
import { chosen, menu, type Row, row } from './components.ts';
import { liveDailiesLike, noteSpoiled } from './daily/scoring.ts';
import { type Call, customId } from './feature.ts';
import { type Form, form } from './form.ts';
import { outcomeMessage } from './outcome-message.ts';
import { checkButton, notePosted } from './posted.ts';
import { refuseWithForm } from './second-try.ts';
import { solveInView } from './solving.ts';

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

export const methodNamed = (name: string | null): Method =>
  METHODS.find((method) => method === name) ?? 'auto';

export function clueForm(input: ClueInput, { method, isPrivate, spoiler }: Choices): Form {
  return form(
    customId('solve', method, +isPrivate, +spoiler),
    'Solve a nonogram',
    clueFields(input),
  );
}

/** From clues as they were given to the picture, or to a refusal that loses nothing typed. */
export async function solveInput(call: Call, input: ClueInput, choices: Choices): Promise<void> {
  const reading = await readClues(call, input, choices.isPrivate);
  if (reading.ok) return solveReading(call, reading.value, choices);
  if (input.file) return call.reply.refuse(reading.error);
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
  return solveReading(
    call,
    { puzzle: spliced(puzzle, fix.splices), notes: [`Corrected. ${fix.label}`] },
    choices,
  );
}

async function solveReading(call: Call, given: Reading, wished: Choices): Promise<void> {
  const { reply, app } = call;
  const { puzzle } = given;
  const admitted = admit(puzzle, wished.method);
  if (!admitted.ok) return reply.refuse(admitted.error);

  const dailies =
    (await app.background.run('Could not look for the daily', liveDailiesLike(call, puzzle))) ?? [];
  const choices = { ...wished, isPrivate: wished.isPrivate || dailies.length > 0 };
  const reading = dailies.length > 0 ? { ...given, notes: [...given.notes, DAILY_NOTE] } : given;
  await reply.defer(choices.isPrivate);
  await noteSpoiled(call, dailies);
  const outcome = await solveInView(call, puzzle, choices.method);
  if (!outcome) return reply.show({ text: 'Cancelled.' });
  const png = await app.jobs.chore('draw', outcomeScene(puzzle, outcome));
  // The answer is worth having even when the store is down and nothing more can be offered.
  const offer = await app.background.run(
    'Could not store a solve',
    offerAfter(call, puzzle, outcome, choices),
  );
  const message = outcomeMessage(reading, outcome, {
    png,
    id: offer?.id,
    spoiler: choices.spoiler,
  });
  await reply.show({ ...message, rows: offer?.rows });
}

/** An id and a way to check an answer; or, for clues with no solution, their corrections. */
async function offerAfter(
  call: Call,
  puzzle: Puzzle,
  { status, diagnosis }: Outcome,
  choices: Choices,
): Promise<{ id?: string; rows: Row[] }> {
  if (status !== 'none') {
    const id = await notePosted(call, puzzle, choices.isPrivate);
    return { id, rows: [row(checkButton(id))] };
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
