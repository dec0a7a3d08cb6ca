/** The English that every message shares. */

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "1 cell", "3 cells". */
export const pluralise = (n: number, noun: string, plural = `${noun}s`): string =>
  `${n} ${n === 1 ? noun : plural}`;

/** "a, b and c", with anything past `most` items summed up. */
export function formatList(items: readonly string[], most = 8, joiner = 'and'): string {
  const shown =
    items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}

/** At most `most` UTF-16 units, never ending in half a character. */
export function truncate(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Someone's text as one short line, with nothing that could steer a terminal. */
export function toSafeLine(text: string, most: number): string {
  return truncate(text.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').trim(), most);
}

export const quote = (text: string): string => `“${toSafeLine(text, 30)}”`;

/** "4 ms", "1.2 s". */
export function formatDuration(ms: number): string {
  return ms < 999.5 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;
}

/** A stopwatch's reading: "4:07", "1:02:09". */
export function formatClock(ms: number): string {
  const seconds = Math.max(0, Math.round(ms / 1000));
  const two = (n: number): string => `${Math.floor(n) % 60}`.padStart(2, '0');
  const hours = Math.floor(seconds / 3600);
  return `${hours > 0 ? `${hours}:${two(seconds / 60)}` : Math.floor(seconds / 60)}:${two(seconds)}`;
}
