/** Values in a rectangle, row by row, such as a grid's cells or an image's pixels. */
interface Raster {
  readonly width: number;
  readonly cells: ArrayLike<number>;
}

/** Whether cells that touch only at a corner are neighbours (8) or not (4). */
type Connectivity = 4 | 8;

export function listNeighbours(
  { width, cells }: Raster,
  cell: number,
  connectivity: Connectivity = 4,
): number[] {
  const beside: number[] = [];
  if (cell % width > 0) beside.push(cell - 1);
  if (cell % width < width - 1) beside.push(cell + 1);
  const neighbours = [...beside];
  for (const level of connectivity === 8 ? [cell, ...beside] : [cell]) {
    if (level >= width) neighbours.push(level - width);
    if (level + width < cells.length) neighbours.push(level + width);
  }
  return neighbours;
}

/** Finds the connected regions of cells that have this value, each as a list of cells. */
export function findConnectedRegions(
  raster: Raster,
  value: number,
  connectivity: Connectivity = 4,
): number[][] {
  const seen = new Uint8Array(raster.cells.length);
  const visit = (cell: number): boolean => {
    if (raster.cells[cell] !== value || seen[cell]) return false;
    seen[cell] = 1;
    return true;
  };
  const regions: number[][] = [];
  for (let first = 0; first < seen.length; first++) {
    if (!visit(first)) continue;
    const region = [first];
    for (const cell of region) {
      region.push(...listNeighbours(raster, cell, connectivity).filter(visit));
    }
    regions.push(region);
  }
  return regions;
}
