import { type DrawingInput, decodeDrawingInput } from '../formats/answer/parse-answer.ts';
import { parseDrawing } from '../formats/answer/parse-drawing.ts';
import {
  findSymbolColour,
  isCrossSymbol,
  isDotSymbol,
  isFilledSymbol,
} from '../formats/answer/symbols.ts';
import { NAMED_COLOURS } from '../formats/palette.ts';
import { checkSizeLimits } from '../formats/raw-puzzle.ts';
import { WHITE } from '../util/colour.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { quote } from '../util/text.ts';
import { type PixelImage, TRANSPARENT } from './pixels.ts';

const BLACK_PIXEL = 0x000000;

/**
 * Converts a grid drawn as text to pixel art. There are no clues to go by, so each symbol gets the
 * colour that it looks like.
 */
export function parseDrawingToPixels(drawn: DrawingInput): Result<PixelImage> {
  const text = decodeDrawingInput(drawn);
  if (!text.ok) {
    return fail(
      'I can use a PNG, JPEG, WebP or GIF picture, or a grid drawn as text. That is none of them.',
    );
  }
  const drawing = parseDrawing(text.value);
  if (!drawing.ok) return drawing;
  const rows = drawing.value;
  const sizeFailure = checkSizeLimits(rows[0].length, rows.length);
  if (sizeFailure) return sizeFailure;

  const cells = rows.flat();
  const symbols = [...new Set(cells)];
  const unknownSymbol = symbols.find((symbol) => symbolToPixel(symbol, symbols) === undefined);
  if (unknownSymbol) {
    return fail(
      `I cannot tell what ${quote(unknownSymbol)} should be. Draw with # and ., emoji squares, or colour letters such as r and b.`,
    );
  }
  const pixels = new Map(symbols.map((symbol) => [symbol, symbolToPixel(symbol, symbols)]));
  return ok({
    width: rows[0].length,
    height: rows.length,
    rgb: Int32Array.from(cells, (symbol) => pixels.get(symbol) ?? TRANSPARENT),
  });
}

function symbolToPixel(symbol: string, allSymbols: readonly string[]): number | undefined {
  if (isDotSymbol(symbol)) return TRANSPARENT;
  if (isFilledSymbol(symbol) || symbol === '*') return BLACK_PIXEL;
  if (isCrossSymbol(symbol)) return allSymbols.some(isFilledSymbol) ? TRANSPARENT : BLACK_PIXEL;
  // An o is orange beside dots, and a blank where there are none.
  if (symbol === 'o' && !allSymbols.some(isDotSymbol)) return TRANSPARENT;
  const namedColour = NAMED_COLOURS.find(({ letter }) => letter === symbol)?.rgb;
  if (!namedColour && findSymbolColour(symbol) === WHITE) return TRANSPARENT;
  const rgb = namedColour ?? findSymbolColour(symbol);
  return rgb === undefined ? undefined : Number.parseInt(rgb.slice(1), 16);
}
