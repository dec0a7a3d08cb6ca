import type { MessageComponentInteraction } from 'discord.js';
import { resultOf } from '../../src/daily/scoring.ts';
import { shareLine } from '../../src/daily/share.ts';
import { row } from '../../src/discord/components.ts';
import { mention } from '../../src/discord/markdown.ts';
import { solvesBy } from '../../src/store/attempts.ts';
import type { Call } from '../command.ts';
import { playButton } from '../posted/buttons.ts';
import { postOnce } from '../posted/once.ts';

/** Posts the user's result, which reveals nothing of the picture, with a Play button for others. */
export async function shareResult(
  context: Call<MessageComponentInteraction>,
  day: string,
  puzzleId: string,
): Promise<void> {
  const { interaction, reply, app } = context;
  const { id } = interaction.user;
  const solves = await solvesBy(app.db, id);
  const solve = solves.find((other) => other.day === day && other.puzzle_id === puzzleId);
  if (!solve) return reply.refuse('I have no solve of yours for that day.');
  const text = `${mention(id)} · ${shareLine(await resultOf(app.db, solve, app.now()))}`;
  const post = (): Promise<void> => reply.show({ text, rows: [row(playButton(puzzleId))] });
  return postOnce(context, post, `${interaction.customId} ${id}`);
}
