import type { MessageComponentInteraction } from 'discord.js';
import { buildActionRow, buildButton } from '../../src/discord/components.ts';
import { buildCustomId } from '../../src/discord/custom-id.ts';
import { formatBold, formatMention, formatSubtext, joinLines } from '../../src/discord/markdown.ts';
import { saveShownPuzzle } from '../../src/play/stored-puzzle.ts';
import { formatPuzzleSize, longerSideOf } from '../../src/puzzle/puzzle.ts';
import { listCreatedPuzzleSolvers, savePuzzleMaker } from '../../src/store/creations.ts';
import { findDraft } from '../../src/store/drafts.ts';
import { formatList, pluralise } from '../../src/util/text.ts';
import { type CommandContext, getPlayer } from '../command.ts';
import { formatPuzzleAltText } from '../posted/alt-text.ts';
import {
  buildCheckButton,
  buildHintButton,
  buildPlayButton,
  getMaxPlayableSide,
} from '../posted/buttons.ts';
import { postOnce } from '../posted/post-once.ts';
import { PREVIEW_EXPIRED, type PreviewDraft } from './handlers.ts';

/** Posts a user-made puzzle to the channel, and lists who has solved it. */

const MAX_NAMED_SOLVERS = 50;

export async function publishCreation(
  context: CommandContext<MessageComponentInteraction>,
  key: string,
): Promise<void> {
  const { interaction, reply, app } = context;
  const draft = await findDraft<PreviewDraft>(app.db, key, app.now());
  if (!draft) return reply.refuse(PREVIEW_EXPIRED);
  const { puzzle, difficulty } = draft.content;
  return postOnce(context, async () => {
    await reply.defer(false);
    const id = await saveShownPuzzle(app, getPlayer(context), puzzle, false);
    await savePuzzleMaker(app.db, id, interaction.user.id, puzzle.about?.title);
    const play = longerSideOf(puzzle) <= getMaxPlayableSide(app) ? [buildPlayButton(id)] : [];
    await reply.show({
      text: joinLines(
        `${formatBold(puzzle.about?.title ?? 'A new puzzle')} by ${formatMention(interaction.user.id)}`,
        formatSubtext(`${formatPuzzleSize(puzzle)} · ${difficulty} · id ${id}`),
      ),
      picture: {
        png: await app.jobs.run('draw', { puzzle, grids: [] }),
        description: formatPuzzleAltText(puzzle),
      },
      rows: [
        buildActionRow(
          ...play,
          buildCheckButton(id),
          buildHintButton(id),
          buildButton('Who solved it?', buildCustomId('solved', id)),
        ),
      ],
    });
  });
}

/** People are named only in the server where they solved it. */
export async function showSolvers(
  { interaction, reply, app }: CommandContext,
  id: string,
): Promise<void> {
  const all = await listCreatedPuzzleSolvers(app.db, id);
  const inThisServer = all.filter(
    ({ guildId }) => guildId !== null && guildId === interaction.guildId,
  );
  const names = inThisServer.map(({ userId }) => formatMention(userId));
  if (all.length > inThisServer.length) {
    names.push(`${pluralise(all.length - inThisServer.length, 'person', 'people')} elsewhere`);
  }
  const text =
    names.length > 0
      ? `Solved by ${formatList(names, MAX_NAMED_SOLVERS)}.`
      : 'Nobody has solved it yet.';
  return reply.showEphemeral({ text });
}
