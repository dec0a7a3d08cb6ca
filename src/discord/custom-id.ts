/** Builds a custom id: the name of a handler and then its arguments, separated by colons. */
export const buildCustomId = (handler: string, ...args: (string | number)[]): string =>
  [handler, ...args].join(':');

export const parseCustomId = (id: string): string[] => id.split(':');
