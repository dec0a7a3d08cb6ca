/** What the training script and the reader must agree on. */

/** The digit network is at its best on digits of this many pixels, and answers every `STRIDE`. */
export const DIGIT_HEIGHT = 16;
export const STRIDE = 4;

/** The digit network's outputs at each place. */
export const OUTPUT = {
  isDigit: 0,
  values: 1,
  dx: 11,
  dy: 12,
  logHeight: 13,
  hasNext: 14,
  hasPrevious: 15,
} as const;

/** The cell network sees one cell at this many pixels a side. */
export const CELL_SIDE = 16;

/** Its outputs. A `plain` cell is one colour all over; a `painted` one has ink on part of it. */
export const SHAPES = ['plain', 'crossed', 'painted'] as const;

export type Shape = (typeof SHAPES)[number];
