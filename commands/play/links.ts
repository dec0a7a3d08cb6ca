import { ButtonStyle } from 'discord.js';
import type { Player } from '../../src/daily/services.ts';
import {
  type Button,
  button,
  type LinkButton,
  linkButton,
  MOST_IN_LINK,
  row,
} from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import type { Message } from '../../src/discord/message.ts';
import { convert } from '../../src/formats/convert.ts';
import { issueToken, LINK_LIFETIME_HOURS, linkAddress } from '../../src/play/links.ts';
import type { SavedGame } from '../../src/play/saved-games.ts';
import { fitsOn } from '../../src/play/sizes.ts';
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import type { App } from '../app.ts';

/** The ways from a message to a board that can be painted with a finger. */

export type BoardServices = Omit<App, 'boards'>;

const OPEN = 'Open the board';

async function ownLink(
  services: BoardServices,
  webUrl: string,
  player: Player,
  { id }: SavedGame,
): Promise<LinkButton> {
  return linkButton(OPEN, linkAddress(webUrl, await issueToken(services, player, id)));
}

/** The buttons for a game's message. A public one holds no link, but gives each person their own. */
export async function doorsTo(
  services: BoardServices,
  player: Player,
  saved: SavedGame,
): Promise<(Button | LinkButton)[]> {
  const { webUrl, hasActivity } = services;
  const { puzzle } = saved.game;
  if (!webUrl) return [puzzLinkButton(puzzle) ?? []].flat();
  const opener = (label: string): Button =>
    button(label, customId('open', saved.id), ButtonStyle.Primary);
  if (saved.shared) return [opener(OPEN)];
  // A grid of buttons leaves a message room for only one.
  const launcher = hasActivity && !fitsOn('buttons', puzzle) ? [opener('Play in Discord')] : [];
  return [...launcher, await ownLink(services, webUrl, player, saved)];
}

/** One person's link to a game, to be sent to them alone. */
export async function linkMessage(
  services: BoardServices,
  player: Player,
  saved: SavedGame,
): Promise<Message> {
  const { webUrl } = services;
  if (!webUrl) {
    return { text: 'This bot no longer serves the board, so please play in the message.' };
  }
  const others = saved.shared ? ` Others get theirs from “${OPEN}” on the game.` : '';
  return {
    text: `This link is yours alone, and lasts ${LINK_LIFETIME_HOURS} hours.${others}`,
    rows: [row(await ownLink(services, webUrl, player, saved))],
  };
}

export function puzzLinkButton(puzzle: Puzzle): LinkButton | undefined {
  const address = convert([puzzle], 'puzzlink');
  return address.ok && address.value.length <= MOST_IN_LINK
    ? linkButton('Open in puzz.link', address.value)
    : undefined;
}
