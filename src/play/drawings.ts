import { randomBytes } from 'node:crypto';
import { msg } from '../i18n/message.ts';
import { DRAWING_SIDE, type Drawing, drawingToPuzzle, isBlankDrawing } from '../maker/drawing.ts';
import { MAX_DRAWINGS, type SavedDrawing, TOO_MANY_DRAWINGS } from '../maker/saved-drawing.ts';
import type { RatedPuzzle } from '../puzzle/puzzle.ts';
import type { Player } from '../services/player.ts';
import type { Services } from '../services/services.ts';
import { countDrawings, listDrawingRows, upsertDrawingRow } from '../store/drawings.ts';
import { type Failure, fail, ok, type Result } from '../util/result.ts';

/** The rules for keeping a person's drawings, and for making a puzzle of one. */

export const NOTHING_DRAWN = fail(msg('Draw something first.'));

/** The last changed comes first. */
export async function listDrawings({ db }: Services, { userId }: Player): Promise<SavedDrawing[]> {
  const rows = await listDrawingRows(db, userId);
  return rows.map(({ id, version, content }) => ({ id, version, drawing: JSON.parse(content) }));
}

/**
 * Saves a drawing and returns its id and version. If another page has changed it meanwhile, both are
 * kept: this one is saved under a new id. `writer` identifies the page.
 */
export async function saveDrawing(
  services: Services,
  player: Player,
  { id, version, drawing }: SavedDrawing,
  writer: string,
): Promise<Result<Omit<SavedDrawing, 'drawing'>>> {
  const { db, now } = services;
  const content = JSON.stringify(drawing);
  const row = { user_id: player.userId, id, content, version, writer, touched_at: now() };
  const savedVersion = await upsertDrawingRow(db, row, MAX_DRAWINGS);
  if (savedVersion !== undefined) return ok({ id, version: savedVersion });
  if ((await countDrawings(db, player.userId)) >= MAX_DRAWINGS) return fail(TOO_MANY_DRAWINGS);
  return saveDrawing(services, player, { id: generateDrawingId(), version: 0, drawing }, writer);
}

export function checkDrawingSize(width: number, height: number): Failure | undefined {
  const { max } = DRAWING_SIDE;
  if (Math.max(width, height) <= max) return undefined;
  return fail(
    msg('That is {width}×{height}, and the editor holds {max}×{max}. Make it smaller first.', {
      width,
      height,
      max,
    }),
  );
}

/** Adds a drawing to the person's list, unless it is there already. Returns its id. */
export async function addDrawing(
  services: Services,
  player: Player,
  drawing: Drawing,
): Promise<Result<string>> {
  const sizeFailure = checkDrawingSize(drawing.grid.width, drawing.grid.height);
  if (sizeFailure) return sizeFailure;
  const same = (await listDrawings(services, player)).find(
    (saved) => JSON.stringify(saved.drawing) === JSON.stringify(drawing),
  );
  if (same) return ok(same.id);
  const added = { id: generateDrawingId(), version: 0, drawing };
  const saved = await saveDrawing(services, player, added, '');
  return saved.ok ? ok(saved.value.id) : saved;
}

/** The drawing's puzzle, if that has exactly one solution. */
export async function toFairPuzzle(
  { jobs }: Services,
  player: Player,
  drawing: Drawing,
  signal?: AbortSignal,
): Promise<Result<RatedPuzzle>> {
  if (isBlankDrawing(drawing)) return NOTHING_DRAWN;
  const { puzzle } = drawingToPuzzle(drawing);
  const request = { puzzle, method: 'auto', first: false } as const;
  const { status, difficulty } = await jobs.solve(request, player, { signal });
  if (status === 'unique' && difficulty) return ok({ puzzle, difficulty });
  return fail(
    status === 'multiple'
      ? msg('This puzzle has more than one solution. Use “Make it fair” in the editor first.')
      : msg(
          'I could not prove in time that this puzzle has one solution. Use “Make it fair” in the editor first.',
        ),
  );
}

const generateDrawingId = (): string => randomBytes(8).toString('hex');
