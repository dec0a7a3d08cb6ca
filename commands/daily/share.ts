import type { MessageComponentInteraction } from 'discord.js';
import { loadDailyResult } from '../../src/daily/scoring.ts';
import { formatShareLine } from '../../src/daily/share-text.ts';
import { buildActionRow } from '../../src/discord/components.ts';
import { formatMention } from '../../src/discord/markdown.ts';
import { listSolvedAttempts } from '../../src/store/attempts.ts';
import type { CommandContext } from '../command.ts';
import { buildPlayButton } from '../posted/buttons.ts';
import { postOnce } from '../posted/post-once.ts';

/** Posts the user's result, which reveals nothing of the picture, with a Play button for others. */
export async function shareDailyResult(
  context: CommandContext<MessageComponentInteraction>,
  day: string,
  puzzleId: string,
): Promise<void> {
  const { interaction, reply, app } = context;
  const { id } = interaction.user;
  const solves = await listSolvedAttempts(app.db, id);
  const solve = solves.find((other) => other.day === day && other.puzzle_id === puzzleId);
  if (!solve) return reply.refuse('I have no solve of yours for that day.');
  const text = `${formatMention(id)} · ${formatShareLine(await loadDailyResult(app.db, solve, app.now()))}`;
  const post = (): Promise<void> =>
    reply.show({ text, rows: [buildActionRow(buildPlayButton(puzzleId))] });
  return postOnce(context, post, `${interaction.customId} ${id}`);
}
