import { NAMED_COLOURS } from '../palette.ts';

/** The symbols that people draw grids with, and what each usually means. */

/** A drawn grid as rows of symbols, before their meanings are known. */
export type SymbolGrid = readonly (readonly string[])[];

export const isUndecidedSymbol = (symbol: string): boolean => /^[?❓❔]$|question/u.test(symbol);
export const isDotSymbol = (symbol: string): boolean => /^[.0\-_·•–— ]$/u.test(symbol);
export const isCrossSymbol = (symbol: string): boolean =>
  /^(?:[x×✕✖✗❌❎]|:x:|:heavy_multiplication_x:)$/iu.test(symbol);
export const isFilledSymbol = (symbol: string): boolean => /^[#1@]$/.test(symbol);

const SYMBOLS_BY_COLOUR: Readonly<Record<string, string>> = {
  black: '⬛◼◾▪⚫🖤■█▓●',
  white: '⬜◻◽▫⚪🤍□░▒○oO',
  red: '🟥🔴❤',
  orange: '🟧🟠🧡',
  yellow: '🟨🟡💛',
  green: '🟩🟢💚',
  blue: '🟦🔵💙',
  purple: '🟪🟣💜',
  brown: '🟫🟤🤎',
};

/** The `#rrggbb` that an emoji, a shortcode or a block character looks like. */
export function findSymbolColour(symbol: string): string | undefined {
  return NAMED_COLOURS.find(
    ({ name }) => symbol.includes(name) || [...(SYMBOLS_BY_COLOUR[name] ?? '')].includes(symbol),
  )?.rgb;
}
