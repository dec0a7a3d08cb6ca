import { ButtonStyle } from 'discord.js';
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
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import type { Player } from '../../src/services/player.ts';
import type { App } from '../app.ts';

/**
 * The buttons that lead from a message to a board that can be painted: the web board, the Activity
 * or puzz.link.
 */

export type BoardServices = Omit<App, 'boards'>;

const OPEN_LABEL = 'Open the board';

async function createPersonalLinkButton(
  services: BoardServices,
  webUrl: string,
  player: Player,
  { id }: SavedGame,
): Promise<LinkButton> {
  return linkButton(OPEN_LABEL, linkAddress(webUrl, await issueToken(services, player, id)));
}

/**
 * The buttons that open a game's board. A shared game's message is public, so it holds no link: its
 * button sends each player their own.
 */
export async function doorsTo(
  services: BoardServices,
  player: Player,
  saved: SavedGame,
): Promise<(Button | LinkButton)[]> {
  const { webUrl, hasActivity } = services;
  const { puzzle } = saved.game;
  if (!webUrl) return [puzzLinkButton(puzzle) ?? []].flat();
  const launchButtons = hasActivity
    ? [button('Play in Discord', customId('launch', saved.id), ButtonStyle.Primary)]
    : [];
  const style = hasActivity ? ButtonStyle.Secondary : ButtonStyle.Primary;
  const link = saved.shared
    ? button(OPEN_LABEL, customId('open', saved.id), style)
    : await createPersonalLinkButton(services, webUrl, player, saved);
  return [...launchButtons, link];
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
  const others = saved.shared ? ` Others get theirs from “${OPEN_LABEL}” on the game.` : '';
  return {
    text: `This link is yours alone, and lasts ${LINK_LIFETIME_HOURS} hours.${others}`,
    rows: [row(await createPersonalLinkButton(services, webUrl, player, saved))],
  };
}

export function puzzLinkButton(puzzle: Puzzle): LinkButton | undefined {
  const address = convert([puzzle], 'puzzlink');
  return address.ok && address.value.length <= MOST_IN_LINK
    ? linkButton('Open in puzz.link', address.value)
    : undefined;
}
