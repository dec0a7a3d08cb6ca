/** The networks' inputs and outputs, on which training/ and the reader must agree. */

/** The digit network works best on digits of this height. */
export const DIGIT_HEIGHT_PX = 16;
/** The digit network makes one prediction for each square of this side. */
export const DIGIT_STRIDE_PX = 4;

/** The channels of each prediction of the digit network. `values` is the first of ten. */
export const DIGIT_OUTPUT = {
  isDigit: 0,
  values: 1,
  dx: 11,
  dy: 12,
  logHeight: 13,
  hasNext: 14,
  hasPrevious: 15,
} as const;

/** The cell network sees one cell at this many pixels a side. */
export const CELL_PATCH_SIDE_PX = 16;

/**
 * The cell network's classes. A `plain` cell is all one colour; a `painted` one is partly filled.
 */
export const CELL_SHAPES = ['plain', 'crossed', 'painted'] as const;

export type CellShape = (typeof CELL_SHAPES)[number];
