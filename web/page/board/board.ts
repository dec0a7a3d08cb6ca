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
import { hasOwnColours } from './colour-style.ts';
import { add } from './dom.ts';
import { Overlay } from './overlay.ts';
import { changesOf, lengthText, type Stroke } from './stroke.ts';
import { drawThumbnail } from './thumbnail.ts';
import { Viewport, type ZoomLevel } from './viewport.ts';

/** The largest ratio of a clue's font size to the cell size. Coloured clues also show a letter. */
const MAX_FONT_RATIO = { plain: 0.8, coloured: 0.66 };

/**
 * Draws a session's game and the stroke in progress. `PointerInput` and `KeyboardInput` control it.
 * The stage is the element that holds the whole board, and the sheet is the layer with the cells.
 */
export class BoardView {
  readonly viewport: Viewport;
  readonly cells: Cells;
  readonly size: Pair;
  /** The cell that the keyboard acts on. */
  cursor = 0;
  /** The stroke in progress, which is previewed until it is committed. */
  stroke?: Stroke;
  private readonly columnClues: Clues;
  private readonly rowClues: Clues;
  private readonly overlay: Overlay;
  private readonly thumbnail = document.createElement('canvas');
  private readonly lengthLabel: HTMLElement;
  private game?: Play;
  /** The marks that are not in pencil, with the automatic crosses added. */
  private displayedGrid: Grid;

  constructor(
    readonly stage: HTMLElement,
    readonly session: Session,
    readonly puzzle: Puzzle,
    onZoom: (level: ZoomLevel) => void,
  ) {
    this.size = [widthOf(puzzle), heightOf(puzzle)];
    this.displayedGrid = gridFor(puzzle);
    stage.classList.toggle('coloured', isColoured(puzzle));
    if (hasOwnColours(puzzle)) this.setBackground(puzzle.background ?? WHITE);

    const sheet = add(stage, 'sheet');
    this.cells = new Cells(sheet, puzzle);
    this.cells.cells[0].tabIndex = 0;
    this.overlay = new Overlay(sheet, puzzle);
    this.rowClues = new Clues(stage, puzzle, 'row');
    this.columnClues = new Clues(stage, puzzle, 'column');
    const corner = add(stage, 'corner', { 'aria-hidden': 'true' });
    corner.append(this.thumbnail);
    this.lengthLabel = add(stage, 'length', { 'aria-hidden': 'true', hidden: '' });
    this.viewport = new Viewport(
      stage,
      { sheet, corner, rowClues: this.rowClues.element, columnClues: this.columnClues.element },
      {
        cells: this.size,
        clueEms: [this.rowClues.ems, this.columnClues.ems],
        fontShare: isColoured(puzzle) ? MAX_FONT_RATIO.coloured : MAX_FONT_RATIO.plain,
      },
      onZoom,
    );
    session.watch((state) => this.onStateChange(state));
  }

  /** A cell's column and row, from 0. */
  placeOf(cell: number): Pair {
    return [cell % this.size[0], Math.floor(cell / this.size[0])];
  }

  cellAt([column, row]: Pair): number {
    return row * this.size[0] + column;
  }

  /** Highlights a cell's row and column, with their clues. */
  highlight(cell: number | undefined): void {
    const position = cell === undefined ? undefined : this.placeOf(cell);
    this.overlay.highlight(position);
    this.columnClues.flag('active', position?.[0]);
    this.rowClues.flag('active', position?.[1]);
  }

  moveCursor(cell: number): void {
    const { cells: cellElements } = this.cells;
    cellElements[this.cursor].tabIndex = -1;
    cellElements[cell].tabIndex = 0;
    this.cursor = cell;
    this.highlight(cell);
  }

  begin(cell: number, tool: Tool): void {
    if (this.session.isPlayable) this.setStroke({ from: cell, to: cell, tool });
  }

  extend(to: number): void {
    if (this.stroke && this.stroke.to !== to) this.setStroke({ ...this.stroke, to });
  }

  cancel(): void {
    this.setStroke(undefined);
  }

  commit(): void {
    const { stroke, game } = this;
    if (!stroke || !game) return;
    this.stroke = undefined;
    this.session.act({ kind: 'stroke', changes: this.computeChanges(stroke, game) });
    this.drawCells();
  }

  private computeChanges(stroke: Stroke, { marks }: Play): Change[] {
    return changesOf(stroke, marks, this.displayedGrid).filter(
      ({ cell }) => !this.cells.given.has(cell),
    );
  }

  private setStroke(stroke: Stroke | undefined): void {
    this.stroke = stroke;
    if (stroke) this.highlight(stroke.to);
    this.drawCells();
  }

  private onStateChange({ play: game, preferences }: State): void {
    const previous = this.game;
    if (!game || previous?.ending) return;
    this.game = game;
    if (game.ending) this.showEnding(game.ending);
    else this.draw(game, preferences, previous);
  }

  private draw(game: Play, preferences: Preferences, previous?: Play): void {
    const grid = gridOf(this.puzzle, game.marks);
    this.displayedGrid = preferences.autoCross ? crossedOut(this.puzzle, grid) : grid;
    this.stage.classList.toggle('lettered', preferences.letters);
    this.drawCells();
    for (const clues of [this.rowClues, this.columnClues])
      clues.draw(this.displayedGrid, game.ticks);
    if (`${game.marks}` !== `${previous?.marks}`) drawThumbnail(this.thumbnail, this.puzzle, grid);
    if (game.hint?.text !== previous?.hint?.text) this.showHint(game.hint);
    if (game.theirs !== previous?.theirs) this.overlay.trace(game.theirs);
  }

  private drawCells(): void {
    const { game, stroke, displayedGrid } = this;
    if (!game || game.ending) return;
    const marks = stroke ? changed(game.marks, this.computeChanges(stroke, game)) : game.marks;
    this.cells.draw(marks, displayedGrid);
    this.drawStrokeLength(marks);
  }

  /** Shows the stroke's length above its last cell, where the finger does not hide it. */
  private drawStrokeLength(marks: Marks): void {
    const { stroke, lengthLabel } = this;
    lengthLabel.hidden = !stroke || stroke.from === stroke.to;
    if (!stroke || lengthLabel.hidden) return;
    const { cell: cellSize, origin } = this.viewport.camera;
    const [x, y] = this.placeOf(stroke.to).map((n, i) => origin[i] + (n + 0.5) * cellSize);
    lengthLabel.textContent = lengthText(stroke, marks, this.size[0]);
    lengthLabel.style.transform = `translate(calc(${x}px - ${(100 * x) / this.viewport.frame.stage[0]}%), max(0px, ${y}px - 100% - 2.4rem))`;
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
    const { frame: metrics, camera } = this.viewport;
    const [column, row] = placeAt(metrics, camera, [metrics.stage[0] / 2, metrics.stage[1] / 2]);
    const nearestCell = this.cellAt([indexAlong('column') ?? column, indexAlong('row') ?? row]);
    this.viewport.reveal(this.placeOf(hint.cells[0] ?? hint.chain?.marks[0].cell ?? nearestCell));
  }

  private showEnding({ picture, art }: GameEnding): void {
    this.stroke = undefined;
    this.lengthLabel.hidden = true;
    this.showHint(undefined);
    this.cells.draw(picture.cells, picture);
    this.cells.element.setAttribute('aria-readonly', 'true');
    if (art) this.cells.paint(art);
    this.setBackground((art ?? this.puzzle).background ?? WHITE);
    this.stage.classList.add('over');
    this.viewport.dropClues();
  }

  /** Draws the cells on this colour, whatever the theme. */
  private setBackground(rgb: string): void {
    this.stage.classList.add('on-paper');
    this.stage.style.setProperty('--cell', rgb);
    this.stage.style.setProperty('--on-cell', contrastingInk(rgb));
  }
}
