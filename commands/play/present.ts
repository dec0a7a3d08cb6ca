import { noteLaunch } from '../../src/play/launch.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import type { Result } from '../../src/puzzle/result.ts';
import { noteName } from '../../src/store/players.ts';
import { type Call, playerOf } from '../command.ts';
import { linkMessage } from './links.ts';

/**
 * Starts a game, opens the Activity on it if there is one, and shows it in a reply of its own. The
 * reply has the plain link, and whoever starts a shared game gets theirs at once.
 */
export async function present(
  call: Call,
  shared: boolean,
  start: () => Promise<Result<SavedGame>>,
): Promise<void> {
  const { reply, app } = call;
  // Only the first response can launch, and the game must be there before it does.
  if (!app.hasActivity) await reply.defer(!shared);
  const started = await start();
  if (!started.ok) return reply.refuse(started.error);
  const saved = started.value;
  await introduce(call, saved);
  await launch(call, saved);
  await reply.defer(!shared);
  await app.boards.show(reply, playerOf(call), saved.id);
  if (saved.shared && app.webUrl) {
    await reply.addPrivately(await linkMessage(app, playerOf(call), saved));
  }
}

/** Opens the Activity on a game. False if there is none, or if Discord will not open it. */
export async function launch(call: Call, { id }: SavedGame): Promise<boolean> {
  if (!call.app.hasActivity) return false;
  await noteLaunch(call.app, playerOf(call), id);
  return call.reply.launch();
}

/** Keeps the person's name for a shared board's page to show. Nothing else needs one. */
export async function introduce({ interaction, app }: Call, saved: SavedGame): Promise<void> {
  if (!saved.shared || !app.webUrl) return;
  const { member, user } = interaction;
  const nickname = member && ('nickname' in member ? member.nickname : member.nick);
  await noteName(app.db, saved.id, user.id, nickname ?? user.displayName);
}
