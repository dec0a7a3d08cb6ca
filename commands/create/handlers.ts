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

/** The private preview of a new puzzle, and the controls that adjust it. */

interface PreviewSettings {
  readonly size?: number;
  readonly colours?: number;
  readonly isInverted?: boolean;
  /** Makes the solution unique by adding given cells, instead of by changing the picture. */
  readonly keepsPicture?: boolean;
  readonly title: string;
}

/** A stored preview. One from an older release lacks `source` and `wish`, so cannot be updated. */
export interface Preview extends Pick<Creation, 'puzzle' | 'difficulty'> {
  readonly source?: { readonly text: string } | { readonly base64: string };
  /** The settings that the preview was made with. */
  readonly wish?: PreviewSettings;
}

const KEEP_PICTURE_LABEL = 'Keep my picture';

export const PREVIEW_GONE = 'I keep a preview for a day. Please create it again.';

export function drawingForm({ size, colours, title }: PreviewSettings, grid = ''): Form {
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

/** Shows the user a private preview, with the puzzle as a file and controls to adjust it. */
export async function createFrom(
  context: Call,
  source: Drawn,
  settings: PreviewSettings,
): Promise<void> {
  await context.reply.defer(true);
  const preview = await buildPreview(context, source, settings);
  if (preview.ok) return context.reply.show(preview.value);
  return typeof source === 'string'
    ? refuseWithForm(context, preview.error, 'Edit the drawing', drawingForm(settings, source))
    : context.reply.refuse(preview.error);
}

/** Rebuilds the preview with one setting changed. If that fails, the old preview stays. */
export async function remake(
  context: Call<MessageComponentInteraction>,
  key: string,
  setting: string,
): Promise<void> {
  const { interaction, reply, app } = context;
  const { source, wish: settings } =
    (await findDraft<Preview>(app.db, key, app.now()))?.content ?? {};
  if (!source || !settings) return reply.refuse(PREVIEW_GONE);
  await reply.deferUpdate();
  const value = Number(chosen(interaction)[0]);
  const changes: Record<string, Partial<PreviewSettings>> = {
    size: { size: value },
    colours: { colours: value },
    invert: { isInverted: !settings.isInverted },
    keep: { keepsPicture: !settings.keepsPicture },
  };
  const drawn = 'text' in source ? source.text : Buffer.from(source.base64, 'base64');
  const preview = await buildPreview(context, drawn, { ...settings, ...changes[setting] }, source);
  return preview.ok ? reply.show(preview.value) : reply.refuse(preview.error);
}

async function buildPreview(
  context: Call,
  drawn: Drawn,
  settings: PreviewSettings,
  storedSource?: Preview['source'],
): Promise<Result<Message>> {
  const { interaction, app } = context;
  const { title, keepsPicture, ...sketchOptions } = settings;
  const sketch = await inQueue(context, (asker, hooks) =>
    app.jobs.look('sketch', { ...sketchOptions, source: drawn }, asker, hooks),
  );
  if (!sketch.ok) return sketch;
  const { picture, copy } = sketch.value;
  const { made } = await searchInView(context, 'create', { ...picture, keepsPicture });
  if (!made.ok) return made;

  const creation = made.value;
  const puzzle = { ...creation.puzzle, about: { title: toSafeLine(title, 60) || undefined } };
  const source =
    storedSource ??
    (typeof copy === 'string' ? { text: copy } : { base64: Buffer.from(copy).toString('base64') });
  const preview: Preview = { puzzle, difficulty: creation.difficulty, source, wish: settings };
  const key = await saveDraft(app.db, interaction.user.id, preview, app.now());
  const [headline, ...details] = creationText(creation, `press “${KEEP_PICTURE_LABEL}”`);
  return ok({
    text: lines(bold(headline), ...details.map(plain)),
    picture: {
      png: await app.jobs.run('draw', creationScene(creation)),
      description: `Your puzzle, solved. ${headline}`,
    },
    document: puzzle.given
      ? { name: 'puzzle.json', text: `${makeJson([puzzle])}\n` }
      : { name: 'puzzle.non', text: `${makeNon(puzzle)}\n` },
    rows: previewRows(key, settings, longerSideOf(puzzle), creation.changed.length > 0),
  });
}

const SIZE_CHOICES = [10, 15, 20, 25, 30, 40, 50];
const COLOUR_COUNT_CHOICES = [1, 2, 3, 4, 5, 6, 8];

export function previewRows(
  key: string,
  { colours = 1, isInverted, keepsPicture }: PreviewSettings,
  size: number,
  isChanged: boolean,
): Row[] {
  const buildMenuRow = (
    setting: string,
    placeholder: string,
    presets: number[],
    current: number,
    label: (n: number) => string,
  ): Row => {
    const options = [...new Set([...presets, current])]
      .sort((a, b) => a - b)
      .map((n) => ({ label: label(n), value: `${n}`, default: n === current }));
    return row(menu(placeholder, customId('remake', key, setting), options));
  };
  const invert = button(isInverted ? 'Invert back' : 'Invert', customId('remake', key, 'invert'));
  const keep = button(
    keepsPicture ? 'Change cells instead' : KEEP_PICTURE_LABEL,
    customId('remake', key, 'keep'),
  );
  return [
    buildMenuRow('size', 'Size', SIZE_CHOICES, size, (n) => `${n} cells on the longer side`),
    buildMenuRow('colours', 'Colours', COLOUR_COUNT_CHOICES, colours, (n) =>
      n === 1 ? 'Black and white' : `Up to ${n} colours`,
    ),
    row(
      button('Post it for the channel', customId('publish', key), ButtonStyle.Primary),
      ...(colours === 1 ? [invert] : []),
      ...(isChanged || keepsPicture ? [keep] : []),
    ),
  ];
}
