import { contrastingInk } from '../../../src/puzzle/colour.ts';
import { BLACK, type Colour, isColoured, type Puzzle } from '../../../src/puzzle/puzzle.ts';

/** Makes an element, as the last child of its parent. */
export function add(
  parent: HTMLElement,
  className: string,
  attributes: Record<string, string> = {},
): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  if (className) element.className = className;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** Plain black on white follows the theme. Any other puzzle is shown in its own colours. */
export const hasOwnColours = (puzzle: Puzzle): boolean =>
  isColoured(puzzle) || puzzle.background !== undefined || puzzle.colours[0].rgb !== BLACK.rgb;

export const letterOf = ({ letter }: Colour): string => (letter === BLACK.letter ? '' : letter);

/** The custom properties by which the style sheets know an ink. */
export const inkStyle = (rgb: string): Record<string, string> => ({
  '--ink': rgb,
  '--on-ink': contrastingInk(rgb),
});

export function setInk(element: HTMLElement, colour: Colour): void {
  for (const [name, value] of Object.entries(inkStyle(colour.rgb))) {
    element.style.setProperty(name, value);
  }
  element.dataset.letter = letterOf(colour);
}
