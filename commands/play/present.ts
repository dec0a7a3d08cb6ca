import { noteLaunch } from '../../src/play/launch.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { deleteActivityUser, isActivityUser } from '../../src/store/activity.ts';
import { noteName } from '../../src/store/players.ts';
import type { Result } from '../../src/util/result.ts';
import { type Call, playerOf } from '../command.ts';
import { linkMessage } from './links.ts';

/**
 * Starts a game and shows it in a reply of its own. The reply has the plain link, and whoever starts a
 * shared game gets theirs at once. For someone whose Activity has opened here before, it opens too.
 */
export async function present(
  call: Call,
  shared: boolean,
  start: () => Promise<Result<SavedGame>>,
): Promise<void> {
  const { reply, app } = call;
  // Only the first response can launch, and the game must be there before it does.
  const launches = await isSafeToLaunch(call);
  if (!launches) await reply.defer(!shared);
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

/**
 * Discord opens an unverified Activity for only a few people, and a refused launch may use up the
 * interaction. So a launch that nobody asked for is tried only where one has worked before.
 */
export async function isSafeToLaunch(call: Call): Promise<boolean> {
  const { app, reply } = call;
  return Boolean(app.hasActivity) && reply.canLaunch && isActivityUser(app.db, playerOf(call));
}

/**
 * Points the person's Activity at a game, and opens it unless the interaction has been answered
 * already. False if it was not opened.
 */
export async function launch(call: Call, { id }: SavedGame): Promise<boolean> {
  const { app, reply } = call;
  if (!app.hasActivity) return false;
  await noteLaunch(app, playerOf(call), id);
  if (!reply.canLaunch) return false;
  const launched = await reply.launch();
  if (!launched.ok) {
    app.log.warn({ reason: launched.error }, 'Discord refused to open the Activity');
    await deleteActivityUser(app.db, playerOf(call));
  }
  return launched.ok;
}

/** Keeps the person's name for a shared board's page to show. Nothing else needs one. */
export async function introduce({ interaction, app }: Call, saved: SavedGame): Promise<void> {
  if (!saved.shared || !app.webUrl) return;
  const { member, user } = interaction;
  const nickname = member && ('nickname' in member ? member.nickname : member.nick);
  await noteName(app.db, saved.id, user.id, nickname ?? user.displayName);
}
