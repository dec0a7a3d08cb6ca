import { BLACK, type Colour, isColoured, type Puzzle } from '../../../src/puzzle/puzzle.ts';
import { pickTextColour } from '../../../src/util/colour.ts';

/** Passes a puzzle's colours to the style sheets. */

/** A plain black-on-white puzzle follows the theme. Any other is shown in its own colours. */
export const hasOwnColours = (puzzle: Puzzle): boolean =>
  isColoured(puzzle) || puzzle.background !== undefined || puzzle.colours[0].rgb !== BLACK.rgb;

/** The letter that is shown on a colour. Black has none. */
export const letterOf = ({ letter }: Colour): string => (letter === BLACK.letter ? '' : letter);

/** The CSS custom properties for a colour, and for text on top of it. */
export const toColourStyle = (rgb: string): Record<string, string> => ({
  '--ink': rgb,
  '--on-ink': pickTextColour(rgb),
});

export function setElementColour(element: HTMLElement, colour: Colour): void {
  for (const [name, value] of Object.entries(toColourStyle(colour.rgb))) {
    element.style.setProperty(name, value);
  }
  element.dataset.letter = letterOf(colour);
}
