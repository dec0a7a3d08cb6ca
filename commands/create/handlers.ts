import { ButtonStyle, type MessageComponentInteraction } from 'discord.js';
import { button, chosen, menu, type Row, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { type Form, form } from '../../src/discord/form.ts';
import { bold, lines, plain } from '../../src/discord/markdown.ts';
import type { Message } from '../../src/discord/message.ts';
import type { Drawn } from '../../src/formats/answer.ts';
import { makeJson } from '../../src/formats/json.ts';
import { makeNon } from '../../src/formats/non.ts';
import type { Creation } from '../../src/maker/create.ts';
import { creationText } from '../../src/maker/creation-text.ts';
import { longerSideOf } from '../../src/puzzle/puzzle.ts';
import { creationScene } from '../../src/render/creation-scene.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { ok, type Result } from '../../src/util/result.ts';
import { toSafeLine } from '../../src/util/text.ts';
import type { Call } from '../command.ts';
import { refuseWithForm } from '../input/reopen-form.ts';
import { inQueue, searchInView } from '../progress/progress.ts';

interface Wish {
  readonly size?: number;
  readonly colours?: number;
  readonly isInverted?: boolean;
  /** Cells are to be given, and none changed. */
  readonly keepsPicture?: boolean;
  readonly title: string;
}

/** Those that an older release stored cannot be made again. */
export interface Preview extends Pick<Creation, 'puzzle' | 'difficulty'> {
  readonly source?: { readonly text: string } | { readonly base64: string };
  readonly wish?: Wish;
}

const KEEP = 'Keep my picture';

export const PREVIEW_GONE = 'I keep a preview for a day. Please create it again.';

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

/** Shows the maker a private preview, with the puzzle as a file and ways to change it. */
export async function createFrom(call: Call, source: Drawn, wish: Wish): Promise<void> {
  await call.reply.defer(true);
  const preview = await previewOf(call, source, wish);
  if (preview.ok) return call.reply.show(preview.value);
  return typeof source === 'string'
    ? refuseWithForm(call, preview.error, 'Edit the drawing', drawingForm(wish, source))
    : call.reply.refuse(preview.error);
}

/** Makes the preview again with one thing changed. If that fails, the old one stays. */
export async function remake(
  call: Call<MessageComponentInteraction>,
  key: string,
  what: string,
): Promise<void> {
  const { interaction, reply, app } = call;
  const { source, wish } = (await findDraft<Preview>(app.db, key, app.now()))?.content ?? {};
  if (!source || !wish) return reply.refuse(PREVIEW_GONE);
  await reply.deferUpdate();
  const value = Number(chosen(interaction)[0]);
  const changes: Record<string, Partial<Wish>> = {
    size: { size: value },
    colours: { colours: value },
    invert: { isInverted: !wish.isInverted },
    keep: { keepsPicture: !wish.keepsPicture },
  };
  const drawn = 'text' in source ? source.text : Buffer.from(source.base64, 'base64');
  const preview = await previewOf(call, drawn, { ...wish, ...changes[what] }, source);
  return preview.ok ? reply.show(preview.value) : reply.refuse(preview.error);
}

async function previewOf(
  call: Call,
  drawn: Drawn,
  wish: Wish,
  kept?: Preview['source'],
): Promise<Result<Message>> {
  const { interaction, app } = call;
  const { title, keepsPicture, ...commission } = wish;
  const sketch = await inQueue(call, (asker, hooks) =>
    app.jobs.look('sketch', { ...commission, source: drawn }, asker, hooks),
  );
  if (!sketch.ok) return sketch;
  const { picture, copy } = sketch.value;
  const { made } = await searchInView(call, 'create', { ...picture, keepsPicture });
  if (!made.ok) return made;

  const creation = made.value;
  const puzzle = { ...creation.puzzle, about: { title: toSafeLine(title, 60) || undefined } };
  const source =
    kept ??
    (typeof copy === 'string' ? { text: copy } : { base64: Buffer.from(copy).toString('base64') });
  const preview: Preview = { puzzle, difficulty: creation.difficulty, source, wish };
  const key = await saveDraft(app.db, interaction.user.id, preview, app.now());
  const [headline, ...details] = creationText(creation, `press “${KEEP}”`);
  return ok({
    text: lines(bold(headline), ...details.map(plain)),
    picture: {
      png: await app.jobs.run('draw', creationScene(creation)),
      description: `Your puzzle, solved. ${headline}`,
    },
    document: puzzle.given
      ? { name: 'puzzle.json', text: `${makeJson([puzzle])}\n` }
      : { name: 'puzzle.non', text: `${makeNon(puzzle)}\n` },
    rows: previewRows(key, wish, longerSideOf(puzzle), creation.changed.length > 0),
  });
}

const SIZES = [10, 15, 20, 25, 30, 40, 50];
const INKS = [1, 2, 3, 4, 5, 6, 8];

export function previewRows(
  key: string,
  { colours = 1, isInverted, keepsPicture }: Wish,
  size: number,
  isChanged: boolean,
): Row[] {
  const choice = (
    what: string,
    placeholder: string,
    usual: number[],
    current: number,
    label: (n: number) => string,
  ): Row => {
    const options = [...new Set([...usual, current])]
      .sort((a, b) => a - b)
      .map((n) => ({ label: label(n), value: `${n}`, default: n === current }));
    return row(menu(placeholder, customId('remake', key, what), options));
  };
  const invert = button(isInverted ? 'Invert back' : 'Invert', customId('remake', key, 'invert'));
  const keep = button(
    keepsPicture ? 'Change cells instead' : KEEP,
    customId('remake', key, 'keep'),
  );
  return [
    choice('size', 'Size', SIZES, size, (n) => `${n} cells on the longer side`),
    choice('colours', 'Colours', INKS, colours, (n) =>
      n === 1 ? 'Black and white' : `Up to ${n} colours`,
    ),
    row(
      button('Post it for the channel', customId('publish', key), ButtonStyle.Primary),
      ...(colours === 1 ? [invert] : []),
      ...(isChanged || keepsPicture ? [keep] : []),
    ),
  ];
}
