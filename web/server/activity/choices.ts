import { standingsOver } from '../../../src/daily/periods.ts';
import { type PeriodName, recordText } from '../../../src/daily/standing-words.ts';
import { dailyGame, ownGameOf } from '../../../src/play/launch.ts';
import { findGame, type SavedGame } from '../../../src/play/saved-games.ts';
import { MOST_SIDE } from '../../../src/play/sizes.ts';
import { startFreePlay } from '../../../src/play/start.ts';
import { participantsIn } from '../../../src/store/activity.ts';
import { fail, ok, type Result } from '../../../src/util/result.ts';
import type { LeaderboardRow, MenuChoice } from '../../protocol.ts';
import type { WebServices } from '../services.ts';
import { shownName } from '../view.ts';
import type { ActivityAuth, ActivityPlayer } from './auth.ts';

/** What each choice in the Activity's menu leads to. Who and where is always as Discord said. */

export interface ActivityServices extends WebServices {
  readonly activity: ActivityAuth;
  readonly webUrl: string;
}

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
  const theirs = other && (await findGame(db, { id: other.game_id }, now()));
  if (!theirs) return fail('They are not here any more.');
  if (choice.kind === 'race') {
    return ownGameOf(services, player, { id: theirs.puzzleId, puzzle: theirs.game.puzzle });
  }
  return theirs.shared ? ok(theirs) : fail('That board is theirs alone, but you can race them.');
}

export async function placesOver(
  services: ActivityServices,
  { guildId, userId }: ActivityPlayer,
  period: PeriodName,
): Promise<Result<LeaderboardRow[]>> {
  if (!guildId) return fail('Standings belong to servers.');
  const standings = await standingsOver(services, guildId, period, userId);
  const places = standings.map(async (standing) => ({
    place: standing.place,
    name: shownName(await services.activity.nameOf(standing.userId)),
    record: recordText(standing, period === 'today'),
    isOwn: standing.userId === userId,
  }));
  return ok(await Promise.all(places));
}
