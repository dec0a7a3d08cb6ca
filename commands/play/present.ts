import type { SavedGame } from '../../src/play/saved-games.ts';
import type { Result } from '../../src/puzzle/result.ts';
import { noteName } from '../../src/store/players.ts';
import { type Call, playerOf } from '../command.ts';
import { linkMessage } from './links.ts';

/** Shows a game in a reply of its own. Whoever starts a shared one gets their link at once. */
export async function present(call: Call, started: Result<SavedGame>): Promise<void> {
  const { reply, app } = call;
  if (!started.ok) return reply.refuse(started.error);
  const saved = started.value;
  await introduce(call, saved);
  await app.boards.show(reply, playerOf(call), saved.id);
  if (saved.shared && app.webUrl) {
    await reply.addPrivately(await linkMessage(app, playerOf(call), saved));
  }
}

/** Keeps the person's name for a shared board's page to show. Nothing else needs one. */
export async function introduce({ interaction, app }: Call, saved: SavedGame): Promise<void> {
  if (!saved.shared || !app.webUrl) return;
  const { member, user } = interaction;
  const nickname = member && ('nickname' in member ? member.nickname : member.nick);
  await noteName(app.db, saved.id, user.id, nickname ?? user.displayName);
}
