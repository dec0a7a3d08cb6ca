import { MEGABYTE } from '../util/numbers.ts';

/** The largest input that is accepted. Anything larger is refused before work starts. */
export const LIMITS = {
  /** The width or the height of a puzzle, in cells. */
  side: 250,
  colours: 16,
  textBytes: 2 * MEGABYTE,
  pictureBytes: 10 * MEGABYTE,
  picturePixels: 25_000_000,
  /** The width or the height of a picture, in pixels. */
  pictureSide: 65_535,
} as const;

/** How long the solver may search, unless the caller sets a limit. */
export const DEFAULT_TIMEOUT_SECONDS = 30;
