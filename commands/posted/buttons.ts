import { ButtonStyle } from 'discord.js';
import { type Button, button } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';

export const checkButton = (id: string): Button => button('Check my answer', customId('check', id));
export const playButton = (id: string): Button =>
  button('Play', customId('play', id), ButtonStyle.Primary);
export const hintButton = (id: string): Button => button('Hint', customId('hint', id));
