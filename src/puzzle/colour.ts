export const WHITE = '#ffffff';

export type Channels = readonly [red: number, green: number, blue: number];

/** The channels of 0xRRGGBB. */
export const channelsIn = (packed: number): Channels => [
  packed >> 16,
  (packed >> 8) & 0xff,
  packed & 0xff,
];

export const channelsOf = (rgb: string): Channels => channelsIn(Number.parseInt(rgb.slice(1), 16));

export const rgbOf = (channels: Channels): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;

/** From 0 for the same colour to 1 for black and white, weighted roughly as the eye is. */
export function channelDistance(a: Channels, b: Channels): number {
  return (
    Math.sqrt((3 * (a[0] - b[0]) ** 2 + 4 * (a[1] - b[1]) ** 2 + 2 * (a[2] - b[2]) ** 2) / 9) / 255
  );
}

export const colourDistance = (a: string, b: string): number =>
  channelDistance(channelsOf(a), channelsOf(b));

/** Relative luminance as WCAG defines it: 0 for black and 1 for white. */
export function luminanceOf(rgb: string): number {
  const [red, green, blue] = channelsOf(rgb).map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Black or white, whichever reads better on the colour. Its contrast is never below 4.5. */
export const contrastingInk = (rgb: string): string =>
  luminanceOf(rgb) > 0.179 ? '#000000' : WHITE;
