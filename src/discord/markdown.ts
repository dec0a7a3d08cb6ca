/** Text that Discord will show exactly as it is: no formatting, link, mention or emoji code. */
export function plain(text: string): string {
  return text
    .replace(/[\\*_~`|<>[\]]/g, '\\$&')
    .replace(/^([ \t]*)([#-]|\d+(?=\. ))/gm, (_, indent: string, start: string) =>
      /\d/.test(start) ? `${indent}${start}\\` : `${indent}\\${start}`,
    )
    .replace(/@|:(?=\/\/|\w+:)|(?<=discord)\.(?=gg|com)/gi, '$&\u200b');
}

export const bold = (text: string): string => `**${plain(text)}**`;

/** Small grey text. */
export const aside = (text: string): string => `-# ${plain(text)}`;

export const lines = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n');

/** Shows the person's name. It pings nobody, since no message of ours allows that. */
export const mention = (userId: string): string => `<@${userId}>`;
