/**
 * Escapes text so that Discord shows it literally, with no formatting, link, mention or emoji code.
 */
export function plain(text: string): string {
  return text
    .replace(/[\\*_~`|<>[\]]/g, '\\$&')
    .replace(/^([ \t]*)([#-]|\d+(?=\. ))/gm, (_, indent: string, start: string) =>
      /\d/.test(start) ? `${indent}${start}\\` : `${indent}\\${start}`,
    )
    .replace(/@|:(?=\/\/|\w+:)|(?<=discord)\.(?=gg|com)/gi, '$&\u200b');
}

export const bold = (text: string): string => `**${plain(text)}**`;

/** Escapes text and formats it as subtext, which is small and grey. */
export const aside = (text: string): string => `-# ${plain(text)}`;

/** Joins the parts with newlines, skipping any that are empty, false or undefined. */
export const lines = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n');

/**
 * A mention shows the user's name. It pings nobody, because the bot's messages do not allow user
 * pings.
 */
export const mention = (userId: string): string => `<@${userId}>`;
