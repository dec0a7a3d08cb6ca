/** Arithmetic on colours, which are written as `#rrggbb` or as three channels from 0 to 255. */

export const WHITE = '#ffffff';

export type Channels = readonly [red: number, green: number, blue: number];

/** Splits a number of the form 0xRRGGBB into its channels. */
export const channelsIn = (packed: number): Channels => [
  packed >> 16,
  (packed >> 8) & 0xff,
  packed & 0xff,
];

export const channelsOf = (hex: string): Channels => channelsIn(Number.parseInt(hex.slice(1), 16));

export const rgbOf = (channels: Channels): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;

/**
 * How different two colours look, from 0 (the same) to 1 (black and white). The channels are
 * weighted roughly by the eye's sensitivity to them.
 */
export function channelDistance(a: Channels, b: Channels): number {
  return (
    Math.sqrt((3 * (a[0] - b[0]) ** 2 + 4 * (a[1] - b[1]) ** 2 + 2 * (a[2] - b[2]) ** 2) / 9) / 255
  );
}

export const colourDistance = (a: string, b: string): number =>
  channelDistance(channelsOf(a), channelsOf(b));

/** Relative luminance as WCAG defines it: 0 for black and 1 for white. */
export function luminanceOf(hex: string): number {
  const [red, green, blue] = channelsOf(hex).map((channel) => {
    const fraction = channel / 255;
    return fraction <= 0.04045 ? fraction / 12.92 : ((fraction + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/**
 * Black or white, whichever is easier to read on this background. The WCAG contrast ratio is always
 * at least 4.5.
 */
export const contrastingInk = (background: string): string =>
  luminanceOf(background) > 0.179 ? '#000000' : WHITE;
