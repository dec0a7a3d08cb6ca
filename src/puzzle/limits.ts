const MEGABYTE = 1024 * 1024;

/** The most that is accepted. Anything larger is refused before work starts. */
export const LIMITS = {
  side: 250,
  colours: 16,
  textBytes: 2 * MEGABYTE,
  pictureBytes: 10 * MEGABYTE,
  picturePixels: 25_000_000,
} as const;

export const DEFAULT_TIMEOUT_SECONDS = 30;

export const megabytes = (bytes: number): string => `${+(bytes / MEGABYTE).toFixed(1)} MB`;
