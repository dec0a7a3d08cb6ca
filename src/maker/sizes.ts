/** Cells along the longer side of a puzzle made from a picture. */
export const MAKER_SIZES = { least: 2, usual: 20 } as const;
