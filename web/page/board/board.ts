import { type Change, changed, crossedOut, gridOf, type Marks } from '../../../src/play/marks.ts';
import { contrastingInk, WHITE } from '../../../src/puzzle/colour.ts';
import { type Grid, gridFor } from '../../../src/puzzle/grid.ts';
import { heightOf, isColoured, type Puzzle, widthOf } from '../../../src/puzzle/puzzle.ts';
import type { GameEnding, ToldHint } from '../../protocol.ts';
import type { Session } from '../game/session.ts';
import type { Play, Preferences, State, Tool } from '../game/state.ts';
import { type Pair, placeAt } from './camera.ts';
import { Cells } from './cells.ts';
import { Clues } from './clues.ts';
import { add, hasOwnColours } from './dom.ts';
import { Overlay } from './overlay.ts';
import { changesOf, lengthText, type Stroke } from './stroke.ts';
import { drawThumbnail } from './thumbnail.ts';
import { Viewport } from './viewport.ts';

/** The most that a number's size can be of a cell's side. A colour's letter needs room beside it. */
const FONT_SHARE = { plain: 0.8, coloured: 0.66 };

/** Shows a session's game on a stage, with the stroke in hand. Pointers and keys work through it. */
export class BoardView {
  readonly viewport: Viewport;
  readonly cells: Cells;
  readonly size: Pair;
  /** The cell that the keys work on. */
  cursor = 0;
  stroke?: Stroke;
  private readonly columnClues: Clues;
  private readonly rowClues: Clues;
  private readonly overlay: Overlay;
  private readonly thumbnail = document.createElement('canvas');
  private readonly length: HTMLElement;
  private play?: Play;
  /** The marks in ink, with the crosses that are made for the player. */
  private shown: Grid;

  constructor(
    readonly stage: HTMLElement,
    readonly session: Session,
    readonly puzzle: Puzzle,
    onZoom: ConstructorParameters<typeof Viewport>[3],
  ) {
    this.size = [widthOf(puzzle), heightOf(puzzle)];
    this.shown = gridFor(puzzle);
    stage.classList.toggle('coloured', isColoured(puzzle));
    if (hasOwnColours(puzzle)) this.usePaper(puzzle.background ?? WHITE);

    const sheet = add(stage, 'sheet');
    this.cells = new Cells(sheet, puzzle);
    this.cells.cells[0].tabIndex = 0;
    this.overlay = new Overlay(sheet, puzzle);
    this.rowClues = new Clues(stage, puzzle, 'row');
    this.columnClues = new Clues(stage, puzzle, 'column');
    const corner = add(stage, 'corner', { 'aria-hidden': 'true' });
    corner.append(this.thumbnail);
    this.length = add(stage, 'length', { 'aria-hidden': 'true', hidden: '' });
    this.viewport = new Viewport(
      stage,
      { sheet, corner, rowClues: this.rowClues.element, columnClues: this.columnClues.element },
      {
        cells: this.size,
        clueEms: [this.rowClues.ems, this.columnClues.ems],
        fontShare: isColoured(puzzle) ? FONT_SHARE.coloured : FONT_SHARE.plain,
      },
      onZoom,
    );
    session.watch((state) => this.show(state));
  }

  placeOf(cell: number): Pair {
    return [cell % this.size[0], Math.floor(cell / this.size[0])];
  }

  cellAt([column, row]: Pair): number {
    return row * this.size[0] + column;
  }

  /** Highlights a cell's row and column, with their clues. */
  highlight(cell: number | undefined): void {
    const place = cell === undefined ? undefined : this.placeOf(cell);
    this.overlay.highlight(place);
    this.columnClues.flag('active', place?.[0]);
    this.rowClues.flag('active', place?.[1]);
  }

  moveCursor(cell: number): void {
    const { cells } = this.cells;
    cells[this.cursor].tabIndex = -1;
    cells[cell].tabIndex = 0;
    this.cursor = cell;
    this.highlight(cell);
  }

  begin(cell: number, tool: Tool): void {
    if (this.session.isPlayable) this.hold({ from: cell, to: cell, tool });
  }

  extend(to: number): void {
    if (this.stroke && this.stroke.to !== to) this.hold({ ...this.stroke, to });
  }

  cancel(): void {
    this.hold(undefined);
  }

  commit(): void {
    const { stroke, play } = this;
    if (!stroke || !play) return;
    this.stroke = undefined;
    this.session.act({ kind: 'stroke', changes: this.changesOf(stroke, play) });
    this.drawCells();
  }

  private changesOf(stroke: Stroke, { marks }: Play): Change[] {
    return changesOf(stroke, marks, this.shown).filter(({ cell }) => !this.cells.given.has(cell));
  }

  private hold(stroke: Stroke | undefined): void {
    this.stroke = stroke;
    if (stroke) this.highlight(stroke.to);
    this.drawCells();
  }

  private show({ play, preferences }: State): void {
    const before = this.play;
    if (!play || before?.ending) return;
    this.play = play;
    if (play.ending) this.reveal(play.ending);
    else this.draw(play, preferences, before);
  }

  private draw(play: Play, preferences: Preferences, before?: Play): void {
    const grid = gridOf(this.puzzle, play.marks);
    this.shown = preferences.autoCross ? crossedOut(this.puzzle, grid) : grid;
    this.stage.classList.toggle('lettered', preferences.letters);
    this.drawCells();
    for (const clues of [this.rowClues, this.columnClues]) clues.draw(this.shown, play.ticks);
    if (`${play.marks}` !== `${before?.marks}`) drawThumbnail(this.thumbnail, this.puzzle, grid);
    if (play.hint?.text !== before?.hint?.text) this.showHint(play.hint);
    if (play.theirs !== before?.theirs) this.overlay.trace(play.theirs);
  }

  private drawCells(): void {
    const { play, stroke, shown } = this;
    if (!play || play.ending) return;
    const marks = stroke ? changed(play.marks, this.changesOf(stroke, play)) : play.marks;
    this.cells.draw(marks, shown);
    this.drawLength(marks);
  }

  /** The stroke's length goes where the finger does not hide it. */
  private drawLength(marks: Marks): void {
    const { stroke, length } = this;
    length.hidden = !stroke || stroke.from === stroke.to;
    if (!stroke || length.hidden) return;
    const { cell, origin } = this.viewport.camera;
    const [x, y] = this.placeOf(stroke.to).map((n, i) => origin[i] + (n + 0.5) * cell);
    length.textContent = lengthText(stroke, marks, this.size[0]);
    length.style.transform = `translate(calc(${x}px - ${(100 * x) / this.viewport.frame.stage[0]}%), max(0px, ${y}px - 100% - 2.4rem))`;
  }

  private showHint(hint: ToldHint | undefined): void {
    const line = hint?.chain?.breaks ?? hint?.line;
    const indexAlong = (axis: string): number | undefined =>
      line?.axis === axis ? line.index : undefined;
    this.overlay.showHint(hint);
    this.cells.ring(hint?.cells ?? []);
    this.columnClues.flag('hinted', indexAlong('column'));
    this.rowClues.flag('hinted', indexAlong('row'));
    if (!hint) return;
    this.highlight(undefined);
    const { frame, camera } = this.viewport;
    const [column, row] = placeAt(frame, camera, [frame.stage[0] / 2, frame.stage[1] / 2]);
    const near = this.cellAt([indexAlong('column') ?? column, indexAlong('row') ?? row]);
    this.viewport.reveal(this.placeOf(hint.cells[0] ?? hint.chain?.marks[0].cell ?? near));
  }

  private reveal({ picture, art }: GameEnding): void {
    this.stroke = undefined;
    this.length.hidden = true;
    this.showHint(undefined);
    this.cells.draw(picture.cells, picture);
    this.cells.element.setAttribute('aria-readonly', 'true');
    if (art) this.cells.paint(art);
    this.usePaper((art ?? this.puzzle).background ?? WHITE);
    this.stage.classList.add('over');
    this.viewport.dropClues();
  }

  private usePaper(rgb: string): void {
    this.stage.classList.add('on-paper');
    this.stage.style.setProperty('--cell', rgb);
    this.stage.style.setProperty('--on-cell', contrastingInk(rgb));
  }
}
