import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edgesOf, fitted, moved, placeAt, revealing } from '../../../web/page/board/camera.ts';

const between = (min, max) => fc.tuple(fc.integer({ min, max }), fc.integer({ min, max }));
const anyFrame = fc.record({
  stage: between(200, 1200),
  cells: between(1, 50),
  clueEms: between(1, 25),
  fontShare: fc.constant(0.8),
  pixel: fc.constantFrom(1, 1 / 2, 1 / 3),
});

test('at any zoom, a revealed cell is clear of the clues, on the stage, and under its own point', () =>
  fc.assert(
    fc.property(anyFrame, fc.nat(12), between(0, 1200), between(0, 49), (frame, zoom, at, spot) => {
      const place = spot.map((n, i) => n % frame.cells[i]);
      const camera = revealing(frame, moved(frame, fitted(frame), zoom, at, at), place);
      const corner = place.map((n, i) => camera.origin[i] + n * camera.cell);
      for (const i of [0, 1]) {
        expect(corner[i]).toBeGreaterThan(edgesOf(frame, camera)[i] - 1);
        expect(corner[i] + camera.cell).toBeLessThan(frame.stage[i] + 1);
      }
      const middle = corner.map((n) => n + camera.cell / 2);
      expect(placeAt(frame, camera, middle)).toEqual(place);
    }),
  ));
