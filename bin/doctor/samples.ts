import { SnowflakeUtil } from 'discord.js';
import { previewRows } from '../../commands/create/handlers.ts';
import { boardMessage } from '../../commands/play/board-message.ts';
import type { BoardServices } from '../../commands/play/links.ts';
import { checkButton } from '../../commands/posted/buttons.ts';
import { outcomeMessage } from '../../commands/solve/outcome-message.ts';
import { entriesFor } from '../../src/catalogue/catalogue.ts';
import { dailyFor, USUAL_TRACK } from '../../src/daily/rotation.ts';
import { row } from '../../src/discord/components.ts';
import type { Message } from '../../src/discord/message.ts';
import { makeNon } from '../../src/formats/non.ts';
import { resign } from '../../src/play/actions.ts';
import { findGame } from '../../src/play/saved-games.ts';
import { startFreePlay } from '../../src/play/start.ts';
import { puzzleOf, unpackPicture } from '../../src/puzzle/inked.ts';
import { widthOf } from '../../src/puzzle/puzzle.ts';
import { outcomeScene } from '../../src/render/outcome-scene.ts';
import type { Player } from '../../src/services/player.ts';
import type { Daily } from '../../src/store/dailies.ts';
import type { Post } from '../../src/store/posts.ts';
import { claimPost, recordPost } from '../../src/store/posts.ts';
import type { Schedule } from '../../src/store/schedules.ts';
import { saveSchedule } from '../../src/store/schedules.ts';
import { accepted } from '../terminal/exit.ts';

/**
 * Samples of each kind of message for `doctor --channel`, built by the code that builds real ones.
 */

export const HEART = puzzleOf(unpackPicture('.#.#./#####/#####/.###./..#..'));

/** A message, and what it is edited into. */
export interface Sample {
  readonly name: string;
  readonly versions: readonly [Message, Message];
}

const PLAYER: Player = { userId: 'doctor', guildId: null, channelId: null };

export async function samplesOf(services: BoardServices): Promise<Sample[]> {
  const { jobs } = services;
  const outcome = await jobs.solve({ puzzle: HEART, method: 'auto', first: false });
  const png = await jobs.run('draw', outcomeScene(HEART, outcome));
  const buildSolvedMessage = (spoiler: boolean): Message => ({
    ...outcomeMessage({ puzzle: HEART, notes: [] }, outcome, { png, spoiler }),
    rows: [row(checkButton('sample'))],
  });
  const preview: Message = {
    ...buildSolvedMessage(false),
    document: { name: 'puzzle.non', text: makeNon(HEART) },
    rows: previewRows('sample', { title: '' }, widthOf(HEART), true),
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
  services: BoardServices,
  size: number,
): Promise<[Message, Message]> {
  const saved = accepted(await startFreePlay(services, PLAYER, { size, mostSize: size }, false));
  const board = await boardMessage(services, PLAYER, saved);
  await resign(services, PLAYER, saved);
  const ended = await findGame(services.db, saved, services.now());
  return [board, await boardMessage(services, PLAYER, ended ?? saved)];
}

/**
 * Creates a schedule for a made-up server that has one earlier post. It uses free-play pictures, so
 * that it reveals no real daily.
 */
export async function sampleSchedule(
  { db, now }: BoardServices,
  channelId: string,
): Promise<{ schedule: Schedule; daily: Daily; post: Post }> {
  const destination = {
    guild_id: `${SnowflakeUtil.generate()}`,
    channel_id: channelId,
    track: USUAL_TRACK,
  };
  const schedule = {
    ...destination,
    time: '00:00',
    zone: 'UTC',
    role_id: null,
    due_at: null,
    paused: null,
  };
  await saveSchedule(db, schedule);
  const entries = entriesFor('play', {}).map((entry) => ({ ...entry, use: 'daily' as const }));
  const [previousDay, day] = ['2026-01-01', '2026-01-02'];
  const post = { ...destination, day, claimed_at: now(), message_id: null, stacked: 1 };
  await dailyFor(db, previousDay, USUAL_TRACK, now(), entries);
  await claimPost(db, { ...post, day: previousDay });
  await recordPost(db, { ...post, day: previousDay }, '1');
  return { schedule, post, daily: await dailyFor(db, day, USUAL_TRACK, now(), entries) };
}
