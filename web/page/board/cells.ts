import { colourName } from '../../../src/formats/palette.ts';
import { inked, isPencilled, type Marks } from '../../../src/play/marks.ts';
import { givenCells } from '../../../src/puzzle/given.ts';
import { BLANK, type Grid, placeOf, UNKNOWN } from '../../../src/puzzle/grid.ts';
import type { Inked } from '../../../src/puzzle/inked.ts';
import { heightOf, isColoured, type Puzzle, sizeOf, widthOf } from '../../../src/puzzle/puzzle.ts';
import { hasOwnColours, setInk } from './colour-style.ts';
import { add } from './dom.ts';

const ART_REVEAL_MS = 800;

/** The grid's DOM elements. Drawing updates only the cells that have changed. */
export class Cells {
  readonly element: HTMLElement;
  readonly cells: HTMLElement[] = [];
  readonly given: ReadonlySet<number>;
  /** What each cell was last drawn as. */
  private readonly drawnKeys: string[] = [];
  private circled: readonly number[] = [];

  constructor(
    parent: HTMLElement,
    private readonly puzzle: Puzzle,
  ) {
    const label = `Nonogram, ${sizeOf(puzzle)}`;
    this.element = add(parent, 'cells', { role: 'grid', 'aria-label': label });
    for (let y = 0; y < heightOf(puzzle); y++) {
      const row = add(this.element, 'row', { role: 'row' });
      for (let x = 0; x < widthOf(puzzle); x++) {
        const clues = `clue-row-${y} clue-column-${x}`;
        const attributes = { role: 'gridcell', tabindex: '-1', 'aria-describedby': clues };
        this.cells.push(add(row, '', attributes));
      }
    }
    this.given = givenCells(puzzle);
    for (const cell of this.given) this.cells[cell].setAttribute('aria-readonly', 'true');
  }

  /** `displayedGrid` has the automatic crosses as well as the player's own. */
  draw(marks: Marks, displayedGrid: Grid): void {
    marks.forEach((mark, cell) => {
      const isAutoCrossed =
        mark <= UNKNOWN && displayedGrid.cells[cell] === BLANK && !isPencilled(mark);
      const key = isAutoCrossed ? 'spare' : `${mark}`;
      if (this.drawnKeys[cell] === key) return;
      this.drawnKeys[cell] = key;
      this.drawCell(cell, isAutoCrossed ? BLANK : mark, isAutoCrossed);
    });
  }

  /** Fades the finished picture into colour, from the top left corner to the bottom right. */
  paint({ grid, colours }: Inked): void {
    grid.cells.forEach((value, cell) => {
      const { row, column } = placeOf(cell, grid.width);
      const { style } = this.cells[cell];
      style.transitionDelay = `${ART_REVEAL_MS * (0.6 + (row + column) / (grid.width + grid.height))}ms`;
      style.backgroundColor = colours[value - 1]?.rgb ?? 'transparent';
    });
  }

  /** Circles the cells of a hint, and removes any earlier circles. */
  ring(cells: readonly number[]): void {
    for (const cell of this.circled) this.cells[cell].removeAttribute('data-ringed');
    for (const cell of cells) this.cells[cell].setAttribute('data-ringed', '');
    this.circled = cells;
  }

  private drawCell(cell: number, mark: number, isAutoCrossed: boolean): void {
    const { puzzle } = this;
    const element = this.cells[cell];
    const value = inked(mark);
    const colour = puzzle.colours[value - 1];
    const state = colour ? 'filled' : value === BLANK ? 'crossed' : 'empty';
    element.className = isPencilled(mark)
      ? `${state} pencil`
      : isAutoCrossed
        ? `${state} spare`
        : state;
    if (colour && hasOwnColours(puzzle)) setInk(element, colour);

    const { row, column } = placeOf(cell, widthOf(puzzle));
    const colourText = colour && isColoured(puzzle) ? ` with ${colourName(colour)}` : '';
    const stateText = isPencilled(mark) ? `empty, pencilled ${colour ? 'in' : 'out'}` : state;
    const given = this.given.has(cell) ? ', given' : '';
    element.setAttribute(
      'aria-label',
      `Row ${row}, column ${column}, ${stateText}${colourText}${given}`,
    );
  }
}
