import type { MessageComponentInteraction } from 'discord.js';
import { getSelectedValues } from '../../src/discord/components.ts';
import { buildCustomId } from '../../src/discord/custom-id.ts';
import { formatBold, formatPlainText, joinLines } from '../../src/discord/markdown.ts';
import type { BotMessage } from '../../src/discord/message.ts';
import { buildModal, type ModalDefinition } from '../../src/discord/modal.ts';
import { formatJson } from '../../src/formats/files/json.ts';
import { formatNon } from '../../src/formats/files/non.ts';
import type { Message } from '../../src/i18n/message.ts';
import { joinSentences, msg } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import type { CreatedPuzzle } from '../../src/maker/create.ts';
import { describeCreatedPuzzle, describeLostColours } from '../../src/maker/creation-text.ts';
import {
  type Drawing,
  drawingToPixelArt,
  drawingToPuzzle,
  MAX_TITLE_LENGTH,
  puzzleToDrawing,
} from '../../src/maker/drawing.ts';
import { TREATMENT_NAMES } from '../../src/maker/treatments/names.ts';
import type { SketchOptions } from '../../src/maker/treatments/offer.ts';
import { longerSideOf } from '../../src/puzzle/puzzle.ts';
import { buildCreatedPuzzleScene } from '../../src/render/scene-builders.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { ok, type Result } from '../../src/util/result.ts';
import { toSafeLine } from '../../src/util/text.ts';
import { type CommandContext, getPlayer } from '../command.ts';
import { refuseWithFormButton } from '../input/reopen-form.ts';
import { runWithQueueStatus, searchWithQueueStatus } from '../progress/progress.ts';
import { PREVIEW_EXPIRED, type PreviewDraft, type PreviewSettings } from './preview-draft.ts';
import { buildPreviewRows, KEEP_PICTURE_LABEL, type PreviewControls } from './preview-rows.ts';
import { buildTreatmentTiles, describeTreatments } from './treatments.ts';

/** Makes and updates the private preview of a new puzzle. */

export function buildDrawingForm(
  { size, colours, title }: PreviewSettings,
  grid = '',
): ModalDefinition {
  return buildModal(buildCustomId('create', size ?? '', colours ?? ''), t('Draw a puzzle'), [
    {
      id: 'grid',
      label: t('Your picture, one row per line'),
      placeholder: '.#.#.\n#####\n.###.\n..#..',
      value: grid,
      required: true,
    },
    { id: 'title', label: t('A name for it'), value: title },
  ]);
}

/** Shows the user a private preview, with the puzzle as a file and controls to adjust it. */
export async function showPreview(
  context: CommandContext,
  source: SketchOptions['source'],
  settings: PreviewSettings,
): Promise<void> {
  await context.reply.defer(true);
  const preview = await buildPreview(context, source, { ...settings, treatment: 'best' });
  if (preview.ok) return context.reply.show(preview.value);
  return typeof source === 'string'
    ? refuseWithFormButton(
        context,
        preview.error,
        t('Edit the drawing'),
        buildDrawingForm(settings, source),
      )
    : context.reply.refuse(preview.error);
}

/** Shows the preview of a drawing from the editor. */
export async function showDrawingPreview(context: CommandContext, drawing: Drawing): Promise<void> {
  const preview = await buildDrawingPreview(context, drawing, { title: drawing.title });
  return preview.ok ? context.reply.show(preview.value) : context.reply.refuse(preview.error);
}

/** Rebuilds the preview with one setting changed. If that fails, the old preview stays. */
export async function updatePreview(
  context: CommandContext<MessageComponentInteraction>,
  key: string,
  setting: string,
): Promise<void> {
  const { interaction, reply, app } = context;
  const { source, wish: settings } =
    (await findDraft<PreviewDraft>(app.db, key, app.now()))?.content ?? {};
  if (!source || !settings) return reply.refuse(PREVIEW_EXPIRED);
  await reply.deferUpdate();
  const [selected] = getSelectedValues(interaction);
  const value = Number(selected);
  // Flat colour has no black-and-white form.
  const leavesFlat = value === 1 && settings.treatment === 'flat';
  const changes: Record<string, Partial<PreviewSettings>> = {
    size: { size: value },
    colours: { colours: value, ...(leavesFlat && { treatment: 'best' }) },
    treatment: { treatment: TREATMENT_NAMES.find((name) => name === selected) ?? 'best' },
    invert: { isInverted: !settings.isInverted },
    keep: { keepsPicture: !settings.keepsPicture },
  };
  const updated = { ...settings, ...changes[setting] };
  const preview = await ('drawing' in source
    ? buildDrawingPreview(context, source.drawing, updated)
    : buildPreview(
        context,
        'text' in source ? source.text : Buffer.from(source.base64, 'base64'),
        updated,
        source,
      ));
  return preview.ok ? reply.show(preview.value) : reply.refuse(preview.error);
}

async function buildPreview(
  context: CommandContext,
  drawn: SketchOptions['source'],
  settings: PreviewSettings,
  storedSource?: PreviewDraft['source'],
): Promise<Result<BotMessage>> {
  const { app } = context;
  const { title: _, keepsPicture, ...sketchOptions } = settings;
  const sketch = await runWithQueueStatus(context, (hooks) =>
    app.jobs.run('sketch', { ...sketchOptions, source: drawn }, hooks),
  );
  if (!sketch.ok) return sketch;
  const { picture, copy } = sketch.value;
  const offer = sketch.value.offer?.choices.length === 1 ? undefined : sketch.value.offer;
  const { made } = await searchWithQueueStatus(context, 'create', { ...picture, keepsPicture });
  if (!made.ok) return made;

  const source =
    storedSource ??
    (typeof copy === 'string' ? { text: copy } : { base64: Buffer.from(copy).toString('base64') });
  const notes = describeLostColours(sketch.value, msg('To keep them, choose more colours below.'));
  return ok(await createPreviewMessage(context, made.value, { source, settings, offer, notes }));
}

/** A drawing that has one solution stays exactly as it is, with its given cells. */
async function buildDrawingPreview(
  context: CommandContext,
  drawing: Drawing,
  settings: PreviewSettings,
): Promise<Result<BotMessage>> {
  const parts = { source: { drawing }, settings };
  const { puzzle, picture } = drawingToPuzzle(drawing);
  const { status, difficulty } = await runWithQueueStatus(context, (hooks) =>
    context.app.jobs.solve({ puzzle, method: 'auto', first: false }, getPlayer(context), hooks),
  );
  if (status === 'unique' && difficulty) {
    const creation = { puzzle, picture, difficulty, changed: [] };
    return ok(await createPreviewMessage(context, creation, { ...parts, unchanged: drawing }));
  }
  const { made } = await searchWithQueueStatus(context, 'create', {
    ...drawingToPixelArt(drawing),
    keepsPicture: settings.keepsPicture,
  });
  return made.ok ? ok(await createPreviewMessage(context, made.value, parts)) : made;
}

interface PreviewParts extends Pick<PreviewControls, 'offer'> {
  readonly source: NonNullable<PreviewDraft['source']>;
  readonly settings: PreviewSettings;
  readonly notes?: readonly Message[];
  /** The saved drawing that the preview shows exactly, so that “Touch up” makes no copy of it. */
  readonly unchanged?: Drawing;
}

/** Saves the preview's draft, and builds its message. */
async function createPreviewMessage(
  { interaction, app }: CommandContext,
  creation: CreatedPuzzle,
  { source, settings, offer, notes = [], unchanged }: PreviewParts,
): Promise<BotMessage> {
  const title = toSafeLine(settings.title, MAX_TITLE_LENGTH) || undefined;
  const puzzle = { ...creation.puzzle, about: { title } };
  const drawing = app.webUrl ? (unchanged ?? puzzleToDrawing(puzzle, creation.picture)) : undefined;
  const { difficulty } = creation;
  const preview: PreviewDraft = { puzzle, difficulty, source, wish: settings, drawing };
  const key = await saveDraft(app.db, interaction.user.id, preview, app.now());
  const [headline, ...details] = describeCreatedPuzzle(
    creation,
    msg('To have a few cells given in advance instead, press “{button}”.', {
      button: KEEP_PICTURE_LABEL,
    }),
  );
  const scene = buildCreatedPuzzleScene(creation);
  return {
    text: joinLines(formatBold(t(headline)), ...[...details, ...notes].map(formatPlainText)),
    picture: {
      png: await (offer
        ? app.jobs.run('drawTreatments', { tiles: buildTreatmentTiles(offer), scene })
        : app.jobs.run('draw', scene)),
      description: joinLines(
        // Translators: Alt text for a picture of the solution to a puzzle that the player made.
        t(joinSentences([msg('Your puzzle, solved.'), headline])),
        offer && describeTreatments(offer),
      ),
    },
    documents: [
      puzzle.given
        ? { name: 'puzzle.json', text: `${formatJson([puzzle])}\n` }
        : { name: 'puzzle.non', text: `${formatNon(puzzle)}\n` },
    ],
    rows: buildPreviewRows(key, settings, {
      size: longerSideOf(puzzle),
      isChanged: creation.changed.length > 0,
      offer,
      isSavedDrawing: 'drawing' in source,
      canOffer: interaction.inCachedGuild(),
      canTouchUp: drawing !== undefined,
    }),
  };
}
