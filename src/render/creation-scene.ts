import type { Creation } from '../maker/create.ts';
import type { Scene } from './scene.ts';

/** The finished picture, with rings on the cells that were changed to make it fair. */
export function creationScene({ puzzle, picture, changed }: Creation): Scene {
  return { puzzle, grids: [picture], ringed: changed };
}
