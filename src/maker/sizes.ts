/**
 * The number of cells along the longer side of a puzzle made from a picture. These have their own
 * file so that the commands can use them without loading the image decoder.
 */
export const CREATED_PUZZLE_SIZE = { min: 2, default: 20 } as const;
