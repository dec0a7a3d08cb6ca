import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { BoardView } from '../board/board.ts';
import { Keys, ZOOM_STEP } from '../board/keys.ts';
import { Pointers } from '../board/pointers.ts';
import { Header } from './header.tsx';
import { Icon } from './icon.tsx';
import type { Props } from './props.ts';

/** With cells smaller than this when all are in view, there are buttons to zoom. */
const SMALL_CELL = 17;

/** The header, and the board's element. The board draws itself, at every move of a finger. */
export function Stage(props: Props): JSX.Element {
  const { session, play } = props;
  const stage = useRef<HTMLDivElement>(null);
  const board = useRef<BoardView>(null);
  const [level, setLevel] = useState({ isWhole: true, cell: Infinity });
  useLayoutEffect(() => {
    if (!stage.current) return;
    board.current = new BoardView(stage.current, session, play.puzzle, setLevel);
    new Pointers(board.current);
    const stopper = new AbortController();
    new Keys(board.current, stopper.signal);
    return () => stopper.abort();
  }, []);

  const zoom = (label: string, factor: number): JSX.Element => (
    <button
      type="button"
      class="quiet"
      aria-label={label}
      aria-disabled={factor < 1 && level.isWhole}
      onClick={() => board.current?.viewport.zoom(factor)}
    >
      <Icon name={factor > 1 ? 'plus' : 'minus'} />
    </button>
  );
  const canZoom = !play.ending && (!level.isWhole || level.cell < SMALL_CELL);
  return (
    <>
      <Header {...props}>
        {canZoom && zoom('Zoom out', 1 / ZOOM_STEP)}
        {canZoom && zoom('Zoom in', ZOOM_STEP)}
      </Header>
      <div class="stage" ref={stage} />
    </>
  );
}
