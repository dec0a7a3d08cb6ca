import { loadCatalogue } from '../../src/catalogue/catalogue.ts';
import { formatGridRows } from '../../src/puzzle/grid.ts';
import { puzzleIn, solutionTo } from './player.ts';

export const HOUR = 3600_000;
export const DAY = 24 * HOUR;

/** Someone who manages the server, and has just set its daily post up. */
export async function manager({ join }, guild, settings = {}) {
  const person = join(guild.channel);
  person.isManager = true;
  const usual = { channel: guild.channel, time: '09:00', timezone: 'UTC' };
  const { reply } = await person.types('/nonogram-admin daily set', { ...usual, ...settings });
  return { person, reply };
}

export const numberIn = (post) => Number(/#(\d+)/.exec(post.text)[1]);

export async function answers(person, post) {
  const answer = formatGridRows(await solutionTo(post), puzzleIn(post).colours).join('\n');
  return (await person.submits(await person.presses(post, 'Check my answer'), { answer })).reply;
}

/**
 * For a process that has the real clock: a zone in which it is about midday, far from a change of
 * date.
 */
export function zoneAtMidday() {
  const behind = new Date().getUTCHours() - 12;
  return `Etc/GMT${behind >= 0 ? '+' : ''}${behind}`;
}

/** The catalogue's entry for the puzzle in a message. */
export async function entryIn(message) {
  const picture = formatGridRows(await solutionTo(message), puzzleIn(message).colours).join('/');
  return loadCatalogue().find(({ drawing }) => drawing.split(' ')[0] === picture);
}
