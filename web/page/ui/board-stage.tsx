import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { BoardView } from '../board/board-view.ts';
import { KeyboardInput, ZOOM_STEP } from '../board/keyboard-input.ts';
import { PointerInput } from '../board/pointer-input.ts';
import type { ZoomLevel } from '../board/viewport.ts';
import { GameHeader } from './game-header.tsx';
import type { GameProps } from './game-props.ts';
import { Icon } from './icon.tsx';

/** The zoom buttons appear if the cells are smaller than this, or if the board is zoomed in. */
const SMALL_CELL_PX = 17;

/**
 * The header and the board. `BoardView` draws outside Preact, as it updates on each pointer move.
 */
export function BoardStage(props: GameProps): JSX.Element {
  const { session, game } = props;
  const stage = useRef<HTMLDivElement>(null);
  const board = useRef<BoardView>(null);
  const [zoomLevel, setZoomLevel] = useState<ZoomLevel>({ isFitted: true, cellSize: Infinity });
  useLayoutEffect(() => {
    if (!stage.current) return;
    board.current = new BoardView(stage.current, session, game.puzzle, setZoomLevel);
    new PointerInput(board.current);
    const abortController = new AbortController();
    new KeyboardInput(board.current, abortController.signal);
    return () => abortController.abort();
  }, []);

  const renderZoomButton = (label: string, factor: number): JSX.Element => (
    <button
      type="button"
      class="quiet"
      aria-label={label}
      aria-disabled={factor < 1 && zoomLevel.isFitted}
      onClick={() => board.current?.viewport.zoom(factor)}
    >
      <Icon name={factor > 1 ? 'plus' : 'minus'} />
    </button>
  );
  const canZoom = !game.ending && (!zoomLevel.isFitted || zoomLevel.cellSize < SMALL_CELL_PX);
  return (
    <>
      <GameHeader {...props}>
        {canZoom && renderZoomButton('Zoom out', 1 / ZOOM_STEP)}
        {canZoom && renderZoomButton('Zoom in', ZOOM_STEP)}
      </GameHeader>
      <div class="stage" ref={stage} />
    </>
  );
}
