import { ButtonStyle, type MessageComponentInteraction } from 'discord.js';
import { button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { type Form, form } from '../../src/discord/form.ts';
import { aside, bold, lines, plain } from '../../src/discord/markdown.ts';
import type { Drawn } from '../../src/formats/answer.ts';
import { makeNon } from '../../src/formats/non.ts';
import type { Creation } from '../../src/maker/create.ts';
import { creationText } from '../../src/maker/creation-text.ts';
import { notePosted } from '../../src/play/posted.ts';
import { longerSideOf, sizeOf } from '../../src/puzzle/puzzle.ts';
import { tidy } from '../../src/puzzle/words.ts';
import { creationScene } from '../../src/render/creation-scene.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { type Call, playerOf } from '../command.ts';
import { refuseWithForm } from '../input/reopen-form.ts';
import { cluesInWords } from '../posted/alt-text.ts';
import { checkButton, hintButton, mostSideIn, playButton } from '../posted/buttons.ts';
import { searchInView } from '../progress/progress.ts';

interface Wish {
  readonly size?: number;
  readonly colours?: number;
  readonly title: string;
}

type Draft = Pick<Creation, 'puzzle' | 'difficulty'>;

export function drawingForm({ size, colours, title }: Wish, grid = ''): Form {
  return form(customId('create', size ?? '', colours ?? ''), 'Draw a puzzle', [
    {
      id: 'grid',
      label: 'Your picture, a row to a line',
      placeholder: '.#.#.\n#####\n.###.\n..#..',
      value: grid,
      required: true,
    },
    { id: 'title', label: 'A name for it', value: title },
  ]);
}

/** Shows the maker a private preview, with the puzzle as a file. */
export async function createFrom(call: Call, source: Drawn, wish: Wish): Promise<void> {
  const { interaction, reply, app } = call;
  await reply.defer(true);
  const sketch = await app.jobs.run('sketch', { source, size: wish.size, colours: wish.colours });
  const made = sketch.ok ? (await searchInView(call, 'create', sketch.value)).made : sketch;
  if (!made.ok) {
    return typeof source === 'string'
      ? refuseWithForm(call, made.error, 'Edit the drawing', drawingForm(wish, source))
      : reply.refuse(made.error);
  }

  const creation = made.value;
  const puzzle = { ...creation.puzzle, about: { title: tidy(wish.title, 60) || undefined } };
  const key = await saveDraft(
    app.db,
    interaction.user.id,
    { puzzle, difficulty: creation.difficulty } satisfies Draft,
    app.now(),
  );
  const [headline, ...details] = creationText(creation);
  return reply.show({
    text: lines(bold(headline), ...details.map(plain)),
    picture: {
      png: await app.jobs.run('draw', creationScene(creation)),
      description: `Your puzzle, solved. ${headline}`,
    },
    document: { name: 'puzzle.non', text: `${makeNon(puzzle)}\n` },
    rows: [row(button('Post it for the channel', customId('publish', key), ButtonStyle.Primary))],
  });
}

export async function publishCreation(
  call: Call<MessageComponentInteraction>,
  key: string,
): Promise<void> {
  const { interaction, reply, app } = call;
  const draft = await findDraft<Draft>(app.db, key, app.now());
  if (!draft) return reply.refuse('I keep a preview for a day. Please create it again.');
  await reply.defer(false);
  const { puzzle, difficulty } = draft.content;
  const id = await notePosted(app, playerOf(call), puzzle, false);
  return reply.show({
    text: lines(
      `${bold(puzzle.about?.title ?? 'A new puzzle')} by <@${interaction.user.id}>`,
      aside(`${sizeOf(puzzle)} · ${difficulty} · id ${id}`),
    ),
    picture: {
      png: await app.jobs.run('draw', { puzzle, grids: [] }),
      description: cluesInWords(puzzle),
    },
    rows: [
      row(
        ...(longerSideOf(puzzle) <= mostSideIn(app) ? [playButton(id)] : []),
        checkButton(id),
        hintButton(id),
      ),
    ],
  });
}
