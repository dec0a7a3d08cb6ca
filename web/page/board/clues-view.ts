import { computeLineStatus, type LineStatus } from '../../../src/coach/line-status.ts';
import { describeColour } from '../../../src/formats/palette.ts';
import { type Grid, getLineValues } from '../../../src/puzzle/grid.ts';
import { type Axis, formatLineName, getAxisClues, type Line } from '../../../src/puzzle/line.ts';
import { type Block, type Clue, isColoured, type Puzzle } from '../../../src/puzzle/puzzle.ts';
import { sum } from '../../../src/util/numbers.ts';
import { capitalise } from '../../../src/util/text.ts';
import { setElementColour } from './colour-style.ts';
import { appendDiv } from './dom.ts';

/** The space that board.css gives to each part of a clue, in ems. */
const CLUE_SIZES_EM = { digit: 0.5, gap: 0.42, letter: 0.42, line: 1.08, chip: 1.26, margin: 0.5 };

/** Identifies one clue number, so that the player's tick on it can be saved. */
export const toTickId = ({ axis, index }: Line, block: number): string =>
  `${axis} ${index} ${block}`;

/** One line's clue and its DOM elements. */
interface ClueElement {
  readonly line: Line;
  readonly clue: Clue;
  readonly element: HTMLElement;
  readonly numbers: readonly HTMLElement[];
  /** The cells and ticks that it was last drawn for. */
  drawnKey?: string;
}

/** The clues beside the rows, or those above the columns. */
export class CluesView {
  readonly element: HTMLElement;
  /** The length of the longest clue. */
  readonly maxLengthEm: number;
  private readonly clueElements: readonly ClueElement[];
  private readonly classHolders = new Map<string, ClueElement>();

  constructor(
    parent: HTMLElement,
    private readonly puzzle: Puzzle,
    axis: Axis,
  ) {
    const label = `${capitalise(axis)} clues`;
    this.element = appendDiv(parent, `clues of-${axis}s`, { role: 'group', 'aria-label': label });
    this.clueElements = getAxisClues(puzzle, axis).map((clue, index) =>
      this.createClueElement({ axis, index }, clue),
    );
    const measureBlock = ({ length }: Block): number => {
      if (axis === 'column') return isColoured(puzzle) ? CLUE_SIZES_EM.chip : CLUE_SIZES_EM.line;
      return (
        CLUE_SIZES_EM.digit * `${length}`.length +
        CLUE_SIZES_EM.gap +
        (isColoured(puzzle) ? CLUE_SIZES_EM.letter : 0)
      );
    };
    this.maxLengthEm =
      CLUE_SIZES_EM.margin +
      Math.max(1, ...this.clueElements.map(({ clue }) => sum(clue.map(measureBlock))));
  }

  draw(grid: Grid, ticks: readonly string[]): void {
    for (const clueElement of this.clueElements) {
      const values = getLineValues(this.puzzle, grid, clueElement.line);
      const ticked = clueElement.clue.map((_, k) => ticks.includes(toTickId(clueElement.line, k)));
      const key = `${values} ${ticked}`;
      if (clueElement.drawnKey === key) continue;
      clueElement.drawnKey = key;
      this.drawClue(clueElement, computeLineStatus(clueElement.clue, values), ticked);
    }
  }

  /** Moves a CSS class to the clue at this index. With no index, it removes the class. */
  moveClass(className: string, index: number | undefined): void {
    const [previous, clueElement] = [
      this.classHolders.get(className),
      this.clueElements[index ?? -1],
    ];
    if (previous === clueElement) return;
    previous?.element.classList.remove(className);
    clueElement?.element.classList.add(className);
    this.classHolders.set(className, clueElement);
  }

  private createClueElement(line: Line, clue: Clue): ClueElement {
    const id = `clue-${line.axis}-${line.index}`;
    const element = appendDiv(this.element, 'clue', { id, role: 'img' });
    const numbers = clue.map(({ length, colour }, k) => {
      const number = appendDiv(element, 'number', { 'data-tick': toTickId(line, k) });
      number.textContent = `${length}`;
      if (isColoured(this.puzzle)) setElementColour(number, this.puzzle.colours[colour - 1]);
      return number;
    });
    if (clue.length === 0) appendDiv(element, 'number placed').textContent = '0';
    return { line, clue, element, numbers };
  }

  private drawClue(
    clueElement: ClueElement,
    { isBroken, placed }: LineStatus,
    ticked: boolean[],
  ): void {
    const { puzzle } = this;
    clueElement.element.classList.toggle('broken', isBroken);
    const blockLabels = clueElement.clue.map(({ length, colour }, k) => {
      clueElement.numbers[k].classList.toggle('placed', placed[k]);
      clueElement.numbers[k].classList.toggle('ticked', ticked[k]);
      const colourText = isColoured(puzzle) && describeColour(puzzle.colours[colour - 1]);
      return [length, colourText, placed[k] ? 'placed' : ticked[k] && 'ticked']
        .filter(Boolean)
        .join(' ');
    });
    const label = `${capitalise(formatLineName(clueElement.line))} clue: ${blockLabels.join(', ') || 0}`;
    clueElement.element.setAttribute(
      'aria-label',
      `${label}${isBroken ? '. It cannot be met' : ''}.`,
    );
  }
}
