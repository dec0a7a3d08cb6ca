import { colourName } from '../../../src/formats/palette.ts';
import { inked, isPencilled, type Marks } from '../../../src/play/marks.ts';
import { givenCells } from '../../../src/puzzle/given.ts';
import { BLANK, type Grid, placeOf, UNKNOWN } from '../../../src/puzzle/grid.ts';
import type { Inked } from '../../../src/puzzle/inked.ts';
import { heightOf, isColoured, type Puzzle, sizeOf, widthOf } from '../../../src/puzzle/puzzle.ts';
import { add, hasOwnColours, setInk } from './dom.ts';

const PAINT_MS = 800;

/** The grid's elements. Only the cells that have changed are touched. */
export class Cells {
  readonly element: HTMLElement;
  readonly cells: HTMLElement[] = [];
  readonly given: ReadonlySet<number>;
  private readonly drawn: string[] = [];
  private ringed: readonly number[] = [];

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

  /** `shown` has the crosses that were made for the player as well as their own. */
  draw(marks: Marks, shown: Grid): void {
    marks.forEach((mark, cell) => {
      const isSpare = mark <= UNKNOWN && shown.cells[cell] === BLANK && !isPencilled(mark);
      const key = isSpare ? 'spare' : `${mark}`;
      if (this.drawn[cell] === key) return;
      this.drawn[cell] = key;
      this.drawCell(cell, isSpare ? BLANK : mark, isSpare);
    });
  }

  /** Colours the finished picture in, from one corner to the other. */
  paint({ grid, colours }: Inked): void {
    grid.cells.forEach((value, cell) => {
      const { row, column } = placeOf(cell, grid.width);
      const { style } = this.cells[cell];
      style.transitionDelay = `${PAINT_MS * (0.6 + (row + column) / (grid.width + grid.height))}ms`;
      style.backgroundColor = colours[value - 1]?.rgb ?? 'transparent';
    });
  }

  ring(cells: readonly number[]): void {
    for (const cell of this.ringed) this.cells[cell].removeAttribute('data-ringed');
    for (const cell of cells) this.cells[cell].setAttribute('data-ringed', '');
    this.ringed = cells;
  }

  private drawCell(cell: number, mark: number, isSpare: boolean): void {
    const { puzzle } = this;
    const element = this.cells[cell];
    const value = inked(mark);
    const colour = puzzle.colours[value - 1];
    const state = colour ? 'filled' : value === BLANK ? 'crossed' : 'empty';
    element.className = isPencilled(mark) ? `${state} pencil` : isSpare ? `${state} spare` : state;
    if (colour && hasOwnColours(puzzle)) setInk(element, colour);

    const { row, column } = placeOf(cell, widthOf(puzzle));
    const ink = colour && isColoured(puzzle) ? ` with ${colourName(colour)}` : '';
    const said = isPencilled(mark) ? `empty, pencilled ${colour ? 'in' : 'out'}` : state;
    const given = this.given.has(cell) ? ', given' : '';
    element.setAttribute('aria-label', `Row ${row}, column ${column}, ${said}${ink}${given}`);
  }
}
