import { ButtonStyle, type MessageComponentInteraction } from 'discord.js';
import { type Button, button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import type { Form } from '../../src/discord/form.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import type { Call } from '../command.ts';

/** Saves a filled-in form, so that a button can open it again with nothing lost. */

/** Saves the form with its current values, and returns a button that opens it for this user. */
export async function formButton(
  { interaction, app }: Call,
  label: string,
  filledIn: Form,
): Promise<Button> {
  const key = await saveDraft(app.db, interaction.user.id, filledIn, app.now());
  return button(label, customId('reopen', key), ButtonStyle.Primary);
}

/** Discord cannot answer a form with another form, so the error has a button that reopens it. */
export async function refuseWithForm(
  context: Call,
  reason: string,
  label: string,
  filledIn: Form,
): Promise<void> {
  const reopen = await context.app.background.optional(
    'Could not keep a form',
    formButton(context, label, filledIn),
  );
  await context.reply.refuse(reason, ...(reopen ? [row(reopen)] : []));
}

export async function reopenForm(
  { interaction, reply, app }: Call<MessageComponentInteraction>,
  key: string,
): Promise<void> {
  const draft = await findDraft<Form>(app.db, key, app.now());
  if (!draft) {
    return reply.refuse('I keep that text for a day, and it has gone. Please start again.');
  }
  if (draft.userId !== interaction.user.id) return reply.refuse('That is someone else’s text.');
  return reply.open(draft.content);
}
