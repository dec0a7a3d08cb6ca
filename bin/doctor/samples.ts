import { SnowflakeUtil } from 'discord.js';
import { buildPreviewRows } from '../../commands/create/preview-rows.ts';
import { buildBoardMessage } from '../../commands/play/board-message.ts';
import type { BoardMessageServices } from '../../commands/play/links.ts';
import { buildCheckButton } from '../../commands/posted/buttons.ts';
import { buildOutcomeMessage } from '../../commands/solve/outcome-message.ts';
import { filterCatalogue } from '../../src/catalogue/catalogue.ts';
import { DEFAULT_TRACK, getOrCreateDaily } from '../../src/daily/rotation.ts';
import { buildActionRow } from '../../src/discord/components.ts';
import type { BotMessage } from '../../src/discord/message.ts';
import { formatNon } from '../../src/formats/files/non.ts';
import { giveUpGame } from '../../src/play/actions.ts';
import { startFreePlay } from '../../src/play/free-play.ts';
import { findGame } from '../../src/play/saved-games.ts';
import { pixelArtToPuzzle, unpackPixelArt } from '../../src/puzzle/pixel-art.ts';
import { widthOf } from '../../src/puzzle/puzzle.ts';
import { buildOutcomeScene } from '../../src/render/scene-builders.ts';
import type { Player } from '../../src/services/player.ts';
import type { Daily } from '../../src/store/dailies.ts';
import type { DailyPost } from '../../src/store/posts.ts';
import { claimPost, markPostSent } from '../../src/store/posts.ts';
import type { DailySchedule } from '../../src/store/schedules.ts';
import { saveSchedule } from '../../src/store/schedules.ts';
import { unwrapOrThrow } from '../terminal/exit.ts';

/**
 * Samples of each kind of message for `doctor --channel`, built by the code that builds real ones.
 */

export const HEART_PUZZLE = pixelArtToPuzzle(unpackPixelArt('.#.#./#####/#####/.###./..#..'));

/** A message, and what it is edited into. */
export interface SampleMessage {
  readonly name: string;
  readonly versions: readonly [BotMessage, BotMessage];
}

const PLAYER: Player = { userId: 'doctor', guildId: null, channelId: null };

export async function buildSampleMessages(
  services: BoardMessageServices,
): Promise<SampleMessage[]> {
  const { jobs } = services;
  const outcome = await jobs.solve({ puzzle: HEART_PUZZLE, method: 'auto', first: false });
  const png = await jobs.run('draw', buildOutcomeScene(HEART_PUZZLE, outcome));
  const buildSolvedMessage = (spoiler: boolean): BotMessage => ({
    ...buildOutcomeMessage({ puzzle: HEART_PUZZLE, notes: [] }, outcome, { png, spoiler }),
    rows: [buildActionRow(buildCheckButton('sample'))],
  });
  const preview: BotMessage = {
    ...buildSolvedMessage(false),
    documents: [{ name: 'puzzle.non', text: formatNon(HEART_PUZZLE) }],
    rows: buildPreviewRows(
      'sample',
      { title: '' },
      { size: widthOf(HEART_PUZZLE), isChanged: true },
    ),
  };
  return [
    {
      name: 'a note that becomes a solution',
      versions: [{ text: 'Solving…' }, buildSolvedMessage(false)],
    },
    { name: 'a spoiler', versions: [buildSolvedMessage(true), buildSolvedMessage(true)] },
    { name: 'a preview with a file', versions: [preview, preview] },
    { name: 'a board of buttons', versions: await buildBoardMessages(services, 5) },
    { name: 'a board of menus', versions: await buildBoardMessages(services, 15) },
  ];
}

/** A new game's message, and the same game's message once it has been given up. */
async function buildBoardMessages(
  services: BoardMessageServices,
  size: number,
): Promise<[BotMessage, BotMessage]> {
  const saved = unwrapOrThrow(
    await startFreePlay(services, PLAYER, { size, maxSize: size }, false),
  );
  const board = await buildBoardMessage(services, PLAYER, saved);
  await giveUpGame(services, PLAYER, saved);
  const ended = await findGame(services.db, saved, services.now());
  return [board, await buildBoardMessage(services, PLAYER, ended ?? saved)];
}

/**
 * Creates a schedule for a made-up server that has one earlier post. It uses free-play pictures, so
 * that it reveals no real daily.
 */
export async function createSampleSchedule(
  { db, now }: BoardMessageServices,
  channelId: string,
): Promise<{ schedule: DailySchedule; daily: Daily; post: DailyPost }> {
  const destination = {
    guild_id: `${SnowflakeUtil.generate()}`,
    channel_id: channelId,
    track: DEFAULT_TRACK,
  };
  const schedule = {
    ...destination,
    time: '00:00',
    zone: 'UTC',
    role_id: null,
    opens_thread: 0,
    thread_problem: null,
    due_at: null,
    paused: null,
    language: null,
  };
  await saveSchedule(db, schedule);
  const entries = filterCatalogue('play', {}).map((entry) => ({ ...entry, use: 'daily' as const }));
  const [previousDay, day] = ['2026-01-01', '2026-01-02'];
  const post = { ...destination, day, claimed_at: now(), message_id: null, stacked: 1 };
  await getOrCreateDaily(db, previousDay, DEFAULT_TRACK, now(), entries);
  await claimPost(db, { ...post, day: previousDay });
  await markPostSent(db, { ...post, day: previousDay }, '1');
  return { schedule, post, daily: await getOrCreateDaily(db, day, DEFAULT_TRACK, now(), entries) };
}
