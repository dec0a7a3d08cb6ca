import { BLACK, type Puzzle } from '../puzzle/puzzle.ts';
import { channelsToHex, WHITE } from '../util/colour.ts';

const isHex = (colour: string): boolean => /^#[\da-f]{6}$/i.test(colour);

/**
 * Converts each of a puzzle's CSS colours to `#rrggbb`. A colour that the canvas cannot parse
 * becomes black, or white if it is the background. The canvas is loaded only if there is a colour
 * to convert.
 */
export async function convertColoursToHex(puzzle: Puzzle): Promise<Puzzle> {
  const { colours, background = WHITE } = puzzle;
  if (isHex(background) && colours.every(({ rgb }) => isHex(rgb))) return puzzle;

  const context = (await import('@napi-rs/canvas')).createCanvas(1, 1).getContext('2d');
  const toHex = (colour: string, backdrop: string, fallback: string): string => {
    context.fillStyle = backdrop;
    context.fillRect(0, 0, 1, 1);
    // The canvas ignores a style that it cannot parse, and keeps the one before.
    context.fillStyle = fallback;
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
    return channelsToHex([red, green, blue]);
  };
  const hexBackground = toHex(background, WHITE, WHITE);
  return {
    ...puzzle,
    colours: colours.map(({ letter, rgb }) => ({
      letter,
      rgb: toHex(rgb, hexBackground, BLACK.rgb),
    })),
    ...(puzzle.background && { background: hexBackground }),
  };
}
