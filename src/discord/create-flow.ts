import { ButtonStyle, type MessageComponentInteraction } from 'discord.js';
import type { Drawn } from '../formats/answer.ts';
import { makeNon } from '../formats/non.ts';
import type { Creation } from '../maker/create.ts';
import { creationText } from '../maker/creation-text.ts';
import { fitsBoard } from '../play/game.ts';
import { sizeOf } from '../puzzle/puzzle.ts';
import { tidy } from '../puzzle/words.ts';
import { creationScene } from '../render/creation-scene.ts';
import { findDraft, saveDraft } from '../store/drafts.ts';
import { button, row } from './components.ts';
import { type Call, customId } from './feature.ts';
import { type Form, form } from './form.ts';
import { aside, bold, lines, plain } from './markdown.ts';
import { cluesInWords } from './message.ts';
import { checkButton, hintButton, notePosted, playButton } from './posted.ts';
import { refuseWithForm } from './second-try.ts';
import { searchInView } from './solving.ts';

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
  const sketch = await app.jobs.chore('sketch', { source, size: wish.size, colours: wish.colours });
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
      png: await app.jobs.chore('draw', creationScene(creation)),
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
  const id = await notePosted(call, puzzle, false);
  return reply.show({
    text: lines(
      `${bold(puzzle.about?.title ?? 'A new puzzle')} by <@${interaction.user.id}>`,
      aside(`${sizeOf(puzzle)} · ${difficulty} · id ${id}`),
    ),
    picture: {
      png: await app.jobs.chore('draw', { puzzle, grids: [] }),
      description: cluesInWords(puzzle),
    },
    rows: [row(...(fitsBoard(puzzle) ? [playButton(id)] : []), checkButton(id), hintButton(id))],
  });
}
