import { isCross, isDot, isInk, isUndecided, lookOf } from '../formats/answer/meanings.ts';
import { parseDrawing } from '../formats/answer/symbols.ts';
import { type Drawn, drawnText } from '../formats/answer.ts';
import { sizeError } from '../formats/draft.ts';
import { NAMED_COLOURS } from '../formats/palette.ts';
import { WHITE } from '../puzzle/colour.ts';
import { BLACK } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { quote } from '../puzzle/words.ts';
import { CLEAR, type Pixels } from './pixels.ts';

/** A drawn grid as pixel art. With no clues to go by, each symbol is taken to be what it looks like. */
export function pixelsOfDrawing(drawn: Drawn): Result<Pixels> {
  const text = drawnText(drawn);
  if (!text.ok)
    return fail(
      'I can use a PNG, JPEG, WebP or GIF picture, or a grid drawn as text. That is none of them.',
    );
  const drawing = parseDrawing(text.value);
  if (!drawing.ok) return drawing;
  const rows = drawing.value;
  const refusal = sizeError(rows[0].length, rows.length);
  if (refusal) return refusal;

  const cells = rows.flat();
  const looks = new Map<string, number>();
  const hasInk = cells.some(isInk);
  for (const symbol of new Set(cells)) {
    const named = NAMED_COLOURS.find(({ letter }) => letter === symbol)?.rgb;
    const isBlack = isInk(symbol) || isCross(symbol) || symbol === '*';
    const rgb =
      (isCross(symbol) && hasInk) || isDot(symbol)
        ? WHITE
        : isBlack
          ? BLACK.rgb
          : symbol === 'o' && !cells.some(isDot)
            ? WHITE
            : (named ?? lookOf(symbol));
    if (!rgb || isUndecided(symbol))
      return fail(
        `I cannot tell what ${quote(symbol)} should be. Draw with # and ., emoji squares, or colour letters such as r and b.`,
      );
    looks.set(symbol, rgb === WHITE && symbol !== 'w' ? CLEAR : Number.parseInt(rgb.slice(1), 16));
  }
  return ok({
    width: rows[0].length,
    height: rows.length,
    rgb: Int32Array.from(cells, (symbol) => looks.get(symbol) ?? CLEAR),
  });
}
