import { type Axis, clueOf } from '../../../src/puzzle/line.ts';
import { clamp } from '../../../src/util/numbers.ts';
import type { Tool } from '../game/state.ts';
import type { BoardView } from './board.ts';
import { type Pair, pair } from './camera.ts';
import { tickName } from './clues.ts';

export const ZOOM_STEP = 1.4;

/** For the player to read. */
export const KEYS = [
  ['Arrows, Home, End, Page Up, Page Down', 'Move'],
  ['Space or Enter', 'Use the tool. Hold it, or Shift, and move to paint a run'],
  ['F, X, Delete', 'Fill, cross, erase'],
  ['T, P', 'Switch between fill and cross; pencil'],
  ['1 to 9, [ and ]', 'Pick a colour'],
  ['R, C', 'Tick the row’s or the column’s next number. With Shift, untick'],
  ['Z, Y', 'Undo, redo'],
  ['H', 'Hint'],
  ['+, −', 'Zoom'],
] as const;

const STEPS: Readonly<Record<string, Pair>> = {
  arrowleft: [-1, 0],
  arrowright: [1, 0],
  arrowup: [0, -1],
  arrowdown: [0, 1],
  home: [-Infinity, 0],
  end: [Infinity, 0],
  pageup: [0, -5],
  pagedown: [0, 5],
};

/** The keys that paint, each with what it changes of the tool in hand. */
const BRUSHES: Readonly<Record<string, Partial<Tool>>> = {
  ' ': {},
  enter: {},
  f: { kind: 'fill' },
  x: { kind: 'cross' },
  delete: { kind: 'erase' },
  backspace: { kind: 'erase' },
};

/** The whole game by keyboard. A painting key is a finger: its stroke lasts while it is held. */
export class Keys {
  private held?: string;

  /** It listens to the whole page, until the signal. */
  constructor(
    private readonly board: BoardView,
    signal: AbortSignal,
  ) {
    document.addEventListener(
      'keydown',
      (event) => {
        if (this.press(event)) event.preventDefault();
      },
      { signal },
    );
    document.addEventListener(
      'keyup',
      ({ key }) => key.toLowerCase() === this.held && this.lift(),
      { signal },
    );
    addEventListener('blur', () => this.lift(), { signal });
    board.cells.element.addEventListener('focusin', ({ target }) => {
      const cell = board.cells.cells.indexOf(target as HTMLElement);
      if (cell < 0) return;
      board.moveCursor(cell);
      board.viewport.reveal(board.placeOf(cell));
    });
  }

  /** False for a key that is the browser's. */
  private press(event: KeyboardEvent): boolean {
    const { board } = this;
    const key = event.key.toLowerCase();
    const isChord = event.ctrlKey || event.metaKey;
    if (!board.session.isPlayable || document.querySelector('dialog[open]')) return false;
    if (event.altKey || (isChord && !['z', 'y', 'home', 'end'].includes(key))) return false;
    if (Object.hasOwn(STEPS, key)) {
      if (event.shiftKey && !this.held) this.hold('shift', {});
      const [across, down] = STEPS[key];
      this.step([across, isChord ? across : down]);
      return true;
    }
    if (!Object.hasOwn(BRUSHES, key)) return this.command(key, event.shiftKey);
    if (event.target instanceof HTMLButtonElement && !BRUSHES[key].kind) return false;
    if (!event.repeat) this.hold(key, BRUSHES[key]);
    return true;
  }

  private command(key: string, isShifted: boolean): boolean {
    const { session, viewport, puzzle } = this.board;
    const { tool } = session.state;
    const inks = puzzle.colours.length;
    const fillWith = (colour: number): void => session.pick({ kind: 'fill', colour });
    const commands: Record<string, () => void> = {
      z: () => session.act({ kind: isShifted ? 'redo' : 'undo' }),
      y: () => session.act({ kind: 'redo' }),
      t: () => session.pick({ kind: tool.kind === 'fill' ? 'cross' : 'fill' }),
      p: () => session.pick({ isPencil: !tool.isPencil }),
      h: () => session.ask('hint'),
      r: () => this.tick('row', isShifted),
      c: () => this.tick('column', isShifted),
      ']': () => fillWith((tool.colour % inks) + 1),
      '[': () => fillWith(tool.colour - 1 || inks),
      '+': () => viewport.zoom(ZOOM_STEP),
      '=': () => viewport.zoom(ZOOM_STEP),
      '-': () => viewport.zoom(1 / ZOOM_STEP),
      escape: () => this.board.cancel(),
    };
    if (/^[1-9]$/.test(key) && Number(key) <= inks) fillWith(Number(key));
    else if (Object.hasOwn(commands, key)) commands[key]();
    else return false;
    return true;
  }

  private hold(key: string, brush: Partial<Tool>): void {
    const { board } = this;
    this.lift();
    this.held = key;
    this.focus(board.cursor);
    board.begin(board.cursor, { ...board.session.state.tool, ...brush });
  }

  private lift(): void {
    if (this.held) this.board.commit();
    this.held = undefined;
  }

  /** A stroke keeps to its line, so a step out of the line is not taken. */
  private step(by: Pair): void {
    const { board } = this;
    const from = board.placeOf(board.cursor);
    const to = pair((i) => clamp(from[i] + by[i], 0, board.size[i] - 1));
    const first = board.stroke && board.placeOf(board.stroke.from);
    if (first && first[0] !== to[0] && first[1] !== to[1]) return;
    this.focus(board.cellAt(to));
    board.extend(board.cellAt(to));
  }

  private focus(cell: number): void {
    this.board.moveCursor(cell);
    this.board.cells.cells[cell].focus({ preventScroll: true });
  }

  private tick(axis: Axis, isBack: boolean): void {
    const { session, puzzle, cursor } = this.board;
    const line = { axis, index: this.board.placeOf(cursor)[axis === 'row' ? 1 : 0] };
    const names = clueOf(puzzle, line).map((_, k) => tickName(line, k));
    const isTicked = (name: string): boolean => session.state.play?.ticks.includes(name) ?? false;
    const name = isBack ? names.findLast(isTicked) : names.find((other) => !isTicked(other));
    if (name) session.tick(name);
  }
}
