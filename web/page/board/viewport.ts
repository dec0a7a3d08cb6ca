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
  type PuzzleMetrics,
  pair,
  revealing,
  type StageMetrics,
  settled,
} from './camera.ts';

/** The elements that a camera moves. */
export interface Layers {
  /** The cells and their overlay. */
  readonly sheet: HTMLElement;
  readonly rowClues: HTMLElement;
  readonly columnClues: HTMLElement;
  /** The top left corner between the clues, which has the thumbnail. */
  readonly corner: HTMLElement;
}

export interface ZoomLevel {
  /** The whole board is in view. */
  readonly isFitted: boolean;
  readonly cellSize: number;
}

interface LayerBox {
  readonly position: Pair;
  readonly size: Pair;
  readonly fontSize: number;
}

/** While zooming, layers are only scaled. They are laid out again after a pause of this length. */
const LAYOUT_DELAY_MS = 150;

/** Holds the camera, and sizes and positions the board's layers to match it. */
export class Viewport {
  frame: Frame;
  camera: Camera;
  /** The size at which each layer was last laid out. */
  private readonly layoutSizes = new Map<HTMLElement, Pair>();
  private layoutTimer?: number;

  constructor(
    private readonly stage: HTMLElement,
    private readonly layers: Layers,
    puzzleMetrics: PuzzleMetrics,
    private readonly onZoom: (level: ZoomLevel) => void,
  ) {
    this.frame = { ...puzzleMetrics, ...this.measureStage() };
    this.camera = fitted(this.frame);
    this.layOut();
    new ResizeObserver(() => this.onResize(this.measureStage())).observe(stage);
  }

  /** An event's position relative to the stage. */
  pointOf({ clientX, clientY }: MouseEvent): Pair {
    const { left, top } = this.stage.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** Zooms by a factor from the `start` camera, and pans so that the point at `from` is at `to`. */
  move(factor: number, from: Pair, to: Pair, start = this.camera): void {
    this.setCamera(moved(this.frame, start, factor, from, to));
  }

  pan(offset: Pair): void {
    this.move(1, [0, 0], offset);
  }

  zoom(factor: number): void {
    const edges = edgesOf(this.frame, this.camera);
    const middle = pair((i) => (edges[i] + this.frame.stage[i]) / 2);
    this.move(factor, middle, middle);
  }

  reveal(position: Pair): void {
    this.setCamera(revealing(this.frame, this.camera, position));
  }

  /** Gives the clues' space to the finished picture, and fits all of it in view. */
  dropClues(): void {
    this.frame = { ...this.frame, fontShare: 0 };
    this.setCamera(fitted(this.frame));
  }

  private measureStage(): StageMetrics {
    const { clientWidth, clientHeight } = this.stage;
    return { stage: [clientWidth, clientHeight], pixel: 1 / devicePixelRatio };
  }

  private onResize(stageMetrics: StageMetrics): void {
    const wasFitted = this.isFitted;
    this.frame = { ...this.frame, ...stageMetrics };
    const camera =
      wasFitted || this.isFitted ? fitted(this.frame) : settled(this.frame, this.camera);
    if (this.frame.fontShare === 0) {
      this.setCamera(camera);
    } else {
      this.camera = camera;
      this.layOut();
    }
  }

  private get isFitted(): boolean {
    return this.camera.cell <= fittingCell(this.frame);
  }

  private setCamera(camera: Camera): void {
    const hasZoomed = camera.cell !== this.camera.cell;
    this.camera = camera;
    this.applyTransforms();
    if (!hasZoomed) return;
    clearTimeout(this.layoutTimer);
    // The finished picture has no lines or text, so it can stay scaled.
    if (this.frame.fontShare > 0)
      this.layoutTimer = setTimeout(() => this.layOut(), LAYOUT_DELAY_MS);
  }

  private layOut(): void {
    const { cell: cellSize } = this.camera;
    for (const [element, { size, fontSize }] of this.computeLayerBoxes()) {
      [element.style.width, element.style.height] = size.map((side) => `${side}px`);
      element.style.fontSize = `${fontSize}px`;
      this.layoutSizes.set(element, size);
    }
    this.applyTransforms();
    this.onZoom({ isFitted: this.isFitted, cellSize: cellSize });
  }

  private applyTransforms(): void {
    for (const [element, { position, size }] of this.computeLayerBoxes()) {
      const layoutSize = this.layoutSizes.get(element) ?? size;
      const scale = pair((i) => size[i] / layoutSize[i]);
      element.style.transform = `translate(${position[0]}px, ${position[1]}px) scale(${scale})`;
    }
  }

  /** Where each layer belongs. Hidden clues are left out, so that they fade where they were. */
  private computeLayerBoxes(): [HTMLElement, LayerBox][] {
    const { frame: metrics, camera, layers } = this;
    const { cell: cellSize, origin } = camera;
    const grid = pair((i) => cellSize * metrics.cells[i]);
    const sheet: [HTMLElement, LayerBox] = [
      layers.sheet,
      { position: origin, size: grid, fontSize: cellSize },
    ];
    if (metrics.fontShare === 0) return [sheet];

    const [fontSizes, gutters] = [fontsOf(metrics, cellSize), guttersOf(metrics, cellSize)];
    const edges = edgesOf(metrics, camera);
    const pinned = pair((i) => edges[i] - gutters[i]);
    const computeCluesBox = (axis: 0 | 1): LayerBox => ({
      position: pair((i) => (i === axis ? pinned : origin)[i]),
      size: pair((i) => (i === axis ? gutters : grid)[i]),
      fontSize: fontSizes[axis],
    });
    return [
      sheet,
      [layers.rowClues, computeCluesBox(0)],
      [layers.columnClues, computeCluesBox(1)],
      [layers.corner, { position: pinned, size: gutters, fontSize: cellSize }],
    ];
  }
}
