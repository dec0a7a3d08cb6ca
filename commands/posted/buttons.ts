import { ButtonStyle } from 'discord.js';
import { type Button, button } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { MOST_SIDE } from '../../src/play/sizes.ts';
import type { App } from '../app.ts';

/** The buttons under a posted puzzle. Each takes the puzzle's id. */

export const checkButton = (id: string): Button => button('Check my answer', customId('check', id));
export const playButton = (id: string): Button =>
  button('Play', customId('play', id), ButtonStyle.Primary);
export const hintButton = (id: string): Button => button('Hint', customId('hint', id));

/** The longest side of a puzzle that can be played on this bot. */
export const mostSideIn = ({ webUrl }: App): number => (webUrl ? MOST_SIDE.page : MOST_SIDE.menus);
