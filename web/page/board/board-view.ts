import {
  applyCellChanges,
  type CellChange,
  type CellMarks,
  crossOutFinishedLines,
  marksToGrid,
} from '../../../src/play/marks.ts';
import { createGrid, type Grid } from '../../../src/puzzle/grid.ts';
import { heightOf, isColoured, type Puzzle, widthOf } from '../../../src/puzzle/puzzle.ts';
import { pickTextColour, WHITE } from '../../../src/util/colour.ts';
import type { GameEnding, VisibleHint } from '../../protocol.ts';
import type { GameSession } from '../game/game-session.ts';
import type { ClientGame, GameSessionState, PaintTool, PlayerPreferences } from '../game/state.ts';
import { toGridPosition, type Vec2 } from './camera.ts';
import { CellsView } from './cells-view.ts';
import { CluesView } from './clues-view.ts';
import { hasOwnColours } from './colour-style.ts';
import { appendDiv } from './dom.ts';
import { OverlayView } from './overlay-view.ts';
import { computeStrokeChanges, formatStrokeLength, type Stroke } from './stroke.ts';
import { drawThumbnail } from './thumbnail.ts';
import { BoardViewport, type ZoomLevel } from './viewport.ts';

/** The largest ratio of a clue's font size to the cell size. Coloured clues also show a letter. */
const MAX_FONT_RATIO = { plain: 0.8, coloured: 0.66 };

/**
 * Draws a session's game and the stroke in progress. `PointerInput` and `KeyboardInput` control it.
 * The stage is the element that holds the whole board, and the sheet is the layer with the cells.
 */
export class BoardView {
  readonly viewport: BoardViewport;
  readonly cells: CellsView;
  readonly gridSize: Vec2;
  /** The cell that the keyboard acts on. */
  cursor = 0;
  /** The stroke in progress, which is previewed until it is committed. */
  stroke?: Stroke;
  private readonly columnClues: CluesView;
  private readonly rowClues: CluesView;
  private readonly overlay: OverlayView;
  private readonly thumbnail = document.createElement('canvas');
  private readonly lengthLabel: HTMLElement;
  private game?: ClientGame;
  /** The marks that are not in pencil, with the automatic crosses added. */
  private displayedGrid: Grid;

  constructor(
    readonly stage: HTMLElement,
    readonly session: GameSession,
    readonly puzzle: Puzzle,
    onZoom: (level: ZoomLevel) => void,
  ) {
    this.gridSize = [widthOf(puzzle), heightOf(puzzle)];
    this.displayedGrid = createGrid(puzzle);
    stage.classList.toggle('coloured', isColoured(puzzle));
    if (hasOwnColours(puzzle)) this.setBackground(puzzle.background ?? WHITE);

    const sheet = appendDiv(stage, 'sheet');
    this.cells = new CellsView(sheet, puzzle);
    this.cells.cellElements[0].tabIndex = 0;
    this.overlay = new OverlayView(sheet, puzzle);
    this.rowClues = new CluesView(stage, puzzle, 'row');
    this.columnClues = new CluesView(stage, puzzle, 'column');
    const corner = appendDiv(stage, 'corner', { 'aria-hidden': 'true' });
    corner.append(this.thumbnail);
    this.lengthLabel = appendDiv(stage, 'length', { 'aria-hidden': 'true', hidden: '' });
    this.viewport = new BoardViewport(
      stage,
      { sheet, corner, rowClues: this.rowClues.element, columnClues: this.columnClues.element },
      {
        gridSize: this.gridSize,
        clueEms: [this.rowClues.maxLengthEm, this.columnClues.maxLengthEm],
        maxFontRatio: isColoured(puzzle) ? MAX_FONT_RATIO.coloured : MAX_FONT_RATIO.plain,
      },
      onZoom,
    );
    session.subscribe((state) => this.onStateChange(state));
  }

  /** A cell's column and row, from 0. */
  positionOf(cell: number): Vec2 {
    return [cell % this.gridSize[0], Math.floor(cell / this.gridSize[0])];
  }

  cellAt([column, row]: Vec2): number {
    return row * this.gridSize[0] + column;
  }

  /** Highlights a cell's row and column, with their clues. */
  highlight(cell: number | undefined): void {
    const position = cell === undefined ? undefined : this.positionOf(cell);
    this.overlay.highlight(position);
    this.columnClues.moveClass('active', position?.[0]);
    this.rowClues.moveClass('active', position?.[1]);
  }

  moveCursor(cell: number): void {
    const { cellElements } = this.cells;
    cellElements[this.cursor].tabIndex = -1;
    cellElements[cell].tabIndex = 0;
    this.cursor = cell;
    this.highlight(cell);
  }

  beginStroke(cell: number, tool: PaintTool): void {
    if (this.session.isPlayable) this.setStroke({ from: cell, to: cell, tool });
  }

  extendStroke(to: number): void {
    if (this.stroke && this.stroke.to !== to) this.setStroke({ ...this.stroke, to });
  }

  cancelStroke(): void {
    this.setStroke(undefined);
  }

  commitStroke(): void {
    const { stroke, game } = this;
    if (!stroke || !game) return;
    this.stroke = undefined;
    this.session.act({ kind: 'stroke', changes: this.computeChanges(stroke, game) });
    this.drawCells();
  }

  private computeChanges(stroke: Stroke, { marks }: ClientGame): CellChange[] {
    return computeStrokeChanges(stroke, marks, this.displayedGrid).filter(
      ({ cell }) => !this.cells.given.has(cell),
    );
  }

  private setStroke(stroke: Stroke | undefined): void {
    this.stroke = stroke;
    if (stroke) this.highlight(stroke.to);
    this.drawCells();
  }

  private onStateChange({ game, preferences }: GameSessionState): void {
    const previous = this.game;
    if (!game || previous?.ending) return;
    this.game = game;
    if (game.ending) this.showEnding(game.ending);
    else this.draw(game, preferences, previous);
  }

  private draw(game: ClientGame, preferences: PlayerPreferences, previous?: ClientGame): void {
    const grid = marksToGrid(this.puzzle, game.marks);
    this.displayedGrid = preferences.autoCross ? crossOutFinishedLines(this.puzzle, grid) : grid;
    this.stage.classList.toggle('lettered', preferences.letters);
    this.drawCells();
    for (const clues of [this.rowClues, this.columnClues])
      clues.draw(this.displayedGrid, game.ticks);
    if (`${game.marks}` !== `${previous?.marks}`) drawThumbnail(this.thumbnail, this.puzzle, grid);
    if (game.hint?.text !== previous?.hint?.text) this.showHint(game.hint);
    if (game.remoteUpdates !== previous?.remoteUpdates)
      this.overlay.showRemoteUpdates(game.remoteUpdates);
  }

  private drawCells(): void {
    const { game, stroke, displayedGrid } = this;
    if (!game || game.ending) return;
    const marks = stroke
      ? applyCellChanges(game.marks, this.computeChanges(stroke, game))
      : game.marks;
    this.cells.draw(marks, displayedGrid);
    this.drawStrokeLength(marks);
  }

  /** Shows the stroke's length above its last cell, where the finger does not hide it. */
  private drawStrokeLength(marks: CellMarks): void {
    const { stroke, lengthLabel } = this;
    lengthLabel.hidden = !stroke || stroke.from === stroke.to;
    if (!stroke || lengthLabel.hidden) return;
    const { cellSize, origin } = this.viewport.camera;
    const [x, y] = this.positionOf(stroke.to).map((n, i) => origin[i] + (n + 0.5) * cellSize);
    lengthLabel.textContent = formatStrokeLength(stroke, marks, this.gridSize[0]);
    lengthLabel.style.transform = `translate(calc(${x}px - ${(100 * x) / this.viewport.metrics.stageSize[0]}%), max(0px, ${y}px - 100% - 2.4rem))`;
  }

  private showHint(hint: VisibleHint | undefined): void {
    const line = hint?.chain?.breaks ?? hint?.line;
    const indexAlong = (axis: string): number | undefined =>
      line?.axis === axis ? line.index : undefined;
    this.overlay.showHint(hint);
    this.cells.circleCells(hint?.cells ?? []);
    this.columnClues.moveClass('hinted', indexAlong('column'));
    this.rowClues.moveClass('hinted', indexAlong('row'));
    if (!hint) return;
    this.highlight(undefined);
    const { metrics, camera } = this.viewport;
    const [column, row] = toGridPosition(metrics, camera, [
      metrics.stageSize[0] / 2,
      metrics.stageSize[1] / 2,
    ]);
    const nearestCell = this.cellAt([indexAlong('column') ?? column, indexAlong('row') ?? row]);
    this.viewport.panIntoView(
      this.positionOf(hint.cells[0] ?? hint.chain?.marks[0].cell ?? nearestCell),
    );
  }

  private showEnding({ picture, art }: GameEnding): void {
    this.stroke = undefined;
    this.lengthLabel.hidden = true;
    this.showHint(undefined);
    this.cells.draw(picture.cells, picture);
    this.cells.element.setAttribute('aria-readonly', 'true');
    if (art) this.cells.revealArt(art);
    this.setBackground((art ?? this.puzzle).background ?? WHITE);
    this.stage.classList.add('over');
    this.viewport.hideClues();
  }

  /** Draws the cells on this colour, whatever the theme. */
  private setBackground(rgb: string): void {
    this.stage.classList.add('on-paper');
    this.stage.style.setProperty('--cell', rgb);
    this.stage.style.setProperty('--on-cell', pickTextColour(rgb));
  }
}
