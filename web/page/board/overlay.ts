import { BLANK } from '../../../src/puzzle/grid.ts';
import type { Line } from '../../../src/puzzle/line.ts';
import { heightOf, isColoured, type Puzzle, widthOf } from '../../../src/puzzle/puzzle.ts';
import type { ToldHint, Update } from '../../protocol.ts';
import { type Pair, pair } from './camera.ts';
import { add, setInk } from './dom.ts';

const TRACE_MS = 1600;

/** What lies over the cells. It is placed in shares of the grid, and so holds at any zoom. */
export class Overlay {
  private readonly element: HTMLElement;
  private readonly bands: readonly HTMLElement[];
  private readonly hint: HTMLElement;
  private readonly chain: HTMLElement;
  private readonly cells: Pair;

  constructor(
    parent: HTMLElement,
    private readonly puzzle: Puzzle,
  ) {
    this.cells = [widthOf(puzzle), heightOf(puzzle)];
    this.element = add(parent, 'overlay', { 'aria-hidden': 'true' });
    this.bands = (['column', 'row'] as const).map((axis) =>
      this.cover(add(this.element, 'band'), { axis, index: 0 }),
    );
    this.hint = add(this.element, '');
    this.chain = add(this.element, 'chain');
    this.highlight(undefined);
  }

  /** Tints a column and a row. */
  highlight(place: Pair | undefined): void {
    this.bands.forEach((band, i) => {
      band.style.opacity = place ? '1' : '0';
      if (place) band.style.transform = `translate${'XY'[i]}(${100 * place[i]}%)`;
    });
  }

  showHint(hint: ToldHint | undefined): void {
    this.hint.className = hint ? `hinted${hint.isMistake || hint.chain ? ' mistake' : ''}` : '';
    if (hint) this.cover(this.hint, hint.chain?.breaks ?? hint.line);
    this.chain.replaceChildren();
    for (const { cell, value, order } of hint?.chain?.marks ?? []) {
      const tile = add(this.chain, value === BLANK ? 'supposed blank' : 'supposed');
      tile.textContent = `${order}`;
      if (value !== BLANK && isColoured(this.puzzle)) setInk(tile, this.puzzle.colours[value - 1]);
      this.place(tile, [cell % this.cells[0], Math.floor(cell / this.cells[0])], [1, 1]);
    }
  }

  /** Outlines what each other person has just done, under their name, for a moment. */
  trace(updates: readonly Update[]): void {
    const [width] = this.cells;
    for (const name of new Set(updates.map(({ by }) => by))) {
      const own = updates.filter(({ by }) => by === name).map(({ cell }) => cell);
      const places = [own.map((cell) => cell % width), own.map((cell) => Math.floor(cell / width))];
      const first = pair((i) => Math.min(...places[i]));
      const trace = add(this.element, 'trace');
      trace.classList.toggle('leftward', first[0] > width / 2);
      trace.classList.toggle('under', first[1] < 2);
      add(trace, 'name').textContent = name ?? '';
      this.place(
        trace,
        first,
        pair((i) => Math.max(...places[i]) - first[i] + 1),
      );
      setTimeout(() => trace.remove(), TRACE_MS);
    }
  }

  private cover(element: HTMLElement, { axis, index }: Line): HTMLElement {
    const [width, height] = this.cells;
    if (axis === 'row') this.place(element, [0, index], [width, 1]);
    else this.place(element, [index, 0], [1, height]);
    return element;
  }

  private place({ style }: HTMLElement, first: Pair, span: Pair): void {
    const shares = (counts: Pair): string[] =>
      counts.map((n, i) => `${(100 * n) / this.cells[i]}%`);
    [style.left, style.top] = shares(first);
    [style.width, style.height] = shares(span);
  }
}
