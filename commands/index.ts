import type { Commands } from '../src/discord/feature.ts';
import { help } from './help.ts';
import { solve } from './solve.ts';
import { solveMessage } from './solve-message.ts';

export const COMMANDS: Commands = {
  nonogram: [solve, help],
  onMessages: [solveMessage],
};
