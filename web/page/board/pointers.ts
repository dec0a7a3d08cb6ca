import type { BoardView } from './board.ts';
import { type Camera, edgesOf, isOverCells, type Pair, pair, placeAt } from './camera.ts';

const LONG_PRESS_MS = 450;
/** A finger that moves less than this has not moved. */
const SLOP = 6;
/** A stroke this near an edge slides the board, by so much each frame. */
const EDGE = { reach: 14, speed: 5 };
const BUTTON = { main: 0, middle: 1, other: 2 };

type Gesture =
  | { readonly kind: 'stroke'; readonly start: Pair; axis?: 0 | 1 }
  | {
      readonly kind: 'pan';
      readonly start: readonly Pair[];
      readonly camera: Camera;
      /** The number that is being tapped, until the finger moves. */
      tick?: string;
      /** Two fingers that only pan never keep quite the same distance. */
      isPinch?: boolean;
    };

const distance = (a: Pair, b: Pair): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const middleOf = ([a, b = a]: readonly Pair[]): Pair => pair((i) => (a[i] + b[i]) / 2);
const spreadOf = ([a, b]: readonly Pair[]): number => (b ? Math.max(1, distance(a, b)) : 1);

/** Fingers, pens and mice. One on the cells paints; two, or one on the clues, pan and zoom. */
export class Pointers {
  private readonly points = new Map<number, Pair>();
  private gesture?: Gesture;
  private longPress?: number;
  private liftedAt = -Infinity;

  constructor(private readonly board: BoardView) {
    const { stage } = board;
    stage.addEventListener('pointerdown', (event) => this.press(event));
    stage.addEventListener('pointermove', (event) => this.move(event));
    stage.addEventListener('pointerup', (event) => this.lift(event, true));
    stage.addEventListener('pointercancel', (event) => this.lift(event, false));
    stage.addEventListener('click', (event) => this.click(event));
    stage.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
    stage.addEventListener('contextmenu', (event) => event.preventDefault());
  }

  private press(event: PointerEvent): void {
    const { board, points } = this;
    const { frame, camera } = board.viewport;
    const point = board.viewport.pointOf(event);
    // A first finger means that any other has gone, even if no event said so.
    if (event.isPrimary) points.clear();
    points.set(event.pointerId, point);
    event.preventDefault();
    board.stage.setPointerCapture(event.pointerId);
    clearTimeout(this.longPress);

    if (points.size > 1 || event.button === BUTTON.middle || !isOverCells(frame, camera, point)) {
      board.cancel();
      board.highlight(undefined);
      const tick = points.size === 1 ? tickAt(event) : undefined;
      this.gesture = { kind: 'pan', start: [...points.values()], camera, tick };
      return;
    }
    const cell = board.cellAt(placeAt(frame, camera, point));
    const { tool } = board.session.state;
    const cross = { ...tool, kind: 'cross' } as const;
    this.gesture = { kind: 'stroke', start: point };
    board.moveCursor(cell);
    // The keys go on from here, and not from the last button that was pressed.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    board.begin(cell, event.button === BUTTON.other || event.ctrlKey ? cross : tool);
    requestAnimationFrame(() => this.slide());
    if (event.pointerType === 'mouse') return;
    this.longPress = setTimeout(() => {
      board.begin(cell, cross);
      navigator.vibrate?.(15);
    }, LONG_PRESS_MS);
  }

  private move(event: PointerEvent): void {
    const { board, points, gesture } = this;
    const { frame, camera } = board.viewport;
    const point = board.viewport.pointOf(event);
    if (!points.has(event.pointerId)) {
      const isOver = isOverCells(frame, camera, point);
      board.highlight(isOver ? board.cellAt(placeAt(frame, camera, point)) : undefined);
      return;
    }
    points.set(event.pointerId, point);
    if (gesture?.kind === 'stroke') this.drag(gesture, point);
    if (gesture?.kind !== 'pan') return;
    const now = [...points.values()];
    const [from, to] = [middleOf(gesture.start), middleOf(now)];
    if (distance(from, to) > SLOP) gesture.tick = undefined;
    const [spread, first] = [spreadOf(now), spreadOf(gesture.start)];
    gesture.isPinch ||= Math.abs(spread - first) > 2 * SLOP;
    board.viewport.move(gesture.isPinch ? spread / first : 1, from, to, gesture.camera);
  }

  /** A stroke takes the way in which it first leaves its cell, until it comes back to it. */
  private drag(gesture: Extract<Gesture, { kind: 'stroke' }>, point: Pair): void {
    const { board } = this;
    const { frame, camera } = board.viewport;
    if (!board.stroke) return;
    const first = board.placeOf(board.stroke.from);
    const place = placeAt(frame, camera, point);
    if (board.cellAt(place) === board.stroke.from) {
      gesture.axis = undefined;
    } else if (distance(point, gesture.start) > Math.min(SLOP, camera.cell / 2)) {
      const [across, down] = pair((i) => Math.abs(point[i] - gesture.start[i]));
      const axis = across >= down ? 0 : 1;
      // A finger that grazes the next row on its way along this one has not chosen yet.
      if (place[axis] !== first[axis]) gesture.axis ??= axis;
      if (gesture.axis !== undefined) clearTimeout(this.longPress);
    }
    board.extend(board.cellAt(pair((i) => (i === gesture.axis ? place[i] : first[i]))));
  }

  /** Carries a stroke on past the edge of the view. */
  private slide(): void {
    const { gesture, board } = this;
    const [point] = this.points.values();
    if (gesture?.kind !== 'stroke' || !point) return;
    const { frame, camera } = board.viewport;
    const edges = edgesOf(frame, camera);
    const by = pair((i) => {
      if (i !== gesture.axis) return 0;
      if (point[i] < edges[i] + EDGE.reach) return EDGE.speed;
      return point[i] > frame.stage[i] - EDGE.reach ? -EDGE.speed : 0;
    });
    if (by.some(Boolean)) {
      board.viewport.pan(by);
      this.drag(gesture, point);
    }
    requestAnimationFrame(() => this.gesture === gesture && this.slide());
  }

  private lift(event: PointerEvent, isMeant: boolean): void {
    const { board, points, gesture } = this;
    if (!points.delete(event.pointerId)) return;
    clearTimeout(this.longPress);
    this.liftedAt = event.timeStamp;
    if (gesture?.kind === 'pan' && gesture.tick && isMeant) board.session.tick(gesture.tick);
    if (isMeant) board.commit();
    else board.cancel();
    this.gesture =
      points.size > 0
        ? { kind: 'pan', start: [...points.values()], camera: board.viewport.camera }
        : undefined;
  }

  /** A screen reader activates a cell with a click that no pointer has made. */
  private click({ target, timeStamp }: MouseEvent): void {
    const { board } = this;
    const cell = board.cells.cells.indexOf(target as HTMLElement);
    if (cell < 0 || timeStamp - this.liftedAt < LONG_PRESS_MS) return;
    board.begin(cell, board.session.state.tool);
    board.commit();
  }

  /** A trackpad's pinch comes as a wheel with Control held. */
  private wheel(event: WheelEvent): void {
    const { viewport } = this.board;
    event.preventDefault();
    const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : viewport.camera.cell;
    const [x, y] = [-event.deltaX * scale, -event.deltaY * scale];
    if (event.ctrlKey || event.metaKey) {
      const point = viewport.pointOf(event);
      const least = viewport.frame.pixel / viewport.camera.cell;
      const step = Math.max(least, Math.min(0.25, Math.abs(y) / 100));
      viewport.move(1 + Math.sign(y) * step, point, point);
    } else {
      viewport.pan(event.shiftKey && x === 0 ? [y, 0] : [x, y]);
    }
  }
}

const tickAt = ({ target }: PointerEvent): string | undefined =>
  target instanceof HTMLElement ? target.dataset.tick : undefined;
