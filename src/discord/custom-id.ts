/** A custom id: the name of a handler, then its arguments. */
export const customId = (handler: string, ...args: (string | number)[]): string =>
  [handler, ...args].join(':');

export const parseCustomId = (id: string): string[] => id.split(':');
