import { standingsOver } from '../../../src/daily/periods.ts';
import { type PeriodName, recordText } from '../../../src/daily/standing-words.ts';
import { dailyGame, ownGameOf } from '../../../src/play/launch.ts';
import { findGame, type SavedGame } from '../../../src/play/saved-games.ts';
import { MOST_SIDE } from '../../../src/play/sizes.ts';
import { startFreePlay } from '../../../src/play/start.ts';
import { participantsIn } from '../../../src/store/activity.ts';
import { fail, ok, type Result } from '../../../src/util/result.ts';
import type { LeaderboardRow, MenuChoice } from '../../protocol.ts';
import { shownName } from '../display-name.ts';
import type { ActivityPlayer } from './auth.ts';
import type { ActivityServices } from './services.ts';

/**
 * Carries out the choices in the Activity's menus. The user, server and channel always come from
 * Discord, and never from the page.
 */

export async function gameChosen(
  services: ActivityServices,
  player: ActivityPlayer,
  choice: Exclude<MenuChoice, { kind: 'standings' }>,
): Promise<Result<SavedGame>> {
  if (choice.kind === 'daily') return dailyGame(services, player);
  if (choice.kind === 'free') {
    return startFreePlay(
      services,
      player,
      { size: choice.size, mostSize: MOST_SIDE.page },
      choice.together,
    );
  }
  const { db, now } = services;
  const other = (await participantsIn(db, player.instanceId)).find(
    ({ user_id, here_until }) => user_id === choice.userId && here_until > now(),
  );
  const theirGame = other && (await findGame(db, { id: other.game_id }, now()));
  if (!theirGame) return fail('They are not here any more.');
  if (choice.kind === 'race') {
    return ownGameOf(services, player, { id: theirGame.puzzleId, puzzle: theirGame.game.puzzle });
  }
  return theirGame.shared
    ? ok(theirGame)
    : fail('That board is theirs alone, but you can race them.');
}

export async function placesOver(
  services: ActivityServices,
  { guildId, userId }: ActivityPlayer,
  period: PeriodName,
): Promise<Result<LeaderboardRow[]>> {
  if (!guildId) return fail('Standings belong to servers.');
  const standings = await standingsOver(services, guildId, period, userId);
  const rows = standings.map(async (standing) => ({
    place: standing.place,
    name: shownName(await services.activity.nameOf(standing.userId)),
    record: recordText(standing, period === 'today'),
    isOwn: standing.userId === userId,
  }));
  return ok(await Promise.all(rows));
}
