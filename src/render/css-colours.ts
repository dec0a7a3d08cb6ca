import { rgbOf, WHITE } from '../puzzle/colour.ts';
import { BLACK, type Puzzle } from '../puzzle/puzzle.ts';

const isHex = (colour: string): boolean => /^#[\da-f]{6}$/i.test(colour);

/**
 * The puzzle with each CSS colour as `#rrggbb`. An ink that the canvas does not know is black, and
 * such a background is white. The canvas is loaded only if there is a colour to convert.
 */
export async function withHexColours(puzzle: Puzzle): Promise<Puzzle> {
  const { colours, background = WHITE } = puzzle;
  if (isHex(background) && colours.every(({ rgb }) => isHex(rgb))) return puzzle;

  const context = (await import('@napi-rs/canvas')).createCanvas(1, 1).getContext('2d');
  const toHex = (colour: string, behind: string, fallback: string): string => {
    context.fillStyle = behind;
    context.fillRect(0, 0, 1, 1);
    // The canvas ignores a style that it cannot parse, and keeps the one before.
    context.fillStyle = fallback;
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
    return rgbOf([red, green, blue]);
  };
  const paper = toHex(background, WHITE, WHITE);
  return {
    ...puzzle,
    colours: colours.map(({ letter, rgb }) => ({ letter, rgb: toHex(rgb, paper, BLACK.rgb) })),
    ...(puzzle.background && { background: paper }),
  };
}
