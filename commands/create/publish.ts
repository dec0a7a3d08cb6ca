import type { MessageComponentInteraction } from 'discord.js';
import { button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { aside, bold, lines, mention } from '../../src/discord/markdown.ts';
import { notePosted } from '../../src/play/posted.ts';
import { longerSideOf, sizeOf } from '../../src/puzzle/puzzle.ts';
import { noteMaker, solversOf } from '../../src/store/creations.ts';
import { findDraft } from '../../src/store/drafts.ts';
import { formatList, pluralise } from '../../src/util/text.ts';
import { type Call, playerOf } from '../command.ts';
import { cluesInWords } from '../posted/alt-text.ts';
import { checkButton, hintButton, mostSideIn, playButton } from '../posted/buttons.ts';
import { postOnce } from '../posted/once.ts';
import { PREVIEW_GONE, type Preview } from './handlers.ts';

/** Posts a user-made puzzle to the channel, and lists who has solved it. */

const MAX_NAMED_SOLVERS = 50;

export async function publishCreation(
  context: Call<MessageComponentInteraction>,
  key: string,
): Promise<void> {
  const { interaction, reply, app } = context;
  const draft = await findDraft<Preview>(app.db, key, app.now());
  if (!draft) return reply.refuse(PREVIEW_GONE);
  const { puzzle, difficulty } = draft.content;
  return postOnce(context, async () => {
    await reply.defer(false);
    const id = await notePosted(app, playerOf(context), puzzle, false);
    await noteMaker(app.db, id, interaction.user.id, puzzle.about?.title);
    const play = longerSideOf(puzzle) <= mostSideIn(app) ? [playButton(id)] : [];
    await reply.show({
      text: lines(
        `${bold(puzzle.about?.title ?? 'A new puzzle')} by ${mention(interaction.user.id)}`,
        aside(`${sizeOf(puzzle)} · ${difficulty} · id ${id}`),
      ),
      picture: {
        png: await app.jobs.run('draw', { puzzle, grids: [] }),
        description: cluesInWords(puzzle),
      },
      rows: [
        row(
          ...play,
          checkButton(id),
          hintButton(id),
          button('Who solved it?', customId('solved', id)),
        ),
      ],
    });
  });
}

/** People are named only in the server where they solved it. */
export async function showSolvers({ interaction, reply, app }: Call, id: string): Promise<void> {
  const all = await solversOf(app.db, id);
  const inThisServer = all.filter(
    ({ guildId }) => guildId !== null && guildId === interaction.guildId,
  );
  const names = inThisServer.map(({ userId }) => mention(userId));
  if (all.length > inThisServer.length) {
    names.push(`${pluralise(all.length - inThisServer.length, 'person', 'people')} elsewhere`);
  }
  const text =
    names.length > 0
      ? `Solved by ${formatList(names, MAX_NAMED_SOLVERS)}.`
      : 'Nobody has solved it yet.';
  return reply.showPrivately({ text });
}
