import type { Grid } from '../../puzzle/grid.ts';

/**
 * Estimates the information in a picture, in nats, from the entropy of its 3×3 patches. A wrong
 * correction tends to leave a blemish unlike the rest of the picture, which raises the estimate.
 */
export function measureIrregularity({ width, height, cells }: Grid): number {
  const counts = new Map<number, number>();
  const valueAt = (x: number, y: number): number =>
    x < 0 || x >= width || y < 0 || y >= height ? 0 : cells[y * width + x];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let patch = 0;
      for (let i = 0; i < 9; i++) {
        patch = 17 * patch + valueAt(x - 1 + (i % 3), y - 1 + Math.floor(i / 3));
      }
      counts.set(patch, (counts.get(patch) ?? 0) + 1);
    }
  }
  let nats = 0;
  for (const count of counts.values()) nats -= count * Math.log(count / cells.length);
  // Each cell lies in nine patches.
  return nats / 9;
}
