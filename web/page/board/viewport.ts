import {
  type Camera,
  edgesOf,
  type Frame,
  fitted,
  fittingCell,
  fontsOf,
  guttersOf,
  moved,
  type Pair,
  pair,
  revealing,
  settled,
} from './camera.ts';

/** The elements that a camera moves. */
export interface Layers {
  readonly sheet: HTMLElement;
  readonly rowClues: HTMLElement;
  readonly columnClues: HTMLElement;
  readonly corner: HTMLElement;
}

interface Box {
  readonly at: Pair;
  readonly size: Pair;
  readonly font: number;
}

/** Layers are laid out anew once the zoom has been still for this long, and scaled until then. */
const STILL_MS = 150;

/** Holds the camera, and puts the layers where it says. */
export class Viewport {
  frame: Frame;
  camera: Camera;
  /** The size that each layer is laid out at. */
  private readonly laidOut = new Map<HTMLElement, Pair>();
  private timer?: number;

  constructor(
    private readonly stage: HTMLElement,
    private readonly layers: Layers,
    shape: Pick<Frame, 'cells' | 'clueEms' | 'fontShare'>,
    private readonly onZoom: (level: { isWhole: boolean; cell: number }) => void,
  ) {
    this.frame = { ...shape, ...this.measure() };
    this.camera = fitted(this.frame);
    this.layOut();
    new ResizeObserver(() => this.reframe(this.measure())).observe(stage);
  }

  /** Where an event happened, on the stage. */
  pointOf({ clientX, clientY }: MouseEvent): Pair {
    const { left, top } = this.stage.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** Zooms by a factor from some earlier camera, and carries the spot at `from` to `to`. */
  move(factor: number, from: Pair, to: Pair, start = this.camera): void {
    this.look(moved(this.frame, start, factor, from, to));
  }

  pan(by: Pair): void {
    this.move(1, [0, 0], by);
  }

  zoom(factor: number): void {
    const edges = edgesOf(this.frame, this.camera);
    const middle = pair((i) => (edges[i] + this.frame.stage[i]) / 2);
    this.move(factor, middle, middle);
  }

  reveal(place: Pair): void {
    this.look(revealing(this.frame, this.camera, place));
  }

  /** Gives the clues' room to the picture, and shows all of it. */
  dropClues(): void {
    this.frame = { ...this.frame, fontShare: 0 };
    this.look(fitted(this.frame));
  }

  private measure(): Pick<Frame, 'stage' | 'pixel'> {
    const { clientWidth, clientHeight } = this.stage;
    return { stage: [clientWidth, clientHeight], pixel: 1 / devicePixelRatio };
  }

  private reframe(measures: Pick<Frame, 'stage' | 'pixel'>): void {
    const wasWhole = this.isWhole;
    this.frame = { ...this.frame, ...measures };
    const camera = wasWhole || this.isWhole ? fitted(this.frame) : settled(this.frame, this.camera);
    if (this.frame.fontShare === 0) {
      this.look(camera);
    } else {
      this.camera = camera;
      this.layOut();
    }
  }

  private get isWhole(): boolean {
    return this.camera.cell <= fittingCell(this.frame);
  }

  private look(camera: Camera): void {
    const hasZoomed = camera.cell !== this.camera.cell;
    this.camera = camera;
    this.place();
    if (!hasZoomed) return;
    clearTimeout(this.timer);
    // The finished picture has no lines or text, so it can stay scaled.
    if (this.frame.fontShare > 0) this.timer = setTimeout(() => this.layOut(), STILL_MS);
  }

  private layOut(): void {
    const { cell } = this.camera;
    for (const [element, { size, font }] of this.boxes()) {
      [element.style.width, element.style.height] = size.map((side) => `${side}px`);
      element.style.fontSize = `${font}px`;
      this.laidOut.set(element, size);
    }
    this.place();
    this.onZoom({ isWhole: this.isWhole, cell });
  }

  private place(): void {
    for (const [element, { at, size }] of this.boxes()) {
      const laidOut = this.laidOut.get(element) ?? size;
      const scale = pair((i) => size[i] / laidOut[i]);
      element.style.transform = `translate(${at[0]}px, ${at[1]}px) scale(${scale})`;
    }
  }

  /** Where each layer belongs. Clues that have been dropped stay where they were, to fade. */
  private boxes(): [HTMLElement, Box][] {
    const { frame, camera, layers } = this;
    const { cell, origin } = camera;
    const grid = pair((i) => cell * frame.cells[i]);
    const sheet: [HTMLElement, Box] = [layers.sheet, { at: origin, size: grid, font: cell }];
    if (frame.fontShare === 0) return [sheet];

    const [fonts, gutters] = [fontsOf(frame, cell), guttersOf(frame, cell)];
    const edges = edgesOf(frame, camera);
    const pinned = pair((i) => edges[i] - gutters[i]);
    const cluesAt = (side: 0 | 1): Box => ({
      at: pair((i) => (i === side ? pinned : origin)[i]),
      size: pair((i) => (i === side ? gutters : grid)[i]),
      font: fonts[side],
    });
    return [
      sheet,
      [layers.rowClues, cluesAt(0)],
      [layers.columnClues, cluesAt(1)],
      [layers.corner, { at: pinned, size: gutters, font: cell }],
    ];
  }
}
