import { offerPuzzle } from '../../../src/daily/offers.ts';
import { convertPuzzles } from '../../../src/formats/convert.ts';
import { msg } from '../../../src/i18n/message.ts';
import { t } from '../../../src/i18n/translate.ts';
import { drawingToPuzzle, isBlankDrawing } from '../../../src/maker/drawing.ts';
import {
  listDrawings,
  NOTHING_DRAWN,
  saveDrawing,
  toFairPuzzle,
} from '../../../src/play/drawings.ts';
import { issueLinkToken } from '../../../src/play/links.ts';
import { startTestGame } from '../../../src/play/start.ts';
import { hashToken } from '../../../src/play/tokens.ts';
import type { Player } from '../../../src/services/player.ts';
import { deleteDrawingRow } from '../../../src/store/drawings.ts';
import { fail, ok, type Result } from '../../../src/util/result.ts';
import type { EditorAnswers, EditorQuery } from '../../editor-protocol.ts';
import type { WebServices } from '../services.ts';

export async function answerEditorQuery(
  services: WebServices,
  player: Player,
  query: EditorQuery,
  signal: AbortSignal,
): Promise<Result<EditorAnswers[EditorQuery['kind']]>> {
  const { db, jobs, postPuzzle } = services;
  if ('drawing' in query && isBlankDrawing(query.drawing)) return NOTHING_DRAWN;
  switch (query.kind) {
    case 'list':
      return ok({
        ownerKey: hashToken(player.userId),
        drawings: await listDrawings(services, player),
        canPost: postPuzzle !== undefined && player.channelId !== null,
        canOffer: player.guildId !== null,
      });
    case 'save': {
      const saved = await saveDrawing(services, player, query.saved, query.writer);
      const written = await services.writeDrawing?.(query.saved.drawing);
      return saved.ok && written?.ok === false
        ? ok({ ...saved.value, warning: t(written.error) })
        : saved;
    }
    case 'delete':
      await deleteDrawingRow(db, player.userId, query.id);
      return ok(null);
    case 'fewestGiven': {
      const { puzzle, picture: solution } = drawingToPuzzle({ ...query.drawing, given: [] });
      return ok(await jobs.search('fewestGiven', { puzzle, solution }, player, { signal }));
    }
    case 'test': {
      const saved = await startTestGame(services, player, drawingToPuzzle(query.drawing).puzzle);
      return saved.ok ? ok(await issueLinkToken(services, player, saved.value.id)) : saved;
    }
    case 'export':
      return convertPuzzles([drawingToPuzzle(query.drawing).puzzle], query.format);
    case 'offer':
    case 'post': {
      const made = await toFairPuzzle(services, player, query.drawing, signal);
      if (!made.ok) return made;
      if (query.kind === 'offer') {
        const offered = await offerPuzzle(services, player, made.value.puzzle);
        return offered.ok ? ok(t(offered.value)) : offered;
      }
      const posted =
        (await postPuzzle?.(player, made.value)) ?? fail(msg('There is no channel to post in.'));
      return posted.ok ? ok(t('Your puzzle is posted in the channel.')) : posted;
    }
  }
}
