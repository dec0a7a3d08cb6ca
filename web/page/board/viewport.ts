import {
  type BoardCamera,
  type BoardMetrics,
  buildVec2,
  clampCamera,
  computeClueEdges,
  computeFontSizes,
  computeGutters,
  findFittingCellSize,
  fitCamera,
  type PuzzleMetrics,
  panIntoView,
  type StageMetrics,
  type Vec2,
  zoomAndPan,
} from './camera.ts';

/** The elements that a camera moves. */
export interface BoardLayers {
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
  readonly position: Vec2;
  readonly size: Vec2;
  readonly fontSize: number;
}

/** While zooming, layers are only scaled. They are laid out again after a pause of this length. */
const LAYOUT_DELAY_MS = 150;

/** Holds the camera, and sizes and positions the board's layers to match it. */
export class BoardViewport {
  metrics: BoardMetrics;
  camera: BoardCamera;
  /** The size at which each layer was last laid out. */
  private readonly layoutSizes = new Map<HTMLElement, Vec2>();
  private layoutTimer?: number;

  constructor(
    private readonly stage: HTMLElement,
    private readonly layers: BoardLayers,
    puzzleMetrics: PuzzleMetrics,
    private readonly onZoom: (level: ZoomLevel) => void,
  ) {
    this.metrics = { ...puzzleMetrics, ...this.measureStage() };
    this.camera = fitCamera(this.metrics);
    this.layOut();
    new ResizeObserver(() => this.onResize(this.measureStage())).observe(stage);
  }

  /** An event's position relative to the stage. */
  toStagePoint({ clientX, clientY }: MouseEvent): Vec2 {
    const { left, top } = this.stage.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** Zooms by a factor from the `start` camera, and pans so that the point at `from` is at `to`. */
  zoomAndPan(factor: number, from: Vec2, to: Vec2, start = this.camera): void {
    this.setCamera(zoomAndPan(this.metrics, start, factor, from, to));
  }

  pan(offset: Vec2): void {
    this.zoomAndPan(1, [0, 0], offset);
  }

  zoom(factor: number): void {
    const edges = computeClueEdges(this.metrics, this.camera);
    const middle = buildVec2((i) => (edges[i] + this.metrics.stageSize[i]) / 2);
    this.zoomAndPan(factor, middle, middle);
  }

  panIntoView(position: Vec2): void {
    this.setCamera(panIntoView(this.metrics, this.camera, position));
  }

  /** Gives the clues' space to the finished picture, and fits all of it in view. */
  hideClues(): void {
    this.metrics = { ...this.metrics, maxFontRatio: 0 };
    this.setCamera(fitCamera(this.metrics));
  }

  private measureStage(): StageMetrics {
    const { clientWidth, clientHeight } = this.stage;
    return { stageSize: [clientWidth, clientHeight], devicePixel: 1 / devicePixelRatio };
  }

  private onResize(stageMetrics: StageMetrics): void {
    const wasFitted = this.isFitted;
    this.metrics = { ...this.metrics, ...stageMetrics };
    const camera =
      wasFitted || this.isFitted ? fitCamera(this.metrics) : clampCamera(this.metrics, this.camera);
    if (this.metrics.maxFontRatio === 0) {
      this.setCamera(camera);
    } else {
      this.camera = camera;
      this.layOut();
    }
  }

  private get isFitted(): boolean {
    return this.camera.cellSize <= findFittingCellSize(this.metrics);
  }

  private setCamera(camera: BoardCamera): void {
    const hasZoomed = camera.cellSize !== this.camera.cellSize;
    this.camera = camera;
    this.applyTransforms();
    if (!hasZoomed) return;
    clearTimeout(this.layoutTimer);
    // The finished picture has no lines or text, so it can stay scaled.
    if (this.metrics.maxFontRatio > 0)
      this.layoutTimer = setTimeout(() => this.layOut(), LAYOUT_DELAY_MS);
  }

  private layOut(): void {
    const { cellSize } = this.camera;
    for (const [element, { size, fontSize }] of this.computeLayerBoxes()) {
      [element.style.width, element.style.height] = size.map((side) => `${side}px`);
      element.style.fontSize = `${fontSize}px`;
      this.layoutSizes.set(element, size);
    }
    this.applyTransforms();
    this.onZoom({ isFitted: this.isFitted, cellSize });
  }

  private applyTransforms(): void {
    for (const [element, { position, size }] of this.computeLayerBoxes()) {
      const layoutSize = this.layoutSizes.get(element) ?? size;
      const scale = buildVec2((i) => size[i] / layoutSize[i]);
      element.style.transform = `translate(${position[0]}px, ${position[1]}px) scale(${scale})`;
    }
  }

  /** Where each layer belongs. Hidden clues are left out, so that they fade where they were. */
  private computeLayerBoxes(): [HTMLElement, LayerBox][] {
    const { metrics, camera, layers } = this;
    const { cellSize, origin } = camera;
    const grid = buildVec2((i) => cellSize * metrics.gridSize[i]);
    const sheet: [HTMLElement, LayerBox] = [
      layers.sheet,
      { position: origin, size: grid, fontSize: cellSize },
    ];
    if (metrics.maxFontRatio === 0) return [sheet];

    const [fontSizes, gutters] = [
      computeFontSizes(metrics, cellSize),
      computeGutters(metrics, cellSize),
    ];
    const edges = computeClueEdges(metrics, camera);
    const pinned = buildVec2((i) => edges[i] - gutters[i]);
    const computeCluesBox = (axis: 0 | 1): LayerBox => ({
      position: buildVec2((i) => (i === axis ? pinned : origin)[i]),
      size: buildVec2((i) => (i === axis ? gutters : grid)[i]),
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
