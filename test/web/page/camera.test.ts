import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  computeClueEdges,
  fitCamera,
  panIntoView,
  toGridPosition,
  zoomAndPan,
} from '../../../web/page/board/camera.ts';

const between = (min, max) => fc.tuple(fc.integer({ min, max }), fc.integer({ min, max }));
const anyFrame = fc.record({
  stageSize: between(200, 1200),
  gridSize: between(1, 50),
  clueEms: between(1, 25),
  maxFontRatio: fc.constant(0.8),
  devicePixel: fc.constantFrom(1, 1 / 2, 1 / 3),
});

test('at any zoom, a revealed cell is clear of the clues, on the stage, and under its own point', () =>
  fc.assert(
    fc.property(anyFrame, fc.nat(12), between(0, 1200), between(0, 49), (frame, zoom, at, spot) => {
      const place = spot.map((n, i) => n % frame.gridSize[i]);
      const camera = panIntoView(frame, zoomAndPan(frame, fitCamera(frame), zoom, at, at), place);
      const corner = place.map((n, i) => camera.origin[i] + n * camera.cellSize);
      for (const i of [0, 1]) {
        expect(corner[i]).toBeGreaterThan(computeClueEdges(frame, camera)[i] - 1);
        expect(corner[i] + camera.cellSize).toBeLessThan(frame.stageSize[i] + 1);
      }
      const middle = corner.map((n) => n + camera.cellSize / 2);
      expect(toGridPosition(frame, camera, middle)).toEqual(place);
    }),
  ));
