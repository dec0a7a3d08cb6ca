import { ButtonStyle, type MessageComponentInteraction } from 'discord.js';
import { findDraft, saveDraft } from '../store/drafts.ts';
import { button, row } from './components.ts';
import { type Call, customId } from './feature.ts';
import type { Form } from './form.ts';

/** A form cannot answer a form, so a refusal carries a button that reopens it filled in. */
export async function refuseWithForm(
  { interaction, reply, app }: Call,
  reason: string,
  label: string,
  filledIn: Form,
): Promise<void> {
  const key = await saveDraft(app.db, interaction.user.id, filledIn, app.now());
  await reply.refuse(reason, row(button(label, customId('reopen', key), ButtonStyle.Primary)));
}

export async function reopenForm(
  { interaction, reply, app }: Call<MessageComponentInteraction>,
  key: string,
): Promise<void> {
  const draft = await findDraft<Form>(app.db, key, app.now());
  if (draft?.userId === interaction.user.id) await interaction.showModal(draft.content);
  else await reply.refuse('I keep that text for a day, and it has gone. Please start again.');
}
