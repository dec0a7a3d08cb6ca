import { cellContrast } from '../image/cell-patch.ts';
import type { Image } from '../image/view.ts';
import { Network, softmax } from './network.ts';
import { SHAPES, type Shape } from './shapes.ts';

let network: Network | undefined;

/** The probability of each shape, for a patch that shows one cell. */
export function shapeOf(patch: Image): Record<Shape, number> {
  network ??= new Network('cells');
  const { values } = network.run({
    width: patch.width,
    height: patch.height,
    channels: 3,
    values: cellContrast(patch),
  });
  const [plain, crossed, painted] = softmax([...values.subarray(0, SHAPES.length)]);
  return { plain, crossed, painted };
}
